package io.shiftwatch.flink.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Sample;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The heap's backend has no cache in front of it, so it is the plain definition. */
class CacheTest {
    private static final MonitorOperator OPERATOR = MonitorOperator.of(
                    host -> host.monitoring("ewma:limit=2").withBaseline(10))
            .withExpiry(Duration.ofMillis(25))
            .withFlushWhenIdle();

    @ParameterizedTest
    @ValueSource(strings = {"10m", "12k", "0"})
    void rocksDbGivesWhatTheHeapDoesThroughCheckpointsAndRestarts(String size) throws Exception {
        List<String> plain = outcome(Map.of());

        assertThat(outcome(Map.of("state.backend.type", "rocksdb", "shiftwatch.cache-size", size)))
                .isEqualTo(plain);
        for (String kind : List.of("UP", "DOWN", "LATE", "TOO_SHORT")) {
            assertThat(plain).anyMatch(line -> line.contains(kind));
        }
    }

    /** Samples come tied, out of order and late, and the rarer keys expire. */
    private static List<String> outcome(Map<String, String> settings) throws Exception {
        Random random = new Random(1);
        SingleTask task = new SingleTask(OPERATOR, settings);
        for (int step = 1; step <= 4000; step++) {
            int now = step / 10;
            task.take(Sample.of(
                    "k" + random.nextInt(1 + random.nextInt(12)), now + random.nextInt(9), random.nextGaussian()));
            if (random.nextInt(25) == 0) {
                task.reach(now + 1);
            }
            if (step % 1700 == 0) {
                task.restartAs(OPERATOR);
            } else if (step % 450 == 0) {
                task.checkpoint();
            } else if (step % 777 == 0) {
                task.goIdle();
            }
        }
        task.end();
        return Stream.concat(
                        task.alarms.stream()
                                .map(alarm -> List.of(
                                                alarm.key(),
                                                alarm.time(),
                                                alarm.index(),
                                                alarm.direction(),
                                                alarm.shift(),
                                                alarm.changeFirstLabel())
                                        .toString()),
                        task.rejected.stream()
                                .map(rejection ->
                                        rejection.key() + " " + rejection.reason() + " " + rejection.message()))
                .sorted()
                .toList();
    }
}
