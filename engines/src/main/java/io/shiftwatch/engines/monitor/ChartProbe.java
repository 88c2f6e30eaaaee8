package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.VectorChart;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * Finds out how a chart behaves: from what its parameters declare, and otherwise by trying it. A chart that refuses a
 * trial gets the cautious answer, which costs time but is never wrong.
 */
final class ChartProbe {
    /** Standardised samples. None is negative, so that they can be counts too. */
    private static final double[] TRIAL = {1, 0, 2, 0, 0, 5, 1, 0, 9, 0};

    /** The same for measurements, which fall too. */
    private static final double[] TWO_SIDED_TRIAL = {1, 0, -1, 2, 0, 0, 5, 1, -6, 0, 9, 0, -9, -9, 0, 0};

    /** Units so far apart that any one number in the data's units is above the data in some, and below in others. */
    private static final List<InControl> UNITS = List.of(
            InControl.of(1000, 8),
            InControl.of(0x1p40, 0x1p30),
            InControl.of(-0x1p40, 0x1p30),
            InControl.of(0, 0x1p-20));

    private static final List<Double> EXPOSURES = List.of(4.0, 0x1p20, 0x1p-20);
    private static final double TOLERANCE = 1e-8;

    private final Spec<Chart> spec;

    /** Tries a chart, which may lack its limit. */
    ChartProbe(Spec<Chart> spec) {
        this.spec = lacksLimit(spec) ? spec.with(Parameter.LIMIT, spec.type().firstLimit()) : spec;
    }

    static boolean lacksLimit(Spec<Chart> chart) {
        return !chart.hasLimit() && chart.type().isDesignable();
    }

    /** Returns the chart with its conventional limit written out, if it has one and lacks another. */
    static Spec<Chart> byConvention(Spec<Chart> chart) {
        return chart.type().parameters().stream()
                .filter(parameter ->
                        parameter.isConventional() && parameter.name().equals(Parameter.LIMIT) && lacksLimit(chart))
                .findAny()
                .map(limit -> chart.with(Parameter.LIMIT, limit.defaultText().orElseThrow()))
                .orElse(chart);
    }

    /** Tells whether the chart acts differently on the same data in other units, as one with a parameter in them does. */
    boolean dependsOnUnits(boolean counts) {
        if (spec.type().parameters().stream()
                .anyMatch(parameter ->
                        parameter.isInDataUnits() && spec.find(parameter).isPresent())) {
            return true;
        }
        if (ChartType.of(spec).measure().isPresent()) {
            // No trial values are sure to be ones that the measure can have.
            return false;
        }
        // Counts have one such freedom: a mean of 16 is a rate of 4 with an exposure of 4.
        return orElse(
                true,
                () -> counts
                        ? EXPOSURES.stream()
                                .anyMatch(size -> differs(
                                        TRIAL, InControl.of(16, 4), InControl.of(16 / size, 4 / Math.sqrt(size)), size))
                        : UNITS.stream().anyMatch(units -> differs(TWO_SIDED_TRIAL, InControl.STANDARD, units, 1)));
    }

    /** Gives the chart the same samples as single values in one set of units, and with a size in another. */
    private boolean differs(double[] trial, InControl one, InControl other, double size) {
        double scale = other.sd() / Math.sqrt(size);
        DoubleUnaryOperator back = value -> one.mean() + one.sd() * (value - other.mean()) / scale;
        Chart chart = spec.create();
        ChartRun first = chart.start(one);
        ChartRun second = chart.start(other);
        for (double z : trial) {
            boolean alike = first.update(one.mean() + z * one.sd(), 1) == second.update(other.mean() + z * scale, size);
            if (!(alike || isOnLimit(first))
                    || !(agree(first, second, back) || agree(first, second, DoubleUnaryOperator.identity()))) {
                return true;
            }
        }
        return false;
    }

    /** On a limit, rounding decides whether the chart signals. */
    private static boolean isOnLimit(ChartRun run) {
        return close(run.statistic(), run.lowerLimit()) || close(run.statistic(), run.upperLimit());
    }

    /** Tells whether unequal sizes change the chart's run lengths even on normal data. */
    boolean dependsOnSizes() {
        return orElse(true, () -> {
            ChartRun equal = spec.create().start(InControl.STANDARD);
            ChartRun unequal = spec.create().start(InControl.STANDARD);
            for (double z : TRIAL) {
                boolean alike = equal.update(z, 1) == unequal.update(z / 2, 4) || isOnLimit(equal);
                alike &= equal.update(z, 1) == unequal.update(z, 1) || isOnLimit(equal);
                if (!alike || !agree(equal, unequal, DoubleUnaryOperator.identity())) {
                    return true;
                }
            }
            return false;
        });
    }

    /** Tells whether the statistic is on the scale of the values, as a moving average is and a sum of evidence is not. */
    boolean plotsValues() {
        return orElse(false, () -> {
            ChartRun run = spec.create().start(InControl.of(1e6, 1e3));
            run.update(1e6, 1);
            return Math.abs(run.statistic() - 1e6) < 1e4;
        });
    }

    /** Tells whether a run may give a cause. No trial is sure to meet the pattern that has one. */
    static boolean givesCauses(ChartRun run) {
        try {
            return !run.getClass().getMethod("cause").getDeclaringClass().equals(ChartRun.class);
        } catch (NoSuchMethodException impossible) {
            throw new LinkageError("ChartRun has a cause", impossible);
        }
    }

    /** Returns the names of the chart's further numbers, before there is a baseline. */
    List<String> detailNames(boolean counts, int variables) {
        InControl state = counts ? InControl.of(1, 1) : InControl.STANDARD;
        return orElse(
                List.of(),
                () -> (spec.create() instanceof VectorChart chart
                                ? chart.start(variables)
                                : spec.create().start(state))
                        .detailNames());
    }

    private static boolean agree(ChartRun first, ChartRun second, DoubleUnaryOperator back) {
        return close(first.statistic(), back.applyAsDouble(second.statistic()))
                && close(first.lowerLimit(), back.applyAsDouble(second.lowerLimit()))
                && close(first.upperLimit(), back.applyAsDouble(second.upperLimit()));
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
