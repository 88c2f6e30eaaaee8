package io.shiftwatch.testkit;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Ceiling;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Measure;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** One configured chart, and the data that it is tried on. */
record ChartExample(Spec<Chart> spec, boolean counts) {
    private static final int LENGTH = 150;
    private static final int SUBGROUP = 8;
    /** Long enough to pass the sizes at which a chart with a long memory changes how it stores it. */
    private static final int LONG_LENGTH = 1100;

    /** Returns an in-control state in which a forgotten mean or sd shows. */
    InControl usual() {
        return counts ? InControl.of(4, 2) : charted(InControl.of(10, 2));
    }

    /** Returns in-control states in which a rule written in the data's units keeps its digits. */
    List<InControl> moderate() {
        return List.of(usual(), counts ? InControl.of(0.25, 0.5) : charted(InControl.STANDARD));
    }

    /** Returns every stream in the usual state, and a changing one in each of the others. */
    List<Trial> trials() {
        List<Trial> trials = new ArrayList<>();
        for (TestStream stream : TestStream.values()) {
            trials.add(trial(stream, usual(), stream == TestStream.NOISE ? LONG_LENGTH : LENGTH, 1));
        }
        trials.add(trial(TestStream.STEPS, moderate().get(1), LENGTH, 2));
        trials.add(
                trial(TestStream.STEPS, counts ? InControl.of(1e6, 1e3) : charted(InControl.of(1e9, 1e-3)), LENGTH, 3));
        return trials;
    }

    Trial trial(TestStream stream, InControl inControl, int length, long seed) {
        double[] values = counts ? stream.counts(inControl, length, seed) : stream.values(inControl, length, seed);
        if (measure().filter(measure -> measure.kind() == AlarmKind.SPREAD).isPresent() && inControl.mean() > 0) {
            // A measure of spread whose mean is positive is taken never to be negative.
            Arrays.setAll(values, i -> Math.abs(values[i]));
        }
        return new Trial(stream, inControl, values);
    }

    Optional<Measure> measure() {
        return ChartType.of(spec).measure();
    }

    /** Returns the state of what the chart is given, for observations in this one. */
    private InControl charted(InControl observations) {
        return measure()
                .map(measure -> measure.inControl(observations, Math.max(SUBGROUP, measure.leastCount())))
                .orElse(observations);
    }

    boolean hasLimit() {
        return spec.values().get(Parameter.LIMIT) instanceof Double;
    }

    /** Tells whether the ARL must rise with the limit. */
    boolean shouldRise() {
        return hasLimit() && spec.create().ceiling().filter(Ceiling::isPeak).isEmpty();
    }

    double limit() {
        return (Double) Objects.requireNonNull(spec.values().get(Parameter.LIMIT));
    }

    /** Returns the chart with its limit multiplied, unless its other parameters forbid that limit. */
    Optional<Chart> withLimitTimes(double factor) {
        try {
            return Optional.of(spec.with(Parameter.LIMIT, factor * limit()).create());
        } catch (ShiftwatchException e) {
            if (Check.isBadInput(e)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    boolean isScored() {
        return spec.create().start(usual()) instanceof ScoredRun;
    }

    @Override
    public String toString() {
        return spec.toString();
    }
}
