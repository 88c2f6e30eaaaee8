package io.shiftwatch.api;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A request for the limit that gives a chart a target in-control ARL, and perhaps for its best other parameters. */
public final class DesignRequest {
    private static final Range TARGETS = Range.above(1).atMost(1e15);

    private final Spec<Chart> chart;
    private final Spec<ProcessModel> process;
    private final double arl0;
    private final OptionalDouble optimizeFor;

    private DesignRequest(Spec<Chart> chart, Spec<ProcessModel> process, double arl0, OptionalDouble optimizeFor) {
        this.chart = chart;
        this.process = process;
        this.arl0 = TARGETS.check("The in-control ARL", arl0);
        this.optimizeFor = optimizeFor;
    }

    /** Asks for the limit of a chart, whose spec has none, for an average of {@code arl0} samples to a false alarm. */
    public static DesignRequest of(Spec<Chart> chart, Spec<ProcessModel> process, double arl0) {
        return new DesignRequest(chart, process, arl0, OptionalDouble.empty());
    }

    /** Also asks for the tunable parameters that the spec leaves open, chosen to detect this shift soonest. */
    public DesignRequest optimizedFor(double shift) {
        if (Range.any().check("The shift to optimize for", shift) == 0) {
            throw ShiftwatchException.badInput(
                    "The shift to optimize for cannot be 0. Give the smallest shift that matters, such as 1.");
        }
        return new DesignRequest(chart, process, arl0, OptionalDouble.of(shift));
    }

    /** Returns the chart, without its limit. */
    public Spec<Chart> chart() {
        return chart;
    }

    /** Returns the process. */
    public Spec<ProcessModel> process() {
        return process;
    }

    /** Returns the target in-control ARL, in samples. */
    public double arl0() {
        return arl0;
    }

    /** Returns the shift to detect soonest, in standard deviations, if the other parameters are wanted too. */
    public OptionalDouble optimizeFor() {
        return optimizeFor;
    }

    /** Returns the question of the chart's in-control run length at a candidate limit. */
    public ArlRequest at(double limit) {
        return ArlRequest.builder(chart.with(Parameter.LIMIT, limit), process).build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DesignRequest that
                && chart.equals(that.chart)
                && process.equals(that.process)
                && Double.compare(arl0, that.arl0) == 0
                && optimizeFor.equals(that.optimizeFor);
    }

    @Override
    public int hashCode() {
        return Objects.hash(chart, process, arl0, optimizeFor);
    }
}
