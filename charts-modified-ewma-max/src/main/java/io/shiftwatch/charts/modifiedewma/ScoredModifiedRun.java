package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;

/** A run that signals on reaching a number of standard deviations, which narrow as the sample's size grows. */
final class ScoredModifiedRun extends ModifiedRun implements ScoredRun {
    private final double singleSpread;
    private final double limit;
    private final Sided sided;

    ScoredModifiedRun(ModifiedEwma chart, InControl inControl, double limit, Sided sided) {
        super(chart, inControl);
        this.singleSpread = chart.spread(inControl);
        this.limit = limit;
        this.sided = sided;
    }

    private double spread() {
        return size() == 1 ? singleSpread : singleSpread / Math.sqrt(size());
    }

    @Override
    public double score() {
        return sided.excursion(offset() / spread());
    }

    @Override
    Signal signal() {
        if (score() < limit) {
            return Signal.NONE;
        }
        return offset() > 0 ? Signal.UP : Signal.DOWN;
    }

    @Override
    public double lowerLimit() {
        return sided.watchesDown() ? mean - limit * spread() : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double upperLimit() {
        return sided.watchesUp() ? mean + limit * spread() : Double.POSITIVE_INFINITY;
    }
}
