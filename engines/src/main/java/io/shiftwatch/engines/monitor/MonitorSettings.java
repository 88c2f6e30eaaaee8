package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.baseline.BaselineSamples;
import io.shiftwatch.engines.process.MeanFit;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** How to watch a stream. Immutable; each method that returns new settings refuses an invalid value as bad input. */
public final class MonitorSettings {
    /** The in-control ARL that a chart without a limit is designed for, unless another is set. */
    public static final double DEFAULT_ARL0 = 370;

    /** The length of a new baseline after an alarm, if no first baseline or other setting gives one. */
    static final int DEFAULT_REBASELINE = 25;

    /** The confidence of a change point's range, unless another is set. */
    public static final double DEFAULT_CONFIDENCE = 0.95;

    private final List<Spec<Chart>> charts;
    /** The process before a given mean completed it. */
    private final Spec<ProcessModel> open;

    private final SettingValues values;

    private MonitorSettings(List<Spec<Chart>> charts, Spec<ProcessModel> open, SettingValues values) {
        this.charts = charts;
        this.open = open;
        this.values = values;
    }

    private MonitorSettings with(Consumer<SettingValues> change) {
        SettingValues copy = values.copy();
        change.accept(copy);
        return new MonitorSettings(charts, open, copy);
    }

    /**
     * Returns settings for a chart, with or without its limit, on data that follow a process while in control. A
     * complete process of counts, such as {@code poisson:mean=4}, gives the mean and sd, so it takes no baseline.
     */
    public static MonitorSettings of(Spec<Chart> chart, Spec<ProcessModel> process) {
        boolean counts = isOfCounts(process);
        Conflicts.checkChart(chart, process);
        InControl known =
                counts && neededFit(process).isEmpty() ? process.create().inControl() : null;
        return new MonitorSettings(List.of(chart), process, new SettingValues(process))
                .with(next -> next.known = known);
    }

    /** Tells whether a process, whose spec may await a baseline, is one of counts. */
    @Internal
    public static boolean isOfCounts(Spec<ProcessModel> process) {
        return process.type().isForCounts()
                || (neededFit(process).isEmpty() && process.create().isCount());
    }

    static Optional<ProcessFit> neededFit(Spec<ProcessModel> process) {
        return process.type() instanceof ProcessType type
                ? type.fit().filter(fit -> fit.isNeeded(process))
                : Optional.empty();
    }

    /** Sets the average number of samples to a false alarm that a chart without a limit is designed for. */
    public MonitorSettings withArl0(double samples) {
        double checked = DesignRequest.of(chart(), process(), samples).arl0();
        return with(next -> {
            next.arl0 = OptionalDouble.of(checked);
            next.fleetArl0 = OptionalDouble.empty();
            next.streams = OptionalLong.empty();
        });
    }

    /**
     * Sets a budget for many streams together, in place of {@link #withArl0}: on average one false alarm in so many
     * rounds, where a round is one sample from every stream. Each stream is designed for an in-control ARL of
     * {@code rounds * streams}. Rates add up, so the streams need not be independent. The budget holds as far as
     * {@link MonitorPlan#expectedFalseAlarms} does. A chart that must be simulated reaches a product of a million at
     * most, and is refused beyond that when it is designed.
     */
    public MonitorSettings withFleetArl0(double rounds, long streams) {
        Range.above(1).check("The number of rounds to a false alarm", rounds);
        double product = rounds * Range.atLeast(1).check("The number of streams", (double) streams);
        Range.above(1).atMost(1e15).check("The number of rounds times the number of streams", product);
        return withArl0(product).with(next -> {
            next.fleetArl0 = OptionalDouble.of(rounds);
            next.streams = OptionalLong.of(streams);
        });
    }

    /**
     * Estimates the mean and standard deviation from this many first samples, from 2 to a million, in place of any that
     * were given.
     */
    public MonitorSettings withBaseline(int samples) {
        OptionalInt length = checkedLength(samples);
        if (isOfCounts(open) && neededFit(open).isEmpty()) {
            throw ShiftwatchException.badInput(
                    process() + " already sets the in-control mean. Give either that mean or a baseline, not both.");
        }
        return with(next -> {
            next.process = open;
            next.baseline = length;
            next.known = null;
        });
    }

    private static OptionalInt checkedLength(int samples) {
        if (samples < 2) {
            throw ShiftwatchException.badInput("A baseline of " + samples + " is too short: it takes at least 2 samples"
                    + " to see how much they vary, and " + Baseline.USUAL_LEAST + " or more are better.");
        }
        if (samples > BaselineSamples.MOST_VALUES) {
            throw ShiftwatchException.badInput("A baseline of " + samples + " is too long: it holds at most "
                    + BaselineSamples.MOST_VALUES + " values.");
        }
        return OptionalInt.of(samples);
    }

    /** Chooses how baselines estimate the sd. The default is pooled for subgroups, and otherwise the moving range. */
    public MonitorSettings withSigma(Sigma sigma) {
        if (isOfCounts(process()) && sigma != Sigma.LANEY) {
            throw ShiftwatchException.badInput(
                    "The sd of " + process().id()
                            + " counts follows from their mean, so there is no sigma estimator to choose. Leave it out, or choose laney.");
        }
        return with(next -> next.sigma = sigma);
    }

    /** Leaves every sample with one of these labels (or numbers, if it has no label) out of a baseline's estimates. */
    public MonitorSettings withExcluded(Collection<String> labels) {
        return with(next -> next.excluded = Collections.unmodifiableSet(new LinkedHashSet<>(labels)));
    }

    /** Chooses what follows a signal. The default is {@link AfterAlarm#CONTINUE}. */
    public MonitorSettings withAfterAlarm(AfterAlarm action) {
        return with(next -> next.afterAlarm = action);
    }

    /**
     * Sets the number of samples in each new baseline under {@link AfterAlarm#REBASELINE}. The default is the first
     * one's, or 25 if the mean and sd were given.
     */
    public MonitorSettings withRebaselineLength(int samples) {
        return with(next -> next.rebaselineLength = checkedLength(samples));
    }

    /**
     * Says that counts will come with exposures. A given mean is then a rate, which may be far from any count, so the
     * design waits for the first sample's exposure.
     */
    public MonitorSettings withExposures() {
        return with(next -> next.sized = true);
    }

    /** Leaves the design to each monitor. It saves the work in a plan that will only resume, since a state has its own. */
    @Internal
    public MonitorSettings withLateDesign() {
        return with(next -> next.late = true);
    }

    boolean designsLate() {
        return values.late;
    }

    /** Sets the confidence, between 0 and 1, of the range that each alarm gives for its change point. */
    public MonitorSettings withConfidence(double level) {
        double checked = Range.above(0).below(1).check("The confidence", level);
        return with(next -> next.confidence = checked);
    }

    /** Dates each change by the likelier of a rise and a fall, or only by a step in its alarm's direction. */
    public MonitorSettings withDatingBothWays(boolean wanted) {
        return with(next -> next.bothWays = wanted);
    }

    boolean datesBothWays() {
        return values.bothWays;
    }

    /** Names the variables that will come with each value, in {@link Monitor#updateExogenous}, for the process to fit. */
    public MonitorSettings withExogenous(List<String> names) {
        if (Set.copyOf(names).size() < names.size()) {
            throw ShiftwatchException.badInput("An exogenous variable is named twice in " + names + ". Keep one.");
        }
        return with(next -> next.exogenous = List.copyOf(names));
    }

    /** Names the entries of each sample, in {@link Monitor#updateVector}, for a chart of several variables. */
    public MonitorSettings withVariables(List<String> names) {
        return with(next -> next.variables = VectorConflicts.checked(names));
    }

    /** Widens the limit until this share of baselines like the stream's own, from 0.001 to 0.999, reach the target ARL. */
    public MonitorSettings withGuarantee(double share) {
        double checked = Range.atLeast(0.001).atMost(0.999).check("The guarantee", share);
        return with(next -> next.guarantee = OptionalDouble.of(checked));
    }

    /** Has every shift up to this size, in the data's units, count as none: it raises alarms no faster than the target allows. */
    public MonitorSettings withMinShift(double size) {
        return with(next -> next.minShift = MinShift.of(size, false));
    }

    /** As {@link #withMinShift}, for a share of the in-control mean, such as 0.05. */
    public MonitorSettings withMinShiftShare(double share) {
        return with(next -> next.minShift = MinShift.of(share, true));
    }

    /** Returns the size in the data's units up to which a shift from this state counts as none, or 0. */
    public double minShift(InControl state) {
        return values.minShift.inDataUnits(state);
    }

    MinShift minShift() {
        return values.minShift;
    }

    /** Gives the in-control mean and standard deviation of one observation, in data units, in place of a baseline. */
    public MonitorSettings withKnown(double mean, double sd) {
        InControl given = InControl.of(mean, sd);
        return knowing(completed(mean), given);
    }

    /** Gives the in-control mean of counts, in place of a baseline. Their standard deviation follows from it. */
    public MonitorSettings withKnownMean(double mean) {
        if (!isOfCounts(process())) {
            throw ShiftwatchException.badInput(
                    "The mean alone will do only for counts. Give the sd too, or a process such as poisson.");
        }
        Spec<ProcessModel> complete = completed(Range.above(0).check("The mean of counts", mean));
        InControl implied = complete.create().inControl();
        if (neededFit(open).isEmpty() && implied.mean() != mean) {
            throw ShiftwatchException.badInput(
                    "The mean is given twice, as " + Numbers.exact(mean) + " and by " + process() + ". Keep one.");
        }
        return knowing(complete, implied);
    }

    private MonitorSettings knowing(Spec<ProcessModel> complete, InControl state) {
        return with(next -> {
            next.process = complete;
            next.baseline = OptionalInt.empty();
            next.known = state;
        });
    }

    private Spec<ProcessModel> completed(double mean) {
        return neededFit(open).flatMap(needed -> MeanFit.of(open, mean)).orElse(open);
    }

    /**
     * Adds a chart that watches the same samples, such as one for the spread beside one for the level. The charts without
     * a limit get equal ARLs, such that the first false alarm of any chart comes at the target.
     */
    public MonitorSettings withAnotherChart(Spec<Chart> chart) {
        Conflicts.checkChart(chart, open);
        return new MonitorSettings(
                Stream.concat(charts.stream(), Stream.of(chart)).toList(), open, values);
    }

    MonitorSettings alone(Spec<Chart> chart) {
        return new MonitorSettings(List.of(chart), open, values);
    }

    /** Returns the first chart as it was given. */
    public Spec<Chart> chart() {
        return charts.get(0);
    }

    /** Returns all the charts as they were given. */
    public List<Spec<Chart>> charts() {
        return charts;
    }

    /** Returns the process, which may leave parameters to be fitted to the baseline. */
    public Spec<ProcessModel> process() {
        return values.process;
    }

    /** Returns the rounds to a false alarm in any stream, if a fleet's budget was set. */
    public OptionalDouble fleetArl0() {
        return values.fleetArl0;
    }

    /** Returns the number of streams that share a fleet's budget, if one was set. */
    public OptionalLong streams() {
        return values.streams;
    }

    /** Returns one stream's target in-control ARL, if it or a fleet's budget was set. */
    public OptionalDouble arl0() {
        return values.arl0;
    }

    double target() {
        return values.arl0.orElse(DEFAULT_ARL0);
    }

    /** Gives each chart the limit that custom does, if it declares one and nothing asks for a design. */
    MonitorSettings withConventionalLimit() {
        return values.arl0.isEmpty() && values.guarantee.isEmpty()
                ? new MonitorSettings(
                        charts.stream().map(ChartProbe::byConvention).toList(), open, values)
                : this;
    }

    /** Returns the share of baselines that must reach the target, if one was set. */
    public OptionalDouble guarantee() {
        return values.guarantee;
    }

    /** Returns the number of samples in the baseline, if one was set. */
    public OptionalInt baseline() {
        return values.baseline;
    }

    /** Returns the in-control mean and standard deviation, if they were given. */
    public Optional<InControl> known() {
        return Optional.ofNullable(values.known);
    }

    /** Returns the estimator of the standard deviation, if one was chosen. */
    public Optional<Sigma> sigma() {
        return Optional.ofNullable(values.sigma);
    }

    boolean isLaney() {
        return values.sigma == Sigma.LANEY;
    }

    /** Returns the labels that baselines leave out. */
    public Set<String> excluded() {
        return values.excluded;
    }

    /** Returns what follows a signal. */
    public AfterAlarm afterAlarm() {
        return values.afterAlarm;
    }

    /** Returns the length of a baseline after an alarm, if one was set. */
    public OptionalInt rebaselineLength() {
        return values.rebaselineLength;
    }

    /** Returns the confidence of a change point's range. */
    public double confidence() {
        return values.confidence;
    }

    /** Returns the names of the exogenous variables. */
    public List<String> exogenous() {
        return values.exogenous;
    }

    /** Returns the names of a vector's entries, or none if the samples are not vectors. */
    public List<String> variables() {
        return values.variables;
    }

    /** Tells whether counts were said to come with exposures. */
    public boolean hasExposures() {
        return values.sized;
    }
}
