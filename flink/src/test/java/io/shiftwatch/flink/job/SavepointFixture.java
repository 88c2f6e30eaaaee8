package io.shiftwatch.flink.job;

import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Sample;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.execution.ExecutionState;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.util.Collector;
import org.apache.flink.util.FileUtils;

/**
 * Makes a savepoint of the operator, in the new folder that its argument names. The savepoints in the test resources
 * came from here, so neither the samples nor the settings may change. Add a folder for a new form, and keep the old.
 * After a build, its class path is {@code flink/target/test-classes} and that of the ready job.
 */
public final class SavepointFixture {
    /** The savepoint holds the samples before this time. */
    static final long CUT = 40;
    /** The samples of this many last times are still waiting in it. */
    static final long DELAY = 5;

    static final MonitorOperator.Settings SETTINGS =
            host -> host.monitoring("ewma:lambda=0.2").withArl0(500).withBaseline(20);

    private static final CountDownLatch SENT = new CountDownLatch(1);

    private SavepointFixture() {}

    /** Returns all samples in the order of time. Each key's name says how the savepoint finds it. */
    static List<Sample> samples() {
        Random random = new Random(11);
        List<Sample> samples = new ArrayList<>();
        for (long t = 0; t < 70; t++) {
            add(samples, "charting", t, random.nextGaussian() + (t >= 31 ? 1.2 : 0));
            add(samples, "alarming", t, random.nextGaussian() + (t >= 55 ? -5 : t >= 28 ? 5 : 0));
            add(samples, "shift-waiting", t, random.nextGaussian() + (t >= 37 ? 6 : 0));
            if (t >= 25) {
                add(samples, "in-baseline", t, random.nextGaussian() + (t >= 55 ? -4 : 0));
            }
            if (t >= 37) {
                add(samples, "only-waiting", t, random.nextGaussian() + (t >= 62 ? 4 : 0));
            }
            if (t < 20 || t == 50) {
                add(samples, "refused", t, 5);
            }
            if (t < 3) {
                add(samples, "silent", t, t);
            }
        }
        return samples;
    }

    private static void add(List<Sample> samples, String key, long time, double value) {
        samples.add(Sample.of(key, time, value).withLabel("t" + time));
    }

    public static void main(String[] args) throws Exception {
        Path scratch = Files.createTempDirectory("shiftwatch-savepoint");
        // State that is written into the metadata is named there by its full path, and state in files is not.
        StreamExecutionEnvironment env = new StreamExecutionEnvironment(Configuration.fromMap(Map.of(
                "execution.checkpointing.dir", scratch.toUri().toString(),
                "execution.checkpointing.data-inline-threshold", "0",
                "parallelism.default", "1")));
        MonitorOperator.of(SETTINGS)
                .applyTo(env.fromSequence(0, Long.MAX_VALUE - 1)
                        .flatMap(SavepointFixture::sendOnce, TypeInformation.of(Sample.class))
                        .assignTimestampsAndWatermarks(EventTime.allowing(DELAY - 1)))
                .sinkTo(new DiscardingSink<>());
        try (MiniCluster cluster = new MiniCluster(new MiniClusterConfiguration.Builder()
                .setConfiguration(LocalMain.embedded())
                .build())) {
            cluster.start();
            JobID job =
                    cluster.submitJob(env.getStreamGraph().getJobGraph()).get().getJobID();
            SENT.await();
            while (!cluster.getArchivedExecutionGraph(job).get().getAllVertices().values().stream()
                    .allMatch(step -> step.getAggregateState() == ExecutionState.RUNNING)) {
                Thread.sleep(50);
            }
            String saved = cluster.stopWithSavepoint(
                            job, scratch.toUri().toString(), false, SavepointFormatType.CANONICAL)
                    .get();
            Path target = Files.createDirectory(Path.of(args[0]));
            try (Stream<Path> files = Files.list(Path.of(URI.create(saved)))) {
                for (Path file : files.toList()) {
                    Files.copy(file, target.resolve(file.getFileName()));
                }
            }
        } finally {
            FileUtils.deleteDirectory(scratch.toFile());
        }
    }

    private static void sendOnce(Long step, Collector<Sample> out) throws InterruptedException {
        if (step == 0) {
            samples().stream().filter(sample -> sample.time() < CUT).forEach(out::collect);
            SENT.countDown();
        }
        Thread.sleep(10);
    }
}
