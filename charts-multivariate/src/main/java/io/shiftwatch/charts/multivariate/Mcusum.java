package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.VectorChart;
import io.shiftwatch.api.VectorRun;
import java.util.List;

/**
 * The multivariate CUSUM. With x the centred and whitened sample and {@code C = |S + x|}, the sum S, from a vector of
 * zeros, becomes 0 if {@code C <= k} and {@code (S + x)(1 - k / C)} otherwise. It signals when {@code |S|} reaches the
 * limit.
 *
 * <p>Crosier (1988), "Multivariate generalizations of cumulative sum quality-control schemes".
 */
final class Mcusum implements VectorChart {
    static final Parameter<Double> ALLOWANCE = Parameter.number(
                    "k", Range.atLeast(0), "allowance, as a Mahalanobis distance: half the shift to detect")
            .withDefault(0.5)
            .tunedBetween(0.05, 3);
    static final Parameter<Double> LIMIT =
            Parameter.limit("Mahalanobis length of the sum, not squared").searchFrom(6);

    /** The chart {@code mcusum}. */
    static final ChartType TYPE = ChartType.of(
                    "mcusum",
                    "Crosier's multivariate CUSUM. Best when you know the size of the shift that matters.",
                    List.of(ALLOWANCE, LIMIT),
                    spec -> new Mcusum(spec.get(ALLOWANCE), spec.get(LIMIT)))
            .forVectors();

    private final double allowance;
    private final double limit;

    private Mcusum(double allowance, double limit) {
        this.allowance = allowance;
        this.limit = limit;
    }

    /** Returns the chart as a walk of S, on variables with this standard deviation. */
    BallWalk walk(int variables, double sd) {
        return new BallWalk(variables, 1, allowance / sd, limit / sd);
    }

    @Override
    public VectorRun start(int variables) {
        return new LengthRun(variables, limit) {
            @Override
            void move(double[] sum, double[] vector) {
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += vector[i];
                }
                double length = Math.sqrt(Vectors.dot(sum, sum));
                Vectors.scale(sum, length <= allowance ? 0 : 1 - allowance / length);
            }

            @Override
            double measure(double squaredLength) {
                return Math.sqrt(squaredLength);
            }
        };
    }
}
