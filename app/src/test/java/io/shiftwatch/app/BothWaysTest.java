package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The change-point estimator of Jones (2023), against its definition. */
class BothWaysTest {
    @Test
    void aStrayAlarmIsDatedByTheFallBeforeIt() throws IOException {
        String data = "x/0/0/-2/-2/-2/-2/-2/-2/-2/-2/-2/3.1";
        String flags = "--mean 0 --sd 1 --chart shewhart:limit=3 --format json";
        assertThat(Outcome.piped(data, flags).json().at("/alarms/0/changeIndex").intValue())
                .isEqualTo(12);
        JsonNode alarm =
                Outcome.piped(data, flags + " --change-point both-ways").json().at("/alarms/0");
        assertThat(alarm.get("changeIndex").intValue()).isEqualTo(3);
        assertThat(alarm.get("direction").asText()).isEqualTo("up");
        assertThat(alarm.get("shift").doubleValue()).isBetween(-1.4901, -1.4899);
        assertThat(Outcome.piped(data, flags + " --change-point both").err()).contains("both-ways");
    }

    @Test
    void everyAlarmHasTheStartThatMaximisesTheDefinition() {
        Monitor monitor = Outcome.HOST.monitor(
                Outcome.HOST.monitoring("shewhart:limit=2").withKnown(0, 1).withDatingBothWays(true));
        Random random = new Random(4);
        double[] values = new double[20_001];
        int since = 1;
        int against = 0;
        for (int t = 1; t < values.length; t++) {
            values[t] = 0.3 + random.nextGaussian();
            Alarm alarm = monitor.update(values[t]).orElse(null);
            if (alarm != null) {
                double[] scores = scores(values, since, t);
                double best = Arrays.stream(scores).max().orElseThrow();
                assertThat(scores[(int) alarm.changeIndex() - since]).isEqualTo(best);
                for (int start = since; start <= t; start++) {
                    if ((best - scores[start - since]) / 2 < -Math.log1p(-Math.sqrt(0.95))) {
                        assertThat((long) start).isBetween(alarm.changeFirstIndex(), alarm.changeLastIndex());
                    }
                }
                against += (alarm.shift() > 0) == (alarm.direction() == Signal.UP) ? 0 : 1;
            }
            since = Math.abs(values[t]) >= 2 ? t + 1 : since;
        }
        assertThat(against).isGreaterThan(5);
    }

    /** Returns {@code n mean^2} for each start up to the last sample. */
    private static double[] scores(double[] values, int first, int last) {
        double[] scores = new double[last - first + 1];
        double sum = 0;
        for (int start = last; start >= first; start--) {
            sum += values[start];
            scores[start - first] = sum * sum / (last - start + 1);
        }
        return scores;
    }
}
