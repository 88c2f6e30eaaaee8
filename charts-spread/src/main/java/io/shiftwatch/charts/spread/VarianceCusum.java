package io.shiftwatch.charts.spread;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Measure;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.Thresholds;
import java.util.List;
import java.util.Optional;

/**
 * The CUSUM of the variance, from 0: {@code max(0, C + S^2 - k)} for a rise, or {@code max(0, C + k - S^2)} for a fall. It
 * signals on reaching {@code limit}. All are in units of the in-control variance. The best k for a ratio R of standard
 * deviations is {@code R^2 log(R^2) / (R^2 - 1)}. A subgroup of an unusual size counts by its degrees of freedom, as it
 * does in the likelihood.
 *
 * <p>Chang and Gan (1995), "A cumulative sum control chart for monitoring process variance".
 */
final class VarianceCusum implements Chart {
    private static final double K_FOR_A_RISE = 1.5;
    private static final double K_FOR_A_FALL = 0.7;

    private static final Parameter<Sided> SIDED =
            Parameter.choice("sided", List.of(Sided.UPPER, Sided.LOWER), "whether to watch for a rise or a fall");
    private static final Parameter<Double> K = Parameter.number(
                    "k",
                    Range.above(0).atMost(1e6),
                    "reference value, in in-control variances; for a fall the default is 0.7")
            .withDefault(K_FOR_A_RISE, spec -> spec.get(SIDED) == Sided.UPPER ? K_FOR_A_RISE : K_FOR_A_FALL)
            .tunedBetween(0.05, 10);
    private static final Parameter<Double> LIMIT = Parameter.limit("decision interval, in in-control variances");

    /** The chart {@code variance-cusum}. */
    static final ChartType TYPE = ChartType.of(
                    "variance-cusum",
                    "Cumulative sum of the variance. The quickest for a change of the spread by a known ratio.",
                    List.of(K, LIMIT, SIDED),
                    VarianceCusum::new)
            .measuring(Measure.VARIANCE);

    private final double reference;
    private final double decisionInterval;
    private final int sign;

    private VarianceCusum(Spec<Chart> spec) {
        this.reference = spec.get(K);
        this.decisionInterval = spec.get(LIMIT);
        this.sign = spec.get(SIDED) == Sided.UPPER ? 1 : -1;
    }

    @Override
    public ChartRun start(InControl inControl) {
        return new Run(inControl);
    }

    @Override
    public Optional<Structure> structure(InControl inControl) {
        return Optional.of(Recursion.linear(1, sign / inControl.mean(), -sign * reference)
                .floor(0)
                .limits(Thresholds.reaching(Double.NEGATIVE_INFINITY, decisionInterval))
                .build());
    }

    private final class Run implements ScoredRun {
        private final InControl inControl;
        private double sum;

        Run(InControl inControl) {
            this.inControl = inControl;
        }

        @Override
        public Signal update(double value, double size) {
            inControl.deviation(value, size);
            sum = Math.max(0, sum + sign * size * (value / inControl.mean() - reference));
            return sum < decisionInterval ? Signal.NONE : sign > 0 ? Signal.UP : Signal.DOWN;
        }

        @Override
        public double score() {
            return sum;
        }

        @Override
        public double statistic() {
            return sum;
        }

        @Override
        public double lowerLimit() {
            return Double.NEGATIVE_INFINITY;
        }

        @Override
        public double upperLimit() {
            return decisionInterval;
        }

        @Override
        public void reset() {
            sum = 0;
        }

        @Override
        public double[] save() {
            return new double[] {sum};
        }

        @Override
        public void restore(double[] state) {
            SavedNumbers.check(state, 1);
            sum = state[0];
        }
    }
}
