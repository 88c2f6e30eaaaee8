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
import java.util.List;
import java.util.Optional;

/**
 * The EWMA of the variance, {@code Z(t) = (1 - lambda) Z(t-1) + lambda S^2(t)} from 1, in units of the in-control variance.
 * It signals at {@code 1 +- limit sqrt(lambda / (2 - lambda) * 2 / v)}, where v is the subgroup's degrees of freedom. When
 * sizes differ, the limits follow the variance that Z then has. A one-sided chart has no reflecting barrier.
 *
 * <p>MacGregor and Harris (1993), "The exponentially weighted moving variance".
 */
final class VarianceEwma implements Chart {
    private static final Parameter<Double> LAMBDA = Parameter.number(
                    "lambda", Range.above(0).atMost(1), "weight of the newest sample; small weights suit small changes")
            .withDefault(0.1)
            .tunedBetween(0.01, 1);

    /** The chart {@code variance-ewma}. */
    static final ChartType TYPE = ChartType.of(
                    "variance-ewma",
                    "Moving average of the variance. For small changes of the spread, in subgroups or single values.",
                    List.of(LAMBDA, PositiveBand.LIMIT, Sided.PARAMETER),
                    VarianceEwma::new)
            .measuring(Measure.VARIANCE);

    private final double lambda;
    private final PositiveBand band;

    private VarianceEwma(Spec<Chart> spec) {
        this.lambda = spec.get(LAMBDA);
        this.band = PositiveBand.of(spec);
    }

    @Override
    public ChartRun start(InControl inControl) {
        return new Run(inControl);
    }

    /** Returns a recursion whose state is Z. Its floor is never passed, and tells the engines where the states end. */
    @Override
    public Optional<Structure> structure(InControl inControl) {
        return Optional.of(Recursion.linear(1 - lambda, lambda / inControl.mean(), 0)
                .start(1)
                .floor(0)
                .limits(band.thresholds(1, settledSd(inControl)))
                .build());
    }

    private double settledSd(InControl inControl) {
        return Math.sqrt(lambda / (2 - lambda)) * inControl.sd() / inControl.mean();
    }

    private final class Run implements ScoredRun {
        private final InControl inControl;
        private final double settledSd;
        private double average = 1;

        /** The variance of Z, in units of the one that it settles at for samples of size 1; 0 before any. */
        private double variance;

        Run(InControl inControl) {
            this.inControl = inControl;
            this.settledSd = settledSd(inControl);
        }

        @Override
        public Signal update(double value, double size) {
            inControl.deviation(value, size);
            average = (1 - lambda) * average + lambda * (value / inControl.mean());
            variance += (variance == 0 ? 1 : lambda * (2 - lambda)) * (1 / size - variance);
            return band.signal(average, 1, sd());
        }

        private double sd() {
            return variance == 0 || variance == 1 ? settledSd : settledSd * Math.sqrt(variance);
        }

        @Override
        public double score() {
            return band.score(average, 1, sd());
        }

        @Override
        public double statistic() {
            return average;
        }

        @Override
        public double lowerLimit() {
            return band.lower(1, sd());
        }

        @Override
        public double upperLimit() {
            return band.upper(1, sd());
        }

        @Override
        public void reset() {
            average = 1;
            variance = 0;
        }

        @Override
        public double[] save() {
            return new double[] {average, variance};
        }

        @Override
        public void restore(double[] state) {
            SavedNumbers.check(state, 2);
            average = state[0];
            variance = state[1];
        }
    }
}
