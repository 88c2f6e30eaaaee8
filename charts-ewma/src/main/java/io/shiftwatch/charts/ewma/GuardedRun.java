package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** A run with a Shewhart limit beside it. A sample at that limit signals whatever the run's own is, so scores infinity. */
final class GuardedRun implements ScoredRun {
    private static final List<String> DETAILS = List.of("sample_sds");

    private final BandRun average;
    private final LimitBand guard;
    private double sample;

    GuardedRun(BandRun average, LimitBand guard) {
        this.average = average;
        this.guard = guard;
    }

    @Override
    public Signal update(double value, double size) {
        sample = average.inControl.standardize(value, size);
        Signal signal = average.update(value, size);
        if (!sampleSignals()) {
            return signal;
        }
        return sample > 0 ? Signal.UP : Signal.DOWN;
    }

    private boolean sampleSignals() {
        return guard.sided().excursion(sample) >= guard.limit();
    }

    @Override
    public double score() {
        return sampleSignals() ? Double.POSITIVE_INFINITY : average.score();
    }

    @Override
    public double statistic() {
        return average.statistic();
    }

    @Override
    public double lowerLimit() {
        return average.lowerLimit();
    }

    @Override
    public double upperLimit() {
        return average.upperLimit();
    }

    @Override
    public List<String> detailNames() {
        return DETAILS;
    }

    @Override
    public double detail(int index) {
        Objects.checkIndex(index, DETAILS.size());
        return sample;
    }

    @Override
    public void reset() {
        average.reset();
        sample = 0;
    }

    @Override
    public double[] save() {
        return DoubleStream.concat(DoubleStream.of(sample), Arrays.stream(average.save()))
                .toArray();
    }

    @Override
    public void restore(double[] state) {
        BandRun.requireState(state.length > 0 && Double.isFinite(state[0]));
        average.restore(Arrays.copyOfRange(state, 1, state.length));
        sample = state[0];
    }
}
