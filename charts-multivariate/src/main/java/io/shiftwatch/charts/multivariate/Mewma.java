package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.VectorChart;
import io.shiftwatch.api.VectorRun;
import java.util.List;

/**
 * The multivariate EWMA. With x the centred and whitened sample, {@code Z = (1 - lambda) Z + lambda x} from a vector of
 * zeros. It signals when {@code |Z|^2 (2 - lambda) / lambda} reaches the limit.
 *
 * <p>Lowry, Woodall, Champ and Rigdon (1992), "A multivariate exponentially weighted moving average control chart".
 */
final class Mewma implements VectorChart {
    static final Parameter<Double> WEIGHT = Parameter.number(
                    "lambda", Range.above(0).atMost(1), "weight of the newest sample: smaller for smaller shifts")
            .withDefault(0.1)
            .tunedBetween(0.01, 1);
    static final Parameter<Double> LIMIT = Parameter.limit(
                    "squared Mahalanobis distance of the average, by its long-run covariance")
            .searchFrom(12);

    /** The chart {@code mewma}. */
    static final ChartType TYPE = ChartType.of(
                    "mewma",
                    "Multivariate EWMA. Best for small, lasting shifts of several variables.",
                    List.of(WEIGHT, LIMIT),
                    spec -> new Mewma(spec.get(WEIGHT), spec.get(LIMIT)))
            .forVectors();

    private final double weight;
    private final double limit;

    private Mewma(double weight, double limit) {
        this.weight = weight;
        this.limit = limit;
    }

    /** Returns the chart as a walk of {@code Z / lambda}, on variables with this standard deviation. */
    BallWalk walk(int variables, double sd) {
        return new BallWalk(variables, 1 - weight, 0, Math.sqrt(limit / (weight * (2 - weight))) / sd);
    }

    @Override
    public VectorRun start(int variables) {
        return new Run(variables, weight, limit);
    }

    static final class Run extends LengthRun {
        private final double weight;

        Run(int variables, double weight, double limit) {
            super(variables, limit);
            this.weight = weight;
        }

        @Override
        void move(double[] average, double[] vector) {
            for (int i = 0; i < average.length; i++) {
                average[i] = (1 - weight) * average[i] + weight * vector[i];
            }
        }

        @Override
        double measure(double squaredLength) {
            return squaredLength * (2 - weight) / weight;
        }
    }
}
