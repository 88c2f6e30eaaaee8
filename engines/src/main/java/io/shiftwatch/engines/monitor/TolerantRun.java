package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Cause;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a chart so that a small shift counts as none. One copy takes the highest tolerated level for in control, and only
 * its rises signal. Another takes the lowest, and only its falls do. At any level between, each signals no more often
 * than that side of the plain chart does in control, so the two together keep its rate.
 */
final class TolerantRun implements ChartRun {
    /** Enough for a moving average to reach the in-control mean from a tolerated level. */
    private static final int SETTLING = 500;

    private final ChartRun plain;
    private final Copy upper;
    private final Copy lower;
    private final SampleFilter filter;
    private final boolean averages;
    private Signal signal = Signal.NONE;

    /**
     * One side's copy of the chart.
     *
     * @param run null if no shift that way is beyond the tolerated ones
     * @param offset what is taken off each sample, if the run does not start from the tolerated level itself
     */
    record Copy(@Nullable ChartRun run, double offset) {}

    /** {@code averages} tells whether the statistic is on the scale of the values. */
    TolerantRun(ChartRun plain, Copy upper, Copy lower, SampleFilter filter, boolean averages) {
        this.plain = plain;
        this.upper = upper;
        this.lower = lower;
        this.filter = filter;
        this.averages = averages;
        reset();
    }

    @Override
    public Signal update(double value, double size) {
        plain.update(value, size);
        boolean up = signals(upper, Signal.UP, value, size);
        boolean down = signals(lower, Signal.DOWN, value, size);
        signal = up && (!down || value >= filter.inControl.mean()) ? Signal.UP : down ? Signal.DOWN : Signal.NONE;
        return signal;
    }

    private boolean signals(Copy copy, Signal side, double value, double size) {
        ChartRun run = copy.run();
        if (run == null) {
            return false;
        }
        Signal said = run.update(copy.offset() == 0 ? value : filter.against(copy.offset()), size);
        if (said != side && said != Signal.NONE && !averages) {
            // Evidence for the other side would pile up without end, and hide this one's.
            run.reset();
        }
        return said == side;
    }

    private ChartRun of(Copy copy) {
        return Objects.requireNonNullElse(copy.run(), plain);
    }

    private ChartRun shown() {
        return signal == Signal.UP || (signal == Signal.NONE && of(upper).statistic() > 0) ? of(upper) : of(lower);
    }

    @Override
    public double statistic() {
        if (averages) {
            return plain.statistic();
        }
        double high = of(upper).statistic();
        double low = of(lower).statistic();
        if (signal != Signal.NONE) {
            return signal == Signal.UP ? high : low;
        }
        return Double.isFinite(plain.lowerLimit()) ? Math.max(0, high) + Math.min(0, low) : Math.min(high, low);
    }

    @Override
    public double lowerLimit() {
        return lower.run() == null ? Double.NEGATIVE_INFINITY : of(lower).lowerLimit();
    }

    @Override
    public double upperLimit() {
        return upper.run() == null ? Double.POSITIVE_INFINITY : of(upper).upperLimit();
    }

    /** Returns what to add to the upper limit, and take from the lower, once they are in the data's units. */
    double margin() {
        return averages ? upper.offset() : 0;
    }

    @Override
    public List<String> detailNames() {
        return plain.detailNames();
    }

    @Override
    public double detail(int index) {
        return (averages ? plain : shown()).detail(index);
    }

    @Override
    public Optional<Cause> cause() {
        return shown().cause();
    }

    @Override
    public void reset() {
        signal = Signal.NONE;
        plain.reset();
        for (Copy copy : List.of(upper, lower)) {
            ChartRun run = copy.run();
            if (run != null) {
                run.reset();
                for (int i = 0; averages && i < SETTLING; i++) {
                    run.update(filter.inControl.mean() - copy.offset(), 1);
                }
            }
        }
    }

    private List<ChartRun> runs() {
        return Stream.of(plain, upper.run(), lower.run())
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    public double[] save() {
        TapeWriter out = new TapeWriter().whole(signal == Signal.NONE ? 0 : signal == Signal.UP ? 1 : 2);
        runs().forEach(run -> out.numbers(run.save()));
        return out.allNumbers();
    }

    @Override
    public void restore(double[] state) {
        TapeReader in = new TapeReader(state, List.of());
        signal = List.of(Signal.NONE, Signal.UP, Signal.DOWN).get(in.upTo(2));
        runs().forEach(run -> run.restore(in.numbers()));
        in.end();
    }
}
