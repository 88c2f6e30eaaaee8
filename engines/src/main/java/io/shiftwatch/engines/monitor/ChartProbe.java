package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * Finds out how a chart behaves by trying it, so that its author need declare nothing. A chart that refuses a trial
 * gets the cautious answer, which costs time but is never wrong.
 */
final class ChartProbe {
    /** Standardised samples. None is negative, so that they can be counts too. */
    private static final double[] TRIAL = {1, 0, 2, 0, 0, 5, 1, 0, 9, 0};

    private static final double TOLERANCE = 1e-8;

    private final Spec<Chart> spec;

    ChartProbe(Spec<Chart> spec) {
        this.spec = lacksLimit(spec) ? spec.with(Parameter.LIMIT, 1) : spec;
    }

    static boolean lacksLimit(Spec<Chart> chart) {
        return !chart.hasLimit() && chart.type().isDesignable();
    }

    /** Tells whether the chart acts differently on the same data in other units, as one with a parameter in them does. */
    boolean dependsOnUnits(boolean counts) {
        // Counts have one such freedom: a mean of 16 is a rate of 4 with an exposure of 4.
        InControl one = counts ? InControl.of(16, 4) : InControl.STANDARD;
        InControl other = counts ? InControl.of(4, 2) : InControl.of(1000, 8);
        double size = counts ? 4 : 1;
        double scale = other.sd() / Math.sqrt(size);
        DoubleUnaryOperator convert = value -> other.mean() + scale * (value - one.mean()) / one.sd();
        return orElse(true, () -> {
            ChartRun first = spec.create().start(one);
            ChartRun second = spec.create().start(other);
            for (double z : TRIAL) {
                double value = one.mean() + z * one.sd();
                first.update(value, 1);
                second.update(convert.applyAsDouble(value), size);
                if (!agree(first, second, convert) && !agree(first, second, DoubleUnaryOperator.identity())) {
                    return true;
                }
            }
            return false;
        });
    }

    /** Tells whether unequal sizes change the chart's run lengths even on normal data. */
    boolean dependsOnSizes() {
        return orElse(true, () -> {
            ChartRun equal = spec.create().start(InControl.STANDARD);
            ChartRun unequal = spec.create().start(InControl.STANDARD);
            for (double z : TRIAL) {
                equal.update(z, 1);
                unequal.update(z / 2, 4);
                equal.update(z, 1);
                unequal.update(z, 1);
                if (!agree(equal, unequal, DoubleUnaryOperator.identity())) {
                    return true;
                }
            }
            return false;
        });
    }

    /** Returns the names of the chart's further numbers, before there is a baseline. */
    List<String> detailNames(boolean counts) {
        return orElse(
                List.of(),
                () -> spec.create()
                        .start(counts ? InControl.of(1, 1) : InControl.STANDARD)
                        .detailNames());
    }

    private static boolean agree(ChartRun first, ChartRun second, DoubleUnaryOperator convert) {
        return close(convert.applyAsDouble(first.statistic()), second.statistic())
                && close(convert.applyAsDouble(first.lowerLimit()), second.lowerLimit())
                && close(convert.applyAsDouble(first.upperLimit()), second.upperLimit());
    }

    private static boolean close(double one, double other) {
        return Double.compare(one, other) == 0 || Math.abs(one - other) <= TOLERANCE;
    }

    private static <T> T orElse(T ifRefused, Supplier<T> trial) {
        try {
            return trial.get();
        } catch (ShiftwatchException refusal) {
            refusal.rethrowUnlessBadInput();
            return ifRefused;
        }
    }
}
