package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Signal;

/** A run that signals when its standardized statistic leaves a {@link LimitBand}. */
abstract class BandRun implements ScoredRun {
    final InControl inControl;
    final LimitBand band;

    BandRun(InControl inControl, LimitBand band) {
        this.inControl = inControl;
        this.band = band;
    }

    /** Moves the statistic by one sample. */
    abstract void advance(double value, double size);

    /** Returns the statistic's signed distance from the mean, in units of {@link #spread()}. */
    abstract double standardized();

    /** Returns the distance from the mean to a limit of 1, in data units. */
    abstract double spread();

    /**
     * Takes single observations for as long as the score is surely below {@code level}, and returns the index of the
     * first that it did not take. It may stop early: what it leaves goes through {@link #advance}.
     */
    abstract int skipQuiet(double level, double[] values, int from, int to);

    @Override
    public final Signal update(double value, double size) {
        advance(value, size);
        double standardized = standardized();
        if (band.sided().excursion(standardized) < band.limit()) {
            return Signal.NONE;
        }
        return standardized > 0 ? Signal.UP : Signal.DOWN;
    }

    @Override
    public final double score() {
        return band.sided().excursion(standardized());
    }

    @Override
    public final int scan(double[] values, int from, int to) {
        return scanTo(band.limit(), values, from, to);
    }

    @Override
    public final int scanTo(double level, double[] values, int from, int to) {
        for (int i = skipQuiet(level, values, from, to); i < to; i = skipQuiet(level, values, i + 1, to)) {
            advance(values[i], 1);
            if (score() >= level) {
                return i;
            }
        }
        return to;
    }

    @Override
    public final double lowerLimit() {
        return band.lower(inControl.mean(), spread());
    }

    @Override
    public final double upperLimit() {
        return band.upper(inControl.mean(), spread());
    }

    static void requireState(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException("These numbers are not a saved state of this chart");
        }
    }
}
