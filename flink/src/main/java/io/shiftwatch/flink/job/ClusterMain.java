package io.shiftwatch.flink.job;

import io.shiftwatch.api.ShiftwatchException;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** The entry point for {@code flink run}. It leaves printing and exiting to Flink's client. */
public final class ClusterMain {
    private ClusterMain() {}

    /** Submits the job. */
    public static void main(String[] args) throws Exception {
        CsvJob job = CsvJob.parse(args);
        if (job.help().isPresent()) {
            throw ShiftwatchException.badInput(job.help().get());
        }
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.configure(
                job.configuration(Configuration.fromMap(env.getConfiguration().toMap())));
        job.monitor(job.read(env));
        env.execute("Shiftwatch");
    }
}
