package org.example.meandeviation;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Measure;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Thresholds;
import java.util.List;

/** A CUSUM of each subgroup's mean distance from its own mean, which one wild value moves less than a variance. */
public final class MeanDeviationPlugin implements Plugin {
    static final Parameter<Double> LIMIT = Parameter.limit("the sum that signals, in sds of the mean deviation");
    static final ChartType TYPE = ChartType.of(
                    "mean-deviation",
                    "A CUSUM of the mean deviation, for a rise in the spread.",
                    List.of(LIMIT),
                    spec -> Chart.following(measure -> cusum(measure, spec.get(LIMIT))))
            .measuring(new MeanDeviation());

    @Override
    public List<ChartType> charts() {
        return List.of(TYPE);
    }

    /** Returns {@code max(0, C + z - 0.5)}, where z is the standardized measure. */
    private static Recursion cusum(InControl measure, double limit) {
        return Recursion.linear(1, 1 / measure.sd(), -measure.mean() / measure.sd() - 0.5)
                .floor(0)
                .limits(Thresholds.reaching(Double.NEGATIVE_INFINITY, limit))
                .build();
    }

    private static final class MeanDeviation implements Measure {
        @Override
        public double of(double[] values, int count, InControl observations) {
            double mean = 0;
            for (int i = 0; i < count; i++) {
                mean += values[i] / count;
            }
            double distance = 0;
            for (int i = 0; i < count; i++) {
                distance += Math.abs(values[i] - mean);
            }
            return distance / count;
        }

        @Override
        public InControl inControl(InControl observations, int count) {
            double n = count;
            double mean = observations.sd() * Math.sqrt(2 * (n - 1) / (Math.PI * n));
            double shape = Math.PI / 2 + Math.sqrt(n * (n - 2)) - n + Math.asin(1 / (n - 1));
            return InControl.of(mean, mean * Math.sqrt(shape / n));
        }
    }
}
