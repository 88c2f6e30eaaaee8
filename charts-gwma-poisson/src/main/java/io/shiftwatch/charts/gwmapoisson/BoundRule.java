package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Limits;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Thresholds;

/** Signals when the statistic passes a bound given in data units. A missing bound is infinite. */
record BoundRule(double lower, double upper) implements SignalRule {
    static BoundRule of(Spec<Chart> spec, Limits limits) {
        double lower = spec.find(LOWER).orElse(Double.NEGATIVE_INFINITY);
        double upper = spec.find(UPPER).orElse(Double.POSITIVE_INFINITY);
        Sided sided = spec.get(Sided.PARAMETER);
        if (lower >= upper) {
            throw ShiftwatchException.badInput(spec + " leaves no room between its bounds. Put lower below upper.");
        }
        if (lower == 0 && Double.isInfinite(upper)) {
            throw ShiftwatchException.badInput(
                    spec + " can never signal, since counts do not fall below 0. Raise lower, or add upper.");
        }
        if ((Double.isFinite(lower) && !sided.watchesDown()) || (Double.isFinite(upper) && !sided.watchesUp())) {
            throw ShiftwatchException.badInput(
                    spec + " has a bound on a side that it does not watch. Leave out sided, or that bound.");
        }
        if (limits == Limits.EXACT) {
            throw ShiftwatchException.badInput(
                    spec + " asks for exact limits, but upper and lower never move. Use limit, or leave out limits.");
        }
        return new BoundRule(lower, upper);
    }

    @Override
    public ChartRun watch(CountAverage average, InControl inControl) {
        return new BoundRun(average, inControl);
    }

    @Override
    public Thresholds around(double centre, double spread) {
        return Thresholds.passing(lower, upper);
    }

    private final class BoundRun extends CountRun {
        BoundRun(CountAverage average, InControl inControl) {
            super(average, inControl);
        }

        @Override
        Signal signal() {
            double value = average.value();
            if (value > upper) {
                return Signal.UP;
            }
            return value < lower ? Signal.DOWN : Signal.NONE;
        }

        @Override
        public int scan(double[] counts, int from, int to) {
            int i = average.skipBetween(lower, upper, counts, from, to);
            while (i < to && update(counts[i], 1) == Signal.NONE) {
                i = average.skipBetween(lower, upper, counts, i + 1, to);
            }
            return i;
        }

        @Override
        public double lowerLimit() {
            return lower;
        }

        @Override
        public double upperLimit() {
            return upper;
        }
    }
}
