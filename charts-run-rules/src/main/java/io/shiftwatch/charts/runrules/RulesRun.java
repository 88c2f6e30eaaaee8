package io.shiftwatch.charts.runrules;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Cause;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A pass of some rules over a stream. Its statistic is the sample itself. Where several patterns end at one sample, the
 * rule with the lowest number gives the direction and the start, and the reason names them all.
 */
final class RulesRun implements ChartRun {
    /** The saved numbers before the memories: the last value, its size, and 1 if there has been a sample. */
    private static final int HEAD = 3;

    private final InControl inControl;
    private final Rule[] rules;
    private final double limit;
    private final int[] memories;
    private double lastValue;
    private double lastSize;

    /** NaN before the first sample, which so makes no step. */
    private double lastZ;

    RulesRun(InControl inControl, List<Rule> rules, double limit) {
        this.inControl = inControl;
        this.rules = rules.toArray(Rule[]::new);
        this.limit = limit;
        this.memories = new int[rules.size()];
        reset();
    }

    @Override
    public Signal update(double value, double size) {
        double z = inControl.standardize(value, size);
        int step = z > lastZ ? 1 : z < lastZ ? -1 : 0;
        lastValue = value;
        lastSize = size;
        lastZ = z;
        Signal signal = Signal.NONE;
        for (int i = 0; i < rules.length; i++) {
            memories[i] = rules[i].next(memories[i], z, step);
            signal = signal == Signal.NONE ? rules[i].signal(memories[i]) : signal;
        }
        return signal;
    }

    private IntStream complete() {
        return IntStream.range(0, rules.length).filter(i -> rules[i].signal(memories[i]) != Signal.NONE);
    }

    @Override
    public Optional<Cause> cause() {
        String reason = complete()
                .mapToObj(i -> rules[i].words(memories[i]) + " (rule " + rules[i].number() + ")")
                .collect(Collectors.joining(", and "));
        return complete()
                .boxed()
                .findFirst()
                .map(i -> Cause.of(
                        rules[i].number() == 1 ? AlarmKind.LEVEL : AlarmKind.PATTERN,
                        reason,
                        rules[i].span(memories[i])));
    }

    @Override
    public double statistic() {
        return lastValue;
    }

    @Override
    public double lowerLimit() {
        return inControl.mean() - limit * inControl.sd() / Math.sqrt(lastSize);
    }

    @Override
    public double upperLimit() {
        return inControl.mean() + limit * inControl.sd() / Math.sqrt(lastSize);
    }

    @Override
    public void reset() {
        lastValue = inControl.mean();
        lastSize = 1;
        lastZ = Double.NaN;
        Arrays.fill(memories, 0);
    }

    @Override
    public double[] save() {
        return DoubleStream.concat(
                        DoubleStream.of(lastValue, lastSize, Double.isNaN(lastZ) ? 0 : 1),
                        Arrays.stream(memories).asDoubleStream())
                .toArray();
    }

    @Override
    public void restore(double[] state) {
        if (state.length != HEAD + rules.length
                || (state[2] != 0 && state[2] != 1)
                || !IntStream.range(0, rules.length)
                        .allMatch(i ->
                                state[HEAD + i] == (int) state[HEAD + i] && rules[i].canHold((int) state[HEAD + i]))) {
            throw new IllegalArgumentException("These numbers are not a saved state of these rules");
        }
        try {
            double z = inControl.standardize(state[0], state[1]);
            lastZ = state[2] == 1 ? z : Double.NaN;
        } catch (ShiftwatchException notASample) {
            throw new IllegalArgumentException("These numbers are not a saved sample", notASample);
        }
        lastValue = state[0];
        lastSize = state[1];
        Arrays.setAll(memories, i -> (int) state[HEAD + i]);
    }
}
