package io.shiftwatch.flink.job;

import io.shiftwatch.api.ShiftwatchException;
import java.io.PrintStream;
import java.util.List;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.core.fs.Path;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.jspecify.annotations.Nullable;

/** Runs the job on a Flink cluster inside this JVM, which listens on the loopback address only. */
public final class LocalMain {
    private LocalMain() {}

    /** Exits with 0, with 2 for bad input, or with 1 if the job fails. */
    public static void main(String[] args) {
        System.exit(run(System.out, System.err, args));
    }

    static int run(PrintStream out, PrintStream err, String... args) {
        try {
            CsvJob job = CsvJob.parse(args);
            if (job.help().isPresent()) {
                out.print(job.help().get());
                return 0;
            }
            Configuration settings = job.configuration(embedded());
            Path alarms = job.folder("alarms");
            if (alarms.getFileSystem().exists(alarms) && !settings.contains(StateRecoveryOptions.SAVEPOINT_PATH)) {
                throw ShiftwatchException.badInput(job.output()
                        + " has the alarms of an earlier run, which would be doubled. Choose another --output.");
            }
            StreamExecutionEnvironment env = StreamExecutionEnvironment.createLocalEnvironment(settings);
            job.monitor(job.read(env));
            env.execute("Shiftwatch");
            out.println("Done. Any alarms are in " + job.output() + "/alarms, and anything not charted is in "
                    + job.output() + "/rejected.");
            return 0;
        } catch (ShiftwatchException refusal) {
            err.println("shiftwatch: " + oneLine(refusal.getMessage()));
            return refusal.category() == ShiftwatchException.Category.BAD_INPUT ? 2 : 1;
        } catch (Exception fault) {
            Throwable cause = fault;
            while (cause.getCause() != null && !(cause instanceof ShiftwatchException)) {
                cause = cause.getCause();
            }
            err.println("shiftwatch: The job failed: " + oneLine(cause.toString()));
            return 1;
        }
    }

    private static String oneLine(@Nullable String text) {
        return String.valueOf(text).replaceAll("\\p{Cc}", " ");
    }

    static Configuration embedded() {
        Configuration settings = new Configuration();
        for (String key : List.of(
                "rest.address",
                "rest.bind-address",
                "jobmanager.rpc.address",
                "jobmanager.bind-host",
                "taskmanager.host",
                "taskmanager.bind-host")) {
            settings.setString(key, "localhost");
        }
        settings.setString("rest.bind-port", "0");
        settings.setString("restart-strategy.type", "fixed-delay");
        settings.setString("restart-strategy.fixed-delay.attempts", "3");
        settings.setString("execution.checkpointing.externalized-checkpoint-retention", "RETAIN_ON_CANCELLATION");
        return settings;
    }
}
