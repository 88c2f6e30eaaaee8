package io.shiftwatch.flink.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.flink.KeyedAlarm;
import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Sample;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class OperatorTest {
    private static final MonitorOperator EWMA =
            MonitorOperator.of(host -> host.monitoring("ewma:limit=3").withBaseline(20));

    @Test
    void whatCannotBeChartedIsSetAsideAndIdleKeysExpire() throws Exception {
        SingleTask task = new SingleTask(EWMA.withExpiry(Duration.ofMillis(10)));
        task.take(Sample.of("idle", 0, 1));
        for (int t = 1; t <= 21; t++) {
            task.take(Sample.of("stuck", t, 5));
            task.take(Sample.of("good", t, t % 3));
            task.reach(t);
        }
        task.take(Sample.of("good", 3, 1));
        task.take(Sample.of("good", 22, Double.NaN));
        task.take(Sample.of("idle", 22, 1));
        task.take(Sample.of("good", 23, 50));
        task.end();
        assertThat(task.rejected)
                .extracting(rejection -> rejection.key() + " " + rejection.reason())
                .containsExactlyInAnyOrder(
                        "good LATE",
                        "good INVALID",
                        "stuck UNUSABLE_BASELINE",
                        "stuck UNUSABLE_BASELINE",
                        "idle TOO_SHORT",
                        "idle TOO_SHORT");
        assertThat(task.alarms).extracting(KeyedAlarm::index).containsExactly(22L);
    }

    @Test
    void stateMadeWithOtherSettingsIsRefused() throws Exception {
        SingleTask task = new SingleTask(EWMA);
        task.reach(1);
        task.take(Sample.of("a", 1, 1));
        task.restartAs(
                MonitorOperator.of(host -> host.monitoring("ewma:limit=3").withBaseline(30)));
        task.take(Sample.of("a", 2, 1));
        assertThatThrownBy(task::end).rootCause().hasMessageContaining("baseline was 20 and is now 30");
    }

    @Test
    void stateMadeWithOtherSubgroupsIsRefused() throws Exception {
        SingleTask task = new SingleTask(EWMA.withSubgroups(3));
        task.reach(1);
        task.take(Sample.of("a", 1, 1));
        task.restartAs(EWMA);
        task.take(Sample.of("a", 2, 1));
        assertThatThrownBy(task::end).rootCause().hasMessageContaining("made with --subgroup-size 3");
    }

    @Test
    void anIdleInputReleasesWhatWaitsAndLaterSamplesWaitAgain() throws Exception {
        MonitorOperator plain =
                MonitorOperator.of(host -> host.monitoring("shewhart:limit=3").withKnown(0, 1));
        SingleTask task = new SingleTask(plain);
        task.take(Sample.of("a", 100, 9));
        task.goIdle();
        assertThat(task.latestAlarms()).isEmpty();
        task.restartAs(plain.withFlushWhenIdle());
        task.goIdle();
        assertThat(task.latestAlarms()).extracting(KeyedAlarm::key).containsExactly("a");
        task.take(Sample.of("b", 51, 9));
        task.take(Sample.of("b", 50, 0));
        assertThat(task.latestAlarms()).hasSize(1);
        task.goIdle();
        assertThat(task.latestAlarms()).extracting(KeyedAlarm::index).containsExactly(1L, 2L);
        task.end();
        assertThat(task.rejected).isEmpty();
    }
}
