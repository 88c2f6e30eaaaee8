package io.shiftwatch.flink.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Sample;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

/** In batch mode, Flink drops any timer that another sets. */
@Timeout(60)
@ExtendWith(SharedCluster.class)
class BatchModeTest {
    private static final Queue<String> OUT = new ConcurrentLinkedQueue<>();

    @Test
    void keysStillExpireAndEnd(MiniCluster cluster) throws Exception {
        StreamExecutionEnvironment env = new StreamExecutionEnvironment(
                Configuration.fromMap(Map.of("execution.runtime-mode", "BATCH", "parallelism.default", "1")));
        // Each key rises after 25 samples. One of them falls silent after its tenth, and so has too few on either side.
        List<Sample> samples = LongStream.range(0, 26)
                .boxed()
                .flatMap(t -> Stream.of(
                        Sample.of("steady", t, t == 25 ? 50 : t % 3),
                        Sample.of("broken", t < 10 ? t : t + 100, t == 25 ? 50 : t % 3)))
                .toList();
        var alarms = MonitorOperator.of(host -> host.monitoring("ewma:limit=3").withBaseline(20))
                .withExpiry(Duration.ofMillis(10))
                .applyTo(env.fromData(samples));
        alarms.map(alarm -> OUT.add(alarm.key() + " " + alarm.index()));
        alarms.getSideOutput(MonitorOperator.REJECTED)
                .map(rejection -> OUT.add(rejection.key() + " " + rejection.reason()));
        JobExecutionResult result =
                cluster.executeJobBlocking(env.getStreamGraph().getJobGraph());
        assertThat(OUT).containsExactlyInAnyOrder("steady 26", "broken TOO_SHORT", "broken TOO_SHORT");
        assertThat(MonitorOperator.watchedAny(result)).isTrue();
    }
}
