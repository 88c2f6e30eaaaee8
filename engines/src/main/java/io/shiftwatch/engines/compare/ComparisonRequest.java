package io.shiftwatch.engines.compare;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Departure;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.monitor.ChartedSamples;
import io.shiftwatch.engines.selection.EngineChoice;
import java.util.List;

/** Which charts to compare, and on what terms. Immutable; an invalid value is refused as bad input. */
public final class ComparisonRequest {
    private static final List<Double> USUAL_SHIFTS = List.of(0.25, 0.5, 1.0, 1.5, 2.0, 3.0);

    private static final List<Double> USUAL_SCALES = List.of(1.25, 1.5, 2.0, 3.0);

    private final List<Spec<Chart>> charts;
    private final Spec<ProcessModel> process;
    private final int subgroupSize;
    private final double arl0;
    private final List<Departure> departures;
    private final boolean steadyState;
    private final String engine;

    private ComparisonRequest(
            List<Spec<Chart>> charts,
            Spec<ProcessModel> process,
            int subgroupSize,
            double arl0,
            List<Departure> departures,
            boolean steadyState,
            String engine) {
        this.charts = charts;
        this.process = process;
        this.subgroupSize = subgroupSize;
        this.arl0 = arl0;
        this.departures = departures;
        this.steadyState = steadyState;
        this.engine = engine;
    }

    /**
     * Asks to compare two or more charts at an in-control ARL, over shifts from 0.25 to 3 that are there from the first
     * sample. Charts that are all for the spread get scales from 1.25 to 3 instead. A chart's {@code limit}, if it
     * has one, is replaced.
     */
    public static ComparisonRequest of(List<Spec<Chart>> charts, Spec<ProcessModel> process, double arl0) {
        if (charts.size() < 2) {
            throw ShiftwatchException.badInput("A comparison takes at least two charts. Add another.");
        }
        double checked = DesignRequest.of(charts.get(0), process, arl0).arl0();
        return new ComparisonRequest(List.copyOf(charts), process, 1, checked, List.of(), false, EngineChoice.AUTO)
                .withDepartures(
                        charts.stream().allMatch(chart -> ChartType.of(chart).kind() == AlarmKind.SPREAD)
                                ? USUAL_SCALES.stream()
                                        .map(Departure.NONE::withScale)
                                        .toList()
                                : USUAL_SHIFTS.stream().map(Departure::ofShift).toList());
    }

    /** Sets the shifts, in standard deviations. A repeated shift counts once, and 0 is shown but not ranked. */
    public ComparisonRequest withShifts(List<Double> standardDeviations) {
        return withDepartures(
                standardDeviations.stream().map(Departure::ofShift).toList());
    }

    /** As {@link #withShifts}, for changes that may have a scale or a drift. */
    public ComparisonRequest withDepartures(List<Departure> changes) {
        if (changes.stream().allMatch(Departure.NONE::equals)) {
            throw ShiftwatchException.badInput("A comparison needs a shift other than 0, such as 0.5,1,2.");
        }
        return new ComparisonRequest(
                charts, process, subgroupSize, arl0, changes.stream().distinct().toList(), steadyState, engine);
    }

    /** Lets each shift come after a long run without a signal, or not. The calibration stays the same. */
    public ComparisonRequest withSteadyState(boolean wanted) {
        return new ComparisonRequest(charts, process, subgroupSize, arl0, departures, wanted, engine);
    }

    /** Makes each sample a subgroup of so many observations. A shift is then in the standard deviations of their mean. */
    public ComparisonRequest withSubgroupSize(int size) {
        return new ComparisonRequest(
                charts, process, ChartedSamples.checkedSize(size), arl0, departures, steadyState, engine);
    }

    /** Returns the number of observations in a sample. */
    public int subgroupSize() {
        return subgroupSize;
    }

    /**
     * Calibrates and ranks every chart with one engine, and not each with its best. If that engine is a paper's formula,
     * the comparison also holds the true values.
     */
    public ComparisonRequest withEngine(String id) {
        return new ComparisonRequest(charts, process, subgroupSize, arl0, departures, steadyState, id);
    }

    /** Returns the engine's id, or {@code auto}. */
    public String engine() {
        return engine;
    }

    /** Returns the charts as they were given. */
    public List<Spec<Chart>> charts() {
        return charts;
    }

    /** Returns the process. */
    public Spec<ProcessModel> process() {
        return process;
    }

    /** Returns the target in-control ARL, in samples. */
    public double arl0() {
        return arl0;
    }

    /** Returns the shift of each departure, in standard deviations. */
    public List<Double> shifts() {
        return departures.stream().map(Departure::shift).toList();
    }

    /** Returns the changes that the charts are tried on. */
    public List<Departure> departures() {
        return departures;
    }

    /** Tells whether the shifts come in the conditional steady state. */
    public boolean steadyState() {
        return steadyState;
    }
}
