package io.shiftwatch.flink.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.flink.KeyedAlarm;
import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import io.shiftwatch.host.Shiftwatch;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A savepoint that an earlier release wrote must open for good. If this fails, mend the code and not the fixture. */
@Timeout(60)
@ExtendWith(SharedCluster.class)
class SavepointFixtureTest {
    private static final Queue<KeyedAlarm> ALARMS = new ConcurrentLinkedQueue<>();
    private static final Queue<Rejection> REJECTED = new ConcurrentLinkedQueue<>();

    @ParameterizedTest
    @ValueSource(strings = {"hashmap", "rocksdb"})
    void theSavepointOfTheFirstReleaseGoesOnAsIfNeverStopped(String backend, MiniCluster cluster) throws Exception {
        StreamExecutionEnvironment env = restoredFrom("/savepoint-1.0", backend);
        List<Sample> rest = SavepointFixture.samples().stream()
                .filter(sample -> sample.time() >= SavepointFixture.CUT)
                .toList();
        var alarms = MonitorOperator.of(SavepointFixture.SETTINGS)
                .applyTo(env.fromData(rest).uid("rest"));
        alarms.map(alarm -> ALARMS.add(alarm));
        alarms.getSideOutput(MonitorOperator.REJECTED).map(rejection -> REJECTED.add(rejection));
        cluster.executeJobBlocking(env.getStreamGraph().getJobGraph());

        assertThat(ALARMS).map(SavepointFixtureTest::describe).containsExactlyInAnyOrderElementsOf(unbroken());
        assertThat(ALARMS)
                .extracting(KeyedAlarm::key)
                .contains("charting", "alarming", "shift-waiting", "in-baseline", "only-waiting");
        assertThat(REJECTED)
                .extracting(rejection -> rejection.key() + " " + rejection.reason())
                .containsExactlyInAnyOrder("refused UNUSABLE_BASELINE", "silent TOO_SHORT");
    }

    @Test
    void theSavepointWithEachNewerChartAndProcessGoesOnAsIfNeverStopped(MiniCluster cluster) throws Exception {
        StreamExecutionEnvironment env = restoredFrom("/savepoint-1.1", "hashmap");
        DataStream<Sample> rest = env.fromData(StoredJob.samples().stream()
                        .filter(sample -> sample.time() >= StoredJob.CUT)
                        .toList())
                .uid("rest");
        List<KeyedAlarm> expected = new ArrayList<>();
        for (StoredJob job : StoredJob.values()) {
            job.watch(rest).map(alarm -> ALARMS.add(alarm));
            SingleTask unbroken = new SingleTask(job.operator());
            for (Sample sample : StoredJob.samples()) {
                if (sample.key().equals(job.name())) {
                    unbroken.take(sample);
                }
            }
            unbroken.end();
            expected.addAll(unbroken.alarms);
        }
        expected.removeIf(alarm -> alarm.time() < StoredJob.CUT - StoredJob.DELAY);
        cluster.executeJobBlocking(env.getStreamGraph().getJobGraph());

        assertThat(ALARMS.stream().map(KeyedAlarm::key).distinct()).hasSameSizeAs(StoredJob.values());
        assertThat(ALARMS)
                .map(SavepointFixtureTest::describe)
                .containsExactlyInAnyOrderElementsOf(
                        expected.stream().map(SavepointFixtureTest::describe).toList());
    }

    @BeforeEach
    void forgetTheLastJob() {
        ALARMS.clear();
        REJECTED.clear();
    }

    private StreamExecutionEnvironment restoredFrom(String savepoint, String backend) throws URISyntaxException {
        // The source that fed the savepoint is not here, so its state is left unclaimed.
        return new StreamExecutionEnvironment(Configuration.fromMap(Map.of(
                "execution.state-recovery.path",
                        getClass().getResource(savepoint).toURI().toString(),
                "execution.state-recovery.ignore-unclaimed-state", "true",
                "pipeline.generic-types", "false",
                "state.backend.type", backend,
                "parallelism.default", "2")));
    }

    private static String describe(KeyedAlarm alarm) {
        return alarm.key() + " " + alarm.direction() + " " + alarm.index() + " " + alarm.changeLabel() + " "
                + alarm.changeFirstLabel() + " " + alarm.changeLastLabel() + " " + (float) alarm.shift();
    }

    /** Returns what plain monitors raise from the first sample that the savepoint had not yet charted. */
    private static List<String> unbroken() {
        List<String> alarms = new ArrayList<>();
        try (Shiftwatch host = Shiftwatch.create()) {
            MonitorPlan plan = host.plan(SavepointFixture.SETTINGS.choose(host));
            Map<String, Monitor> monitors = new HashMap<>();
            for (Sample sample : SavepointFixture.samples()) {
                if (!sample.key().equals("refused")) {
                    monitors.computeIfAbsent(sample.key(), key -> plan.start())
                            .update(sample.label().orElseThrow(), sample.values()[0])
                            .filter(alarm -> sample.time() >= SavepointFixture.CUT - SavepointFixture.DELAY)
                            .ifPresent(alarm ->
                                    alarms.add(sample.key() + " " + alarm.direction() + " " + alarm.index() + " "
                                            + alarm.changeLabel() + " " + alarm.changeFirstLabel() + " "
                                            + alarm.changeLastLabel() + " "
                                            + (float) alarm.shift()));
                }
            }
        }
        return alarms;
    }
}
