package io.shiftwatch.api.structure;

import java.util.Arrays;
import java.util.List;

/**
 * A chart with finitely many states, that asks of an observation only in which zone it lies. Run rules are such a chart.
 * The edges cut the line into zones, and each edge is a zone of its own, which matters for counts. A state is any number
 * from 0 up, and a run begins in state 0.
 */
public final class ZoneAutomaton implements Structure {
    /** What a step returns if the chart signals. */
    public static final long SIGNAL = -1;

    private final List<Double> edges;
    private final Step step;

    /** How the state moves. */
    @FunctionalInterface
    public interface Step {
        /** Returns the next state, or {@link #SIGNAL}. It must be the same for every value in a zone. */
        long next(long state, double value);
    }

    private ZoneAutomaton(List<Double> edges, Step step) {
        this.edges = edges;
        this.step = step;
    }

    /** Describes a chart by its step and its edges, which are finite and in the data's units. */
    public static ZoneAutomaton of(Step step, double... edges) {
        if (edges.length == 0 || !Arrays.stream(edges).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("Zones need one or more finite edges: " + Arrays.toString(edges));
        }
        return new ZoneAutomaton(
                Arrays.stream(edges)
                        .map(edge -> edge + 0.0)
                        .sorted()
                        .distinct()
                        .boxed()
                        .toList(),
                step);
    }

    /** Returns the edges, in rising order. */
    public List<Double> edges() {
        return edges;
    }

    /** Returns the state after an observation, or {@link #SIGNAL}. */
    public long next(long state, double value) {
        return step.next(state, value);
    }
}
