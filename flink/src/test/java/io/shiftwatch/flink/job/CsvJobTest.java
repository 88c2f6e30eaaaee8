package io.shiftwatch.flink.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.functions.MapFunction;
import org.apache.flink.api.common.state.CheckpointListener;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.types.Either;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
@ExtendWith(SharedCluster.class)
class CsvJobTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String OPTIONS =
            " --group-by machine --time t --column x --baseline 20 --chart ewma:lambda=0.2";
    private static final int ROWS = 2000;
    private static final AtomicInteger SEEN = new AtomicInteger();
    private static volatile Mode mode;
    private static MiniCluster cluster;
    private static List<JsonNode> expected;

    @TempDir
    static Path data;

    @TempDir
    Path out;

    private enum Mode {
        RUN,
        FAIL,
        HOLD
    }

    /** Slows down half-way. To fail, it waits for a checkpoint of that point and then lets 300 more rows by. */
    private static final class Gate
            implements MapFunction<Either<Sample, Rejection>, Either<Sample, Rejection>>, CheckpointListener {
        private static final long serialVersionUID = 1;
        private int checkpoints;
        private int after;

        @Override
        public Either<Sample, Rejection> map(Either<Sample, Rejection> row) throws InterruptedException {
            if (SEEN.incrementAndGet() > ROWS / 2 && mode != Mode.RUN) {
                boolean failing = mode == Mode.FAIL && checkpoints >= 2;
                Thread.sleep(failing ? 1 : 50);
                if (failing && ++after == 300) {
                    mode = Mode.RUN;
                    throw new IllegalStateException("A planned failure");
                }
            }
            return row;
        }

        @Override
        public void notifyCheckpointComplete(long id) {
            checkpoints += SEEN.get() > ROWS / 2 ? 1 : 0;
        }
    }

    @BeforeAll
    static void start(MiniCluster shared) throws Exception {
        cluster = shared;
        Random random = new Random(7);
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < ROWS; i++) {
            // Each key has two rows at every time, and its level moves every 15 rounds after the baseline.
            int round = i / 20;
            String key = i % 20 == 0 ? "\"=é,\"\"x\"" : "m" + i % 20;
            rows.add(key + "," + round / 2 + "," + (random.nextGaussian() + (round < 30 ? 0 : round / 15 % 2 * 4 - 2)));
        }
        Files.writeString(data.resolve("ordered.csv"), "machine,t,x\n" + String.join("\n", rows) + "\n");
        for (int i = 0; i < ROWS; i += 80) {
            Collections.rotate(rows.subList(i, i + 80), 40);
        }
        Files.writeString(data.resolve("swapped.csv"), "machine,t,x\n" + String.join("\n", rows) + "\n");
        expected = Reference.alarms((data.resolve("ordered.csv") + OPTIONS).split(" "));
        assertThat(expected).hasSizeGreaterThan(80);
        // An alarm's row is that of the file that the job reads.
        for (JsonNode alarm : expected) {
            int place = alarm.get("row").asInt() - 2;
            ((ObjectNode) alarm).put("row", place / 80 * 80 + (place + 40) % 80 + 2);
        }
    }

    private JobID submit(Mode gate, String file, String more) throws Exception {
        mode = gate;
        SEEN.set(0);
        CsvJob job = CsvJob.parse((data.resolve(file) + OPTIONS + " --output " + out
                        + " -Dpipeline.generic-types=false -Dexecution.checkpointing.interval=200ms " + more)
                .split(" "));
        StreamExecutionEnvironment env = new StreamExecutionEnvironment(job.configuration(new Configuration()));
        DataStream<Either<Sample, Rejection>> rows = job.read(env);
        job.monitor(rows.map(new Gate(), rows.getType()).setParallelism(1));
        return cluster.submitJob(env.getStreamGraph().getJobGraph()).get().getJobID();
    }

    private void run(Mode gate, String file, String more) throws Exception {
        cluster.requestJobResult(submit(gate, file, more))
                .get()
                .toJobExecutionResult(getClass().getClassLoader());
    }

    private List<JsonNode> written(String folder) throws IOException {
        List<JsonNode> lines = new ArrayList<>();
        Files.createDirectories(out.resolve(folder));
        try (Stream<Path> files = Files.list(out.resolve(folder))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".jsonl")).toList()) {
                for (String line : Files.readAllLines(file)) {
                    lines.add(JSON.readTree(line));
                }
            }
        }
        return lines;
    }

    @Test
    void disorderedRowsGiveTheCommandLinesAlarms() throws Exception {
        run(Mode.RUN, "swapped.csv", "-Dparallelism.default=2");
        assertThat(written("alarms")).containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    @Tag("slow")
    void aJobThatIsAskedForBatchModeGivesThemToo() throws Exception {
        run(Mode.RUN, "swapped.csv", "-Dparallelism.default=2 -Dexecution.runtime-mode=BATCH");
        assertThat(written("alarms")).containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void aWatchedFolderPassesOverNoFileUnsaidAndGoesOnAfterACancel() throws Exception {
        Path folder = Files.createDirectory(data.resolve("names"));
        String options = "--watch 50ms --max-delay 3ms -Dparallelism.default=1";
        List<String> rows = Files.readAllLines(data.resolve("swapped.csv"));
        moveIn(folder.resolve("10:00 %41#.csv"), rows.subList(1, ROWS / 2 + 1));
        moveIn(folder.resolve("_late.csv"), List.of("a,1,0"));
        JobID first = submit(Mode.RUN, "names", options);
        while (written("alarms").isEmpty() || written("rejected").isEmpty()) {
            Thread.sleep(50);
        }
        cluster.cancelJob(first).get();
        cluster.requestJobResult(first).get();
        Path kept;
        try (Stream<Path> files = Files.walk(out.resolve("checkpoints"))) {
            kept = files.filter(file -> file.endsWith("_metadata")).findAny().orElseThrow();
        }
        Files.delete(folder.resolve("10:00 %41#.csv"));
        moveIn(folder.resolve("10:00 %41#.csv"), List.of("a,1,0"));
        moveIn(folder.resolve("11:00.csv"), rows.subList(ROWS / 2 + 1, ROWS + 1));
        moveIn(folder.resolve("12:00.csv"), List.of("later,1000,0"));
        JobID second = submit(Mode.RUN, "names", options + " -Dexecution.state-recovery.path=" + kept.getParent());
        while (written("alarms").size() < expected.size() || written("rejected").size() < 2) {
            Thread.sleep(50);
        }
        cluster.cancelJob(second).get();
        cluster.requestJobResult(second).get();
        assertThat(written("alarms")).containsExactlyInAnyOrderElementsOf(expectedOfHalves());
        assertThat(written("rejected"))
                .map(line -> line.get("message").asText())
                .satisfiesExactlyInAnyOrder(
                        message -> assertThat(message).startsWith("_late.csv was not read"),
                        message -> assertThat(message).startsWith("10:00 %41#.csv has changed"));
    }

    @Test
    void aFailureLosesAndDoublesNothing() throws Exception {
        run(Mode.FAIL, "swapped.csv", "--max-delay 3ms -Dparallelism.default=2");
        assertThat(mode).isEqualTo(Mode.RUN);
        assertThat(SEEN.get())
                .as("some rows are read again, but not the first half")
                .isBetween(ROWS + 1, ROWS * 3 / 2);
        assertThat(written("alarms")).containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void aSavepointRestoresAtAnotherParallelism() throws Exception {
        JobID first = submit(Mode.HOLD, "swapped.csv", "--max-delay 3ms -Dparallelism.default=2");
        while (SEEN.get() < ROWS / 2 + 20) {
            Thread.sleep(20);
        }
        String savepoint = cluster.stopWithSavepoint(
                        first, out.resolve("saved").toString(), false, SavepointFormatType.CANONICAL)
                .get();
        assertThat(written("alarms").size()).isBetween(1, expected.size() - 1);
        run(
                Mode.RUN,
                "swapped.csv",
                "--max-delay 3ms -Dparallelism.default=3 -Dexecution.state-recovery.path=" + savepoint);
        assertThat(written("alarms")).containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    @Tag("slow")
    void aWatchedFolderGivesTheAlarmsOfEachNewFile() throws Exception {
        Path folder = Files.createDirectory(data.resolve("watched"));
        JobID job = submit(Mode.RUN, "watched", "--watch 50ms --max-delay 3ms -Dparallelism.default=2");
        List<String> rows = Files.readAllLines(data.resolve("swapped.csv"));
        moveIn(folder.resolve("1.csv"), rows.subList(1, ROWS / 2 + 1));
        while (written("alarms").isEmpty()) {
            Thread.sleep(50);
        }
        moveIn(folder.resolve("2.csv"), rows.subList(ROWS / 2 + 1, ROWS + 1));
        // The last rows wait for a later one.
        moveIn(folder.resolve("3.csv"), List.of("later,1000,0"));
        while (written("alarms").size() < expected.size()) {
            Thread.sleep(50);
        }
        cluster.cancelJob(job).get();
        assertThat(written("alarms")).containsExactlyInAnyOrderElementsOf(expectedOfHalves());
    }

    private static void moveIn(Path file, List<String> rows) throws IOException {
        Files.move(Files.writeString(data.resolve("next"), "machine,t,x\n" + String.join("\n", rows)), file);
    }

    /** Returns the alarms where each half of the rows is a file. */
    private static List<JsonNode> expectedOfHalves() {
        return expected.stream()
                .<JsonNode>map(alarm -> alarm.<ObjectNode>deepCopy()
                        .put("row", (alarm.get("row").asInt() - 2) % (ROWS / 2) + 2))
                .toList();
    }

    @Test
    @Tag("slow")
    void theJobSavesMoreStateThanFlinkHoldsInMemory() throws Exception {
        StringBuilder rows = new StringBuilder("machine,t,x\n");
        for (int i = 0; i < 200_000; i++) {
            rows.append("m" + i % 10_000 + "," + i / 10_000 + "," + Math.sin(i) + "\n");
        }
        Files.writeString(Files.createDirectory(data.resolve("many")).resolve("1.csv"), rows);
        JobID job = submit(
                Mode.RUN,
                "many",
                "--watch 1h --max-delay 0ms -Dparallelism.default=1 -Dexecution.checkpointing.interval=1h");
        while (SEEN.get() < 200_000) {
            Thread.sleep(50);
        }
        String savepoint = cluster.stopWithSavepoint(
                        job, out.resolve("saved").toString(), false, SavepointFormatType.CANONICAL)
                .get();
        try (Stream<Path> files = Files.list(Path.of(URI.create(savepoint)))) {
            assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isGreaterThan(5 << 20);
        }
    }
}
