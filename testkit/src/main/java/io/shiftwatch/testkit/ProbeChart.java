package io.shiftwatch.testkit;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Signal;
import java.util.List;

/** The chart that processes are tried with: a moving average with a short memory, so that dependence shows. */
record ProbeChart(double limit) implements Chart {
    private static final Parameter<Double> LIMIT = Parameter.limit("In standard deviations of a sample.");
    static final ChartType TYPE =
            ChartType.of("probe", "A short moving average.", List.of(LIMIT), spec -> new ProbeChart(spec.get(LIMIT)));

    @Override
    public ChartRun start(InControl inControl) {
        return new ChartRun() {
            private double average;

            @Override
            public Signal update(double value, double size) {
                average = (average + inControl.standardize(value, size)) / 2;
                return average >= limit ? Signal.UP : average <= -limit ? Signal.DOWN : Signal.NONE;
            }

            @Override
            public double statistic() {
                return average;
            }

            @Override
            public double lowerLimit() {
                return -limit;
            }

            @Override
            public double upperLimit() {
                return limit;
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
            public void restore(double[] state) {
                average = state[0];
            }
        };
    }
}
