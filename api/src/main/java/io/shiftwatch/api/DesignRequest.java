package io.shiftwatch.api;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A request for the limit that gives a chart a target in-control ARL, and perhaps for its best other parameters. */
public final class DesignRequest {
    private static final Range TARGETS = Range.above(1).atMost(1e15);

    private final Spec<Chart> chart;
    private final Spec<ProcessModel> process;
    private final double arl0;
    private final @Nullable Departure optimizeFor;
    private final @Nullable Estimation estimation;
    private final OptionalDouble guarantee;

    private DesignRequest(
            Spec<Chart> chart,
            Spec<ProcessModel> process,
            double arl0,
            @Nullable Departure optimizeFor,
            @Nullable Estimation estimation,
            OptionalDouble guarantee) {
        this.chart = chart;
        this.process = process;
        this.arl0 = TARGETS.check("The in-control ARL", arl0);
        this.optimizeFor = optimizeFor;
        this.estimation = estimation;
        this.guarantee = guarantee;
    }

    /**
     * Asks for the limit of a chart, whose spec has none, for an average of {@code arl0} samples to a false alarm. The
     * target is above 1 and at most 1e15.
     */
    public static DesignRequest of(Spec<Chart> chart, Spec<ProcessModel> process, double arl0) {
        return new DesignRequest(chart, process, arl0, null, null, OptionalDouble.empty());
    }

    /**
     * Also asks for the tunable parameters that the spec leaves open, chosen for the least ARL after this shift, in the
     * process's in-control standard deviations.
     */
    public DesignRequest optimizedFor(double shift) {
        return optimizedFor(Departure.ofShift(Range.any().check("The shift to optimize for", shift)));
    }

    /** As {@link #optimizedFor(double)}, for a change that may have a scale or a drift. */
    public DesignRequest optimizedFor(Departure departure) {
        if (departure.equals(Departure.NONE)) {
            throw ShiftwatchException.badInput(
                    "The shift to optimize for cannot be 0. Give the smallest shift that matters, such as 1.");
        }
        return new DesignRequest(chart, process, arl0, departure, estimation, guarantee);
    }

    /** Takes the mean and standard deviation from a baseline, and the target as the average over all such baselines. */
    public DesignRequest averagedOver(Estimation baseline) {
        return new DesignRequest(chart, process, arl0, optimizeFor, baseline, OptionalDouble.empty());
    }

    /**
     * Takes the mean and standard deviation from a baseline, and asks that this share of such baselines, from 0.001 to 0.999, reach the target (Gandy and Kvaløy, 2013). The design's in-control ARL is then the one that they reach.
     */
    public DesignRequest guaranteed(Estimation baseline, double share) {
        return new DesignRequest(
                chart,
                process,
                arl0,
                optimizeFor,
                baseline,
                OptionalDouble.of(ArlRequest.SHARES.check("The guarantee", share)));
    }

    /** Returns the request for the limit alone of another chart, with the same target. */
    @Internal
    public DesignRequest limitOf(Spec<Chart> other) {
        return new DesignRequest(other, process, arl0, null, estimation, guarantee);
    }

    /** Returns the baseline that the mean and standard deviation come from, if they are estimated. */
    public Optional<Estimation> estimation() {
        return Optional.ofNullable(estimation);
    }

    /** Returns the share of baselines that must reach the target, if it is not their average that must. */
    public OptionalDouble guarantee() {
        return guarantee;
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
        return optimizeFor == null ? OptionalDouble.empty() : OptionalDouble.of(optimizeFor.shift());
    }

    /**
     * Returns the whole change to detect soonest, if the other parameters are wanted too. An engine is never asked to
     * design in its own way for a scale or a drift.
     */
    public Optional<Departure> departure() {
        return Optional.ofNullable(optimizeFor);
    }

    /** Returns the question of the chart's in-control run length at a candidate limit. */
    public ArlRequest at(double limit) {
        ArlRequest.Builder question =
                ArlRequest.builder(chart.with(Parameter.LIMIT, limit), process).estimation(estimation);
        guarantee.ifPresent(question::reachedBy);
        return question.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DesignRequest that
                && chart.equals(that.chart)
                && process.equals(that.process)
                && Double.compare(arl0, that.arl0) == 0
                && Objects.equals(optimizeFor, that.optimizeFor)
                && Objects.equals(estimation, that.estimation)
                && guarantee.equals(that.guarantee);
    }

    @Override
    public int hashCode() {
        return Objects.hash(chart, process, arl0, optimizeFor, estimation, guarantee);
    }
}
