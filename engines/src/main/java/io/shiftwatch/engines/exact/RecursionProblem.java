package io.shiftwatch.engines.exact;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.structure.CusumPair;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.Thresholds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A recursion with the distributions that one request runs it on.
 *
 * @param changeAt the first shifted sample, or 0 for the steady state
 * @param drift the distribution of each changed sample, from 1, if they differ; {@code shifted} has the first
 */
record RecursionProblem(
        RecursionStep shifted,
        RecursionStep inControl,
        int changeAt,
        CarryKinks kinks,
        Optional<IntFunction<Distribution>> drift) {
    static final String NEEDS_DISTRIBUTION = "it needs a process of independent observations with a known distribution";

    static final String NO_CHANGE_POINT =
            "the change-point estimate depends on the whole run, which only simulation follows";

    /** A generous bound on the ARL's relative change when a limit moves by one step's standard deviation. */
    static final double SENSITIVITY = 10;

    private static final int LONGEST_SETTLING = 1 << 24;

    /** The level whose made-up barriers end the search for kinks. The state as good as never passes them. */
    private static final int KINK_DEPTH = 3;

    /** Returns the request's recursion, or the two of a CUSUM pair, or none if the chart or process does not say enough. */
    static List<RecursionProblem> of(ArlRequest request, @Nullable Structure structure) {
        Optional<Distribution> shifted = request.distributionAt(1);
        if (shifted.isEmpty()) {
            return List.of();
        }
        int changeAt = request.steadyState() ? 0 : request.changeAt();
        Distribution before = changeAt == 1
                ? shifted.get()
                : request.baseProcess().distribution(0).orElseThrow();
        Optional<IntFunction<Distribution>> drift = request.departure().drift() == 0
                ? Optional.empty()
                : Optional.of(sample -> request.distributionAt(sample).orElseThrow());
        List<RecursionProblem> problems = new ArrayList<>(2);
        for (Recursion rule : recursions(structure)) {
            problems.add(new RecursionProblem(
                            new RecursionStep(rule, shifted.get()),
                            new RecursionStep(rule, before),
                            changeAt,
                            CarryKinks.NONE,
                            drift)
                    .withKinks());
        }
        return problems;
    }

    private RecursionProblem withKinks() {
        if (rule().decay().isPresent()) {
            return this;
        }
        StateSpan eventual = span(rule().limits(), KINK_DEPTH);
        StateSpan first = span(rule().limitsAt(1), KINK_DEPTH);
        double low = Math.min(eventual.low(), first.low());
        double high = Math.max(eventual.high(), first.high());
        return Double.isFinite(high - low)
                ? new RecursionProblem(
                        shifted, inControl, changeAt, CarryKinks.between(rule(), low, high, spread()), drift)
                : this;
    }

    static List<Recursion> recursions(@Nullable Structure structure) {
        if (structure instanceof Recursion rule) {
            return List.of(rule);
        }
        if (structure instanceof CusumPair pair) {
            return List.of(pair.upper(), pair.lower());
        }
        return structure instanceof Thresholds band
                ? List.of(Recursion.linear(0, 1, 0).limits(band).build())
                : List.of();
    }

    boolean isSteady() {
        return changeAt == 0;
    }

    /** Tells whether a mean that keeps rising, or falling, stays among the states that a grid covers. */
    boolean spansDrift(double direction) {
        return direction * rule().gain() > 0
                ? Double.isFinite(rule().limits().upper())
                : Double.isFinite(Math.max(rule().floor(), rule().limits().lower()));
    }

    RecursionStep step(boolean afterShift) {
        return afterShift ? shifted : inControl;
    }

    Recursion rule() {
        return shifted.rule();
    }

    StateSpan span(Thresholds limits, int level) {
        return StateSpan.of(List.of(shifted, inControl), limits, level);
    }

    /** Returns the standard deviation of the narrowest step, the length that a grid must resolve. */
    double spread() {
        return Math.min(shifted.spread(), inControl.spread());
    }

    /** Returns the width of the state's ordinary range, in steps. */
    double steps() {
        double eventual = span(rule().limits(), 0).bulkWidth();
        return (!limitsVary()
                        ? eventual
                        : Math.max(eventual, span(rule().limitsAt(1), 0).bulkWidth()))
                / spread();
    }

    boolean limitsVary() {
        return !isSteady() && gap(1) > 0;
    }

    /** Returns the first sample from which the limits lie within the given number of steps of their eventual values. */
    int settlingTime(double steps) {
        if (isSteady() || gap(1) <= steps) {
            return 1;
        }
        int unsettled = 1;
        int settled = LONGEST_SETTLING;
        while (settled - unsettled > 1) {
            int middle = Math.min(2 * unsettled, (unsettled + settled) / 2);
            if (gap(middle) <= steps) {
                settled = middle;
            } else {
                unsettled = middle;
            }
        }
        return settled;
    }

    private double gap(int sample) {
        Thresholds now = rule().limitsAt(sample);
        Thresholds eventual = rule().limits();
        return Math.max(gap(now.lower(), eventual.lower()), gap(now.upper(), eventual.upper())) / spread();
    }

    private static double gap(double a, double b) {
        return a == b ? 0 : Math.max(0, Math.abs(a - b) - 4 * Math.ulp(b));
    }
}
