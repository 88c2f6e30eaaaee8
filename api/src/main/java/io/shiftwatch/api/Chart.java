package io.shiftwatch.api;

import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import java.util.Optional;
import java.util.function.Function;

/**
 * A configured control chart: immutable, and safe to share among threads. Its author says how the statistic moves on
 * one sample and when it signals; monitoring, simulated run lengths and design follow from that alone.
 */
public interface Chart {
    /**
     * Returns the chart that a recursion defines, with no run to write. Its statistic is the recursion's state. A sample of
     * another size counts as the one of size 1 that lies as many of its own standard deviations from the mean.
     */
    static Chart following(Function<InControl, Recursion> rule) {
        return new RecursionChart(rule);
    }

    /** Starts a run that has seen no sample. */
    ChartRun start(InControl inControl);

    /**
     * Describes the same rule, for samples of size 1, in a form that the exact engines can solve. A chart that
     * declares none is simulated.
     */
    default Optional<Structure> structure(InControl inControl) {
        return Optional.empty();
    }

    /** Says why a higher limit does not lengthen the in-control ARL without end, if it does not. */
    default Optional<Ceiling> ceiling() {
        return Optional.empty();
    }
}
