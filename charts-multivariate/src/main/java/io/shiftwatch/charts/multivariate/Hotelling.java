package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.VectorChart;
import io.shiftwatch.api.VectorRun;
import java.util.List;

/**
 * Hotelling's chart. It signals when {@code T^2 = |x|^2} reaches the limit, where x is the centred and whitened sample.
 *
 * <p>Hotelling (1947), "Multivariate quality control, illustrated by the air testing of sample bombsights".
 */
final class Hotelling implements VectorChart {
    static final Parameter<Double> LIMIT =
            Parameter.limit("squared Mahalanobis distance of a sample").searchFrom(12);

    /** The chart {@code t2}. */
    static final ChartType TYPE = ChartType.of(
                    "t2",
                    "Hotelling's T-squared, of several variables. Best for large, sudden shifts.",
                    List.of(LIMIT),
                    spec -> new Hotelling(spec.get(LIMIT)))
            .forVectors();

    private final double limit;

    private Hotelling(double limit) {
        this.limit = limit;
    }

    double limit() {
        return limit;
    }

    @Override
    public VectorRun start(int variables) {
        return new Mewma.Run(variables, 1, limit);
    }

    @Override
    public boolean plotsSquaredDistance() {
        return true;
    }
}
