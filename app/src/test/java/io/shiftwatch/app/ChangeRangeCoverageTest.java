package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often the first alarm's range holds the true change. Runs that alarm before the change are left out. */
class ChangeRangeCoverageTest {
    private static final int CHANGE = 101;

    private record Coverage(double share, long medianLength) {}

    private static Coverage coverage(String chart, String process, double shift, double confidence, int runs) {
        Spec<ProcessModel> model = Outcome.HOST.process(process);
        MonitorSettings settings =
                MonitorSettings.of(Outcome.HOST.chart(chart), model).withConfidence(confidence);
        MonitorPlan plan = Outcome.HOST.plan(settings.known().isPresent() ? settings : settings.withKnown(0, 1));
        Sampler sampler = model.create().sampler(new SplittableRandom(5));
        double[] value = new double[1];
        long[] lengths = new long[runs];
        int covered = 0;
        for (int run = 0; run < runs; ) {
            Monitor monitor = plan.start();
            Optional<Alarm> found = Optional.empty();
            while (found.isEmpty()) {
                sampler.fill(value, 0, 1, monitor.samples() + 1 >= CHANGE ? shift : 0);
                found = monitor.update(value[0]);
            }
            Alarm alarm = found.get();
            if (alarm.index() >= CHANGE) {
                covered += alarm.changeFirstIndex() <= CHANGE && CHANGE <= alarm.changeLastIndex() ? 1 : 0;
                lengths[run++] = alarm.changeLastIndex() - alarm.changeFirstIndex() + 1;
            }
        }
        Arrays.sort(lengths);
        return new Coverage((double) covered / runs, lengths[runs / 2]);
    }

    @ParameterizedTest
    @CsvSource({"ewma,normal", "poisson-ewma,poisson:mean=4"})
    void theRangeCoversTheChangeAndIsShorterWithLessConfidence(String chart, String process) {
        Coverage usual = coverage(chart, process, 1, 0.95, 1000);
        Coverage rough = coverage(chart, process, 1, 0.5, 1000);
        assertThat(usual.share()).isGreaterThan(0.95);
        assertThat(rough.share()).isBetween(0.5, 0.9);
        assertThat(rough.medianLength()).isLessThan(usual.medianLength());
        assertThat(usual.medianLength()).isLessThan(50);
    }

    /** Prints the table of docs/monitoring.md. 93.5% is three standard errors below the stated level. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"ewma,normal", "cusum,normal", "shewhart,normal", "poisson-ewma,poisson:mean=4", "ewma,t:df=4"})
    void itCoversShiftsOfOneSdOrMore(String chart, String process) {
        StringBuilder row = new StringBuilder("| `" + chart + "` | `" + process + "` |");
        for (double shift : new double[] {0.25, 0.5, 1, 2, 3}) {
            Coverage found = coverage(chart, process, shift, 0.95, 2000);
            row.append(String.format(Locale.ROOT, " %.1f%% (%d) |", 100 * found.share(), found.medianLength()));
            assertThat(found.share()).as(row.toString()).isGreaterThan(shift < 1 ? 0.7 : 0.935);
        }
        System.out.println(row);
    }
}
