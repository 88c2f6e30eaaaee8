package io.shiftwatch.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.app.Outcome;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An outsider's EWMA that also signals outside a specification, which is in the data's units. */
class DataUnitsTest {
    private static final Parameter<Double> LIMIT = Parameter.limit("in standard deviations of the statistic");

    private static Shiftwatch hostOf(boolean declared) {
        Parameter<Double> plain = Parameter.number("usl", Range.any(), "the upper specification limit");
        Parameter<Double> usl = declared ? plain.inDataUnits() : plain;
        ChartType type = ChartType.of(
                "specified",
                "An EWMA with a specification.",
                List.of(usl, LIMIT),
                spec -> state -> new SpecifiedRun(state, spec.get(LIMIT), spec.get(usl)));
        return Shiftwatch.builder()
                .settings(EngineSettings.builder().runs(10_000).build())
                .plugin(new Plugin() {
                    @Override
                    public List<ChartType> charts() {
                        return List.of(type);
                    }
                })
                .build();
    }

    @ParameterizedTest
    @CsvSource({"true,10,1", "false,10,1", "false,1e9,1e6", "false,-5e4,3", "false,0,1e-4"})
    void theStatedRateIsTheObservedOne(boolean declared, double mean, double sd) {
        try (Shiftwatch host = hostOf(declared)) {
            Spec<Chart> chart = host.chart("specified:limit=2.7").with("usl", mean + 2 * sd);
            MonitorPlan plan = host.plan(host.monitoring(chart).withKnown(mean, sd));
            ChartRun run = chart.create().start(InControl.of(mean, sd));
            Random random = new Random(3);
            int samples = 400_000;
            int alarms = 0;
            for (int i = 0; i < samples; i++) {
                if (run.update(mean + sd * random.nextGaussian()) != Signal.NONE) {
                    alarms++;
                    run.reset();
                }
            }
            // Either figure has a standard error of 1%.
            assertThat(plan.falseAlarms(1).arl().value())
                    .isBetween(38.0, 46.0)
                    .isCloseTo((double) samples / alarms, withinPercentage(5));
        }
    }

    @Test
    void aDeclarationHoldsWhereNoTrialCouldShowIt() {
        try (Shiftwatch host = hostOf(true)) {
            MonitorSettings settings =
                    host.monitoring("specified:limit=2.7,usl=1e30").withAfterAlarm(AfterAlarm.REBASELINE);
            assertThatThrownBy(() -> host.plan(settings)).hasMessageContaining("in the data's units");
        }
    }

    /** Only a chart that is the same in any units can follow a new baseline. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "shewhart:limit=1 normal",
                "shewhart:limit=2 poisson",
                "ewma:limit=3,limits=exact normal",
                "cusum:limit=4 normal",
                "cusum:limit=4 poisson",
                "glr:limit=3 normal",
                "gewma:limit=3 normal",
                "modified-ewma:limit=3 normal",
                "modified-ewma:limit=3 poisson",
                "shewhart-ewma:limit=3 normal",
                "multi-ewma:lambdas=0.2/0.2,limit=3 normal",
                "poisson-ewma:lambda=1,limit=1 poisson",
                "poisson-gwma:q=0.9,w=0.5,limit=3,limits=exact poisson",
                "poisson-gwma-recursive:q=0.9,w=0.5,limit=3 poisson"
            })
    void ourChartsWithALimitAreTheSameInAnyUnits(String chart, String process) {
        Shiftwatch host = Outcome.HOST;
        MonitorSettings settings =
                MonitorSettings.of(host.chart(chart), host.process(process)).withAfterAlarm(AfterAlarm.REBASELINE);
        assertThat(host.plan(settings).chart()).isEqualTo(host.chart(chart));
    }

    private static final class SpecifiedRun implements ChartRun {
        private final InControl state;
        private final double width;
        private final double usl;
        private double average;

        SpecifiedRun(InControl state, double limit, double usl) {
            this.state = state;
            this.width = limit * Math.sqrt(0.1 / 1.9);
            this.usl = usl;
        }

        @Override
        public Signal update(double value, double size) {
            average += 0.1 * (state.standardize(value, size) - average);
            return value > usl || average >= width ? Signal.UP : average <= -width ? Signal.DOWN : Signal.NONE;
        }

        @Override
        public double statistic() {
            return average;
        }

        @Override
        public double lowerLimit() {
            return -width;
        }

        @Override
        public double upperLimit() {
            return width;
        }

        @Override
        public void reset() {
            average = 0;
        }

        @Override
        public double[] save() {
            return new double[] {average};
        }

        @Override
        public void restore(double[] saved) {
            average = saved[0];
        }
    }
}
