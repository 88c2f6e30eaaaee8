package io.shiftwatch.benchmarks;

import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.common.eventtime.WatermarkGenerator;
import org.apache.flink.api.common.eventtime.WatermarkOutput;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.functions.FlatMapFunction;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.util.Collector;
import org.apache.flink.util.FileUtils;

/**
 * Times one task of Flink's operator on a MiniCluster, in a JVM of its own. A round is a sample for each key, and then a
 * watermark. The timed rounds come after the baselines, and have a checkpoint among them.
 */
public final class FlinkRun {
    private static final int BASELINE = 20;
    private static final int WARM_UP = BASELINE + 10;
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    /** The key of a NaN that ends each round. Its rejection shows that the operator has taken the round. */
    private static final String TICK = "tick";

    private static final Semaphore TAKEN = new Semaphore(0);
    private static final Semaphore ALLOWED = new Semaphore(0);

    private FlinkRun() {}

    private static final class Rounds implements FlatMapFunction<Long, Sample> {
        private static final long serialVersionUID = 1;
        private final int keys;
        private long round;

        Rounds(int keys) {
            this.keys = keys;
        }

        @Override
        public void flatMap(Long ignored, Collector<Sample> out) throws InterruptedException {
            if (ALLOWED.tryAcquire(5, TimeUnit.MILLISECONDS)) {
                SplittableRandom random = new SplittableRandom(++round);
                String label = START.plusSeconds(round).toString();
                for (int key = 0; key < keys; key++) {
                    out.collect(Sample.of("sensor-" + key, round * 1000, random.nextGaussian())
                            .withLabel(label));
                }
                out.collect(Sample.of(TICK, round * 1000 + 1, Double.NaN));
            }
        }
    }

    private static final class Ticks implements WatermarkGenerator<Sample> {
        @Override
        public void onEvent(Sample sample, long time, WatermarkOutput out) {
            if (sample.key().equals(TICK)) {
                out.emitWatermark(new Watermark(sample.time()));
            }
        }

        @Override
        public void onPeriodicEmit(WatermarkOutput out) {}
    }

    /** Takes the backend, the numbers of keys and of timed rounds, and any cache size. Prints a sample's nanoseconds. */
    @SuppressWarnings("try") // Flink declares that closing its cluster may throw anything.
    public static void main(String[] args) throws Exception {
        int keys = Integer.parseInt(args[1]);
        int rounds = Integer.parseInt(args[2]);
        Path scratch = Files.createTempDirectory("shiftwatch-benchmark");
        Configuration job = Configuration.fromMap(Map.of(
                "state.backend.type", args[0],
                "restart-strategy.type", "none",
                "parallelism.default", "1",
                "execution.buffer-timeout.interval", "10ms",
                "execution.checkpointing.interval", "1d",
                "execution.checkpointing.min-pause", "0s",
                "execution.checkpointing.dir", scratch.toUri().toString()));
        if (args.length > 3) {
            job.setString("shiftwatch.cache-size", args[3]);
        }
        try (MiniCluster cluster = cluster()) {
            cluster.start();
            JobID id = cluster.submitJob(pipeline(job, keys).getStreamGraph().getJobGraph())
                    .get()
                    .getJobID();
            feed(WARM_UP);
            long start = System.nanoTime();
            feed(rounds / 2);
            CompletableFuture<String> saved = cluster.triggerCheckpoint(id);
            feed(rounds - rounds / 2);
            saved.get();
            System.out.println((double) (System.nanoTime() - start) / keys / rounds);
            cluster.cancelJob(id).get();
            cluster.requestJobResult(id).get();
        } finally {
            FileUtils.deleteDirectory(scratch.toFile());
        }
    }

    private static MiniCluster cluster() {
        Configuration settings =
                Configuration.fromMap(Map.of("rest.bind-port", "0", "taskmanager.memory.managed.size", "512m"));
        for (String host : new String[] {
            "rest.address",
            "rest.bind-address",
            "jobmanager.rpc.address",
            "jobmanager.bind-host",
            "taskmanager.host",
            "taskmanager.bind-host"
        }) {
            settings.setString(host, "127.0.0.1");
        }
        return new MiniCluster(new MiniClusterConfiguration.Builder()
                .setConfiguration(settings)
                .build());
    }

    private static StreamExecutionEnvironment pipeline(Configuration job, int keys) {
        StreamExecutionEnvironment env = new StreamExecutionEnvironment(job);
        var alarms = MonitorOperator.of(host -> host.monitoring("ewma").withBaseline(BASELINE))
                .applyTo(env.fromSequence(0, Long.MAX_VALUE - 1)
                        .flatMap(new Rounds(keys))
                        .assignTimestampsAndWatermarks(WatermarkStrategy.forGenerator(context -> new Ticks())));
        alarms.sinkTo(new DiscardingSink<>());
        alarms.getSideOutput(MonitorOperator.REJECTED).map(FlinkRun::count).sinkTo(new DiscardingSink<>());
        return env;
    }

    private static String count(Rejection rejection) {
        TAKEN.release(rejection.key().equals(TICK) ? 1 : 0);
        return rejection.key();
    }

    private static void feed(int rounds) throws InterruptedException, TimeoutException {
        ALLOWED.release(rounds);
        if (!TAKEN.tryAcquire(rounds, 5, TimeUnit.MINUTES)) {
            throw new TimeoutException("The job has failed or stalled.");
        }
    }
}
