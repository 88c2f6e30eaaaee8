package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.structure.Thresholds;

/** Signals when the statistic is {@code limit} standard deviations or more from its centre, on a watched side. */
record LimitRule(double limit, Sided sided) implements SignalRule {
    @Override
    public ChartRun watch(CountAverage average, InControl inControl) {
        return new LimitRun(average, inControl);
    }

    @Override
    public Thresholds around(double centre, double spread) {
        return Thresholds.reaching(below(centre, limit * spread), above(centre, limit * spread));
    }

    private double below(double centre, double distance) {
        return sided.watchesDown() ? centre - distance : Double.NEGATIVE_INFINITY;
    }

    private double above(double centre, double distance) {
        return sided.watchesUp() ? centre + distance : Double.POSITIVE_INFINITY;
    }

    private final class LimitRun extends CountRun implements ScoredRun {
        LimitRun(CountAverage average, InControl inControl) {
            super(average, inControl);
        }

        @Override
        Signal signal() {
            if (score() < limit) {
                return Signal.NONE;
            }
            return average.value() > average.centre() ? Signal.UP : Signal.DOWN;
        }

        @Override
        public double score() {
            return sided.excursion((average.value() - average.centre()) / average.spread());
        }

        @Override
        public int scan(double[] counts, int from, int to) {
            return scanTo(limit, counts, from, to);
        }

        @Override
        public int scanTo(double level, double[] counts, int from, int to) {
            for (int i = skipQuiet(level, counts, from, to); i < to; i = skipQuiet(level, counts, i + 1, to)) {
                update(counts[i], 1);
                if (score() >= level) {
                    return i;
                }
            }
            return to;
        }

        private int skipQuiet(double level, double[] counts, int from, int to) {
            double distance = level * average.settledSpread();
            if (!Double.isFinite(distance)) {
                return from;
            }
            double centre = average.centre();
            // Narrower than the limits by more than any rounding, so that close calls go through score().
            double quiet = distance - 1e-14 * (centre + Math.abs(distance));
            return average.skipBetween(below(centre, quiet), above(centre, quiet), counts, from, to);
        }

        @Override
        public double lowerLimit() {
            return below(average.centre(), limit * average.spread());
        }

        @Override
        public double upperLimit() {
            return above(average.centre(), limit * average.spread());
        }
    }
}
