package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.SeriesRun;
import org.jspecify.annotations.Nullable;

/** Charts the scores of a model of the series, as single values with the baseline's mean and sd. */
final class SeriesFilter extends SampleFilter {
    private final SeriesRun run;
    private final SampleClock clock;

    SeriesFilter(InControl inControl, SeriesRun run, SampleClock clock) {
        super(inControl);
        this.run = run;
        this.clock = clock;
    }

    @Override
    double take(long index, @Nullable String label, double observed, double size, double[] exogenous) {
        inControl.deviation(observed, size);
        double score = run.next(observed, size, clock.place(index), clock.take(label));
        measured = inControl.mean() + (observed - run.expected());
        return charted(score);
    }

    private double charted(double score) {
        return inControl.mean() + inControl.sd() * score;
    }

    @Override
    double chartedSize(double size) {
        return 1;
    }

    @Override
    double against(double offset) {
        return charted(run.scoreAgainst(offset));
    }

    @Override
    double expected() {
        return run.expected();
    }

    @Override
    double toData(double charted) {
        return Double.isFinite(charted) ? run.valueOf((charted - inControl.mean()) / inControl.sd()) : charted;
    }

    @Override
    SeriesRun series() {
        return run;
    }

    @Override
    double[] save() {
        return run.save();
    }

    @Override
    void restore(double[] state) {
        run.restore(state);
    }
}
