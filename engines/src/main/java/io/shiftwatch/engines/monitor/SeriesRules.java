package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Cause;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.SeriesRun;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lets the rules of a model of the series speak before the chart, and keeps a lone spike out of the chart's memory. */
final class SeriesRules {
    /** The part of the false alarms that these rules may raise. The chart is designed for the rest. */
    static final double SHARE = 0.25;

    /** The score that a spike has in the search for a change: enough to join a shift around it, and too little to make one. */
    static final double TAMED = 2;

    private final SeriesRun series;
    private final ChartRun chart;

    /** The chart's state before the last sample, if that was a spike. */
    private double @Nullable [] beforeSpike;

    private boolean newSpike;

    SeriesRules(SeriesRun series, ChartRun chart) {
        this.series = series;
        this.chart = chart;
    }

    boolean adoptsLevel(Signal said) {
        return series.adoptsLevel(said);
    }

    Optional<Cause> cause() {
        return series.cause();
    }

    private boolean finds(AlarmKind kind) {
        return series.signal() != Signal.NONE && series.cause().orElseThrow().kind() == kind;
    }

    boolean holdsChart() {
        return finds(AlarmKind.PATTERN);
    }

    /** Takes the sample before out of the chart if it was a spike that has not held, and tells whether it did. */
    boolean undoLoneSpike() {
        double[] state = beforeSpike;
        if (state == null || finds(AlarmKind.LEVEL)) {
            return false;
        }
        chart.restore(state);
        return true;
    }

    /** Charts the model's latest sample, and returns the signal of its rules or else the chart's. */
    Signal update(double value, Signal before) {
        beforeSpike = finds(AlarmKind.SPIKE) ? chart.save() : null;
        Signal charted = chart.update(value, 1);
        newSpike = isSpike() && series.signal() != before;
        return series.signal() != Signal.NONE ? series.signal() : charted;
    }

    /** Tells whether the last sample charted was a spike. */
    boolean isSpike() {
        return beforeSpike != null;
    }

    /** Tells whether it was one that began an alarm. */
    boolean isNewSpike() {
        return newSpike;
    }

    void save(TapeWriter out) {
        out.flag(newSpike);
        out.flag(beforeSpike != null);
        if (beforeSpike != null) {
            out.numbers(beforeSpike);
        }
    }

    void restore(TapeReader in) {
        newSpike = in.flag();
        beforeSpike = in.flag() ? in.finites() : null;
        if (beforeSpike != null) {
            // The chart refuses now what it could not take later.
            double[] state = chart.save();
            chart.restore(beforeSpike);
            chart.restore(state);
        }
    }
}
