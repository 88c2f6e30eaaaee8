package io.shiftwatch.flink.job;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.flink.MonitorOperator;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.IllegalConfigurationException;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.runtime.state.filesystem.AbstractFsCheckpointStorageAccess;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.SerializedThrowable;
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
            if (!MonitorOperator.watchedAny(prepare(job).execute("Shiftwatch"))) {
                job.output().checkNotAllRejected();
            }
            job.output().warnings().forEach(warning -> err.println("Warning: " + oneLine(warning)));
            out.println(job.output().summary());
            return 0;
        } catch (Exception fault) {
            Throwable cause = fault;
            while (cause.getCause() != null && !(cause instanceof ShiftwatchException)) {
                cause = SerializedThrowable.get(cause.getCause(), LocalMain.class.getClassLoader());
            }
            if (cause instanceof ShiftwatchException worded) {
                err.println("shiftwatch: " + oneLine(worded.getMessage()));
                return worded.category() == ShiftwatchException.Category.BAD_INPUT ? 2 : 1;
            }
            err.println("shiftwatch: The job failed: " + oneLine(cause.toString()));
            return 1;
        }
    }

    /** Refuses all that it can before the cluster starts, and before anything is written. */
    private static StreamExecutionEnvironment prepare(CsvJob job) throws IOException {
        try {
            Configuration settings = job.configuration(embedded());
            String savepoint = settings.get(StateRecoveryOptions.SAVEPOINT_PATH);
            if (savepoint == null) {
                job.output().checkUnused();
            } else {
                checkSavepoint(savepoint);
            }
            StreamExecutionEnvironment env = StreamExecutionEnvironment.createLocalEnvironment(settings);
            job.monitor(job.read(env));
            // Building the graph is what reads most of the settings.
            env.getStreamGraph(false);
            job.output().create();
            return env;
        } catch (IllegalArgumentException | IllegalConfigurationException refused) {
            throw ShiftwatchException.badInput(
                    "Flink refuses a setting. Check each -D: " + refused.getMessage(), refused);
        }
    }

    private static void checkSavepoint(String path) {
        try {
            AbstractFsCheckpointStorageAccess.resolveCheckpointPointer(path);
        } catch (IOException missing) {
            throw ShiftwatchException.badInput(
                    path + " is not a savepoint or a checkpoint. Name the folder that holds its _metadata.", missing);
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

        return settings;
    }
}
