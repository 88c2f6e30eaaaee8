package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Signal;

/** A run that signals on passing limits in data units, whatever the sample's size. */
final class BoundedModifiedRun extends ModifiedRun {
    private final double lower;
    private final double upper;

    BoundedModifiedRun(ModifiedEwma chart, InControl inControl, double lower, double upper) {
        super(chart, inControl);
        this.lower = lower;
        this.upper = upper;
    }

    @Override
    Signal signal() {
        if (offset() > upper - mean) {
            return Signal.UP;
        }
        return offset() < lower - mean ? Signal.DOWN : Signal.NONE;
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
