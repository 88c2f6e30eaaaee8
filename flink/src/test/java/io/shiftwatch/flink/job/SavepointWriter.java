package io.shiftwatch.flink.job;

import io.shiftwatch.flink.Sample;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.execution.ExecutionState;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.util.Collector;
import org.apache.flink.util.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Writes a savepoint of {@link StoredJob}'s operators, for the release in hand. {@code compatibility/store} runs it. */
@EnabledIfSystemProperty(named = "shiftwatch.store", matches = "\\d+\\.\\d+")
class SavepointWriter {
    private static final CountDownLatch SENT = new CountDownLatch(1);

    @Test
    @Timeout(300)
    void savepoint() throws Exception {
        Path scratch = Files.createTempDirectory("shiftwatch-savepoint");
        // State that is written into the metadata is named there by its full path, and state in files is not.
        StreamExecutionEnvironment env = new StreamExecutionEnvironment(Configuration.fromMap(Map.of(
                "execution.checkpointing.dir", scratch.toUri().toString(),
                "execution.checkpointing.data-inline-threshold", "0",
                "parallelism.default", "1")));
        DataStream<Sample> samples = env.fromSequence(0, Long.MAX_VALUE - 1)
                .flatMap(SavepointWriter::sendOnce, TypeInformation.of(Sample.class))
                .assignTimestampsAndWatermarks(EventTime.allowing(StoredJob.DELAY - 1));
        for (StoredJob job : StoredJob.values()) {
            job.watch(samples).sinkTo(new DiscardingSink<>());
        }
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
            Path target = Path.of("src/test/resources/savepoint-" + System.getProperty("shiftwatch.store"));
            FileUtils.deleteDirectory(target.toFile());
            Files.createDirectory(target);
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
            StoredJob.samples().stream()
                    .filter(sample -> sample.time() < StoredJob.CUT)
                    .forEach(out::collect);
            SENT.countDown();
        }
        Thread.sleep(10);
    }
}
