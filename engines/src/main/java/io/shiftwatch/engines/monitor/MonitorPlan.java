package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Ceiling;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.baseline.BaselineEstimator;
import io.shiftwatch.engines.process.SampleKind;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settings with their chart designed. Immutable and safe to share: one plan starts a monitor for each stream.
 *
 * <p>The design differs from stream to stream if the process is fitted to the baseline (as {@code poisson} without its
 * mean is), under a guarantee, if the chart has a parameter in the data's units or takes a measure, with several charts, or for exposures or subgroups of a
 * process that is not normal. A monitor then gets its design when its chart starts, for which the host must still be
 * open, and {@link Monitor#plan()} returns it from then on. Streams that need the same design or run length share one
 * computation.
 */
public final class MonitorPlan {
    private static final int LONGEST_DEFAULT_BASELINE = 500;

    /** The number of samples beyond which a series' length no longer changes its default baseline. */
    @Internal
    public static final int READ_AHEAD = 4 * LONGEST_DEFAULT_BASELINE;

    private final PlanTemplate template;
    private final StreamDesign stream;

    /** With several charts there is a plan for each, and the template and stream are the first's. */
    private final List<MonitorPlan> several;

    private final @Nullable SharedBudget budget;

    private MonitorPlan(PlanTemplate template, StreamDesign stream) {
        this.template = template;
        this.stream = stream;
        this.several = List.of();
        this.budget = null;
    }

    private MonitorPlan(SharedBudget budget, List<MonitorPlan> several) {
        this.template = several.get(0).template;
        this.stream = several.get(0).stream;
        this.several = List.copyOf(several);
        this.budget = budget;
    }

    /** Plans with a designer, called now if the chart lacks its limit, and an evaluator for {@link #falseAlarms}. */
    @Internal
    public static MonitorPlan of(
            MonitorSettings given,
            Function<DesignRequest, Design> designer,
            Function<ArlRequest, RunLength> evaluator) {
        MonitorSettings settings = given.withConventionalLimit();
        VectorConflicts.check(settings);
        boolean single = settings.charts().size() == 1;
        List<MonitorPlan> parts = new ArrayList<>();
        for (Spec<Chart> chart : settings.charts()) {
            MonitorSettings own = single ? settings : settings.alone(chart);
            PlanTemplate template = new PlanTemplate(own, new SharedWork(own, designer, evaluator));
            Conflicts.checkCharts(settings, template.isSeries());
            parts.add(new MonitorPlan(
                    template,
                    StreamDesign.first(template, template.shared()::design, settings.designsLate() || !single)));
        }
        return single
                ? parts.get(0)
                : new MonitorPlan(new SharedBudget(settings, parts, new JointRate(evaluator)), parts);
    }

    /** Starts a monitor for a stream of unknown length. The settings must give a baseline, or the mean and sd. */
    public Monitor start() {
        if (needsLength()) {
            throw ShiftwatchException.badInput(
                    "A stream of unknown length has no default baseline. Give its length" + given(", or ") + ".");
        }
        return settings()
                .known()
                .map(known -> new Monitor(this, Baseline.known(known)))
                .orElseGet(() -> new Monitor(this, settings().baseline().orElseThrow(), 0));
    }

    /**
     * Starts a monitor for a series of known length. Unless the settings say otherwise, the baseline is the series'
     * first quarter, rounded down, but at least 20 and at most 500 samples.
     * To see a season twice, a process may take up to half of the series and 1,000 samples.
     */
    public Monitor start(long samples) {
        if (!needsLength()) {
            return start();
        }
        if (samples < Baseline.USUAL_LEAST) {
            throw ShiftwatchException.badInput("Too few samples: the default baseline takes " + Baseline.USUAL_LEAST
                    + " and the data have " + samples + ". Choose a shorter baseline" + given(", or give ") + ".");
        }
        return new Monitor(
                this,
                (int) Math.max(Baseline.USUAL_LEAST, Math.min(LONGEST_DEFAULT_BASELINE, samples / 4)),
                (int) Math.min(READ_AHEAD, samples) / 2);
    }

    /**
     * Returns a monitor that goes on where a saved one stopped, with the limit that it had. A state that is damaged, or
     * was made with other settings than those of dating, is refused as bad input.
     */
    public Monitor resume(MonitorState state) {
        SavedSettings.check(state.settings(), this);
        try {
            return Monitor.restore(this, new TapeReader(state.numbers(), state.texts()));
        } catch (IllegalArgumentException | IndexOutOfBoundsException damage) {
            throw MonitorState.damaged(damage);
        } catch (ShiftwatchException refusal) {
            throw refusal.isBadInput() ? MonitorState.damaged(refusal) : refusal;
        }
    }

    void save(TapeWriter out) {
        parts().forEach(part -> SavedDesign.write(out.number(part.sampleSize()), part.stream.design()));
    }

    /** Retraces the steps to a stream's saved plan, whose chart started from this baseline if it has started. */
    MonitorPlan restore(TapeReader in, @Nullable Baseline baseline) {
        if (budget != null) {
            List<MonitorPlan> restored = new ArrayList<>();
            budget.blanks().forEach(blank -> restored.add(blank.restore(in, baseline)));
            return new MonitorPlan(budget, restored);
        }
        double size = in.number();
        in.require(kind().observations(size) > 0);
        Optional<Design> saved = SavedDesign.read(in, template.shared());
        // The saved design answers for the designer, so that the limit cannot drift.
        Function<DesignRequest, Design> designer =
                request -> saved.orElseGet(() -> template.shared().design(request));
        StreamDesign first = StreamDesign.first(
                template,
                designer,
                saved.isEmpty() && ChartProbe.lacksLimit(settings().chart()));
        return with(
                baseline == null
                        ? first
                        : baseline.size() == 0
                                ? first.forKnown(template, designer, baseline, size)
                                : first.after(template, designer, baseline));
    }

    private String given(String lead) {
        return settings().variables().isEmpty() ? lead + Conflicts.given(isForCounts()) : "";
    }

    /** Tells whether the baseline is left to its default, so that only {@link #start(long)} will do. */
    public boolean needsLength() {
        return settings().known().isEmpty() && settings().baseline().isEmpty();
    }

    /** Returns the settings. */
    public MonitorSettings settings() {
        return budget == null ? template.settings() : budget.settings();
    }

    /** Returns the process, with whatever has been fitted to a baseline. */
    public Spec<ProcessModel> process() {
        return stream.process();
    }

    /** Tells whether the samples are counts. */
    public boolean isForCounts() {
        return kind().isCounts();
    }

    /** Returns the charts that run, with their limits unless the design awaits a stream. */
    public List<Spec<Chart>> charts() {
        return parts().stream().map(MonitorPlan::chart).toList();
    }

    /**
     * Returns a plan for each chart, with its own design and its own false alarms. With one chart that is this plan. The
     * parts of several are for reading: start monitors from the whole.
     */
    public List<MonitorPlan> parts() {
        return budget == null ? List.of(this) : several;
    }

    /** Returns the first chart that runs, with its limit unless the design awaits a baseline. */
    public Spec<Chart> chart() {
        return stream.spec();
    }

    /** Returns the first chart's design, unless the chart came with its limit or the design awaits a baseline. */
    public Optional<Design> design() {
        return Optional.ofNullable(stream.design());
    }

    /**
     * Computes the in-control run length of all the charts together, with the chance of a false alarm within a number of charted samples.
     * It takes the baseline's mean and standard deviation to be the true ones.
     * Under a model of the series it is an approximation, for the chart and the model's rules together, and if the chart
     * was designed it is what the {@link #guarantee()} reaches. Under a least shift it is a bound for any shift up to that.
     */
    public RunLength falseAlarms(long samples) {
        if (budget != null) {
            return budget.falseAlarms(
                    several, stream.inControl().within(samples).build().within().orElseThrow());
        }
        if (template.isSeries()) {
            return withRules(samples);
        }
        return template.shared().runLength(stream.inControl().within(samples).build());
    }

    /**
     * Returns the false alarms to expect in a number of charted samples, of one stream or of all that have this design:
     * the samples over the in-control ARL. That is the long-run count for a chart that restarts after each alarm. One
     * that continues may signal again before it settles, and so raises more. A baseline's estimates are taken to be
     * exact, except under a guarantee, where the ARL is the guaranteed one.
     */
    public Estimate expectedFalseAlarms(long samples) {
        Range.atLeast(0).check("The number of samples", (double) samples);
        if (budget != null) {
            return FleetBudget.expected(samples, budget.arl(several));
        }
        return FleetBudget.expected(samples, (template.isSeries() ? withRules(samples) : ofChart()).arl());
    }

    RunLength ofChart() {
        return design().map(Design::inControl)
                .orElseGet(() -> template.shared().runLength(stream.inControl().build()));
    }

    /** Returns the in-control ARL that a model's own rules must keep: their share of the target, or of a given chart's rate. */
    double rulesArl0() {
        Estimate arl = ofChart().arl();
        double whole = design().isPresent()
                ? settings().target()
                : arl.isKnown() ? arl.value() : arl.atLeast().orElse(settings().target());
        return whole / SeriesRules.SHARE;
    }

    private RunLength withRules(long samples) {
        RunLength chart = ofChart();
        double rate =
                1 / rulesArl0() + 1 / (chart.arl().isKnown() ? chart.arl().value() : SeriesRules.SHARE * rulesArl0());
        return RunLength.builder(chart.engine(), Estimate.approximation(1 / rate))
                .alarmProbability(Estimate.approximation(-Math.expm1(-rate * (double) samples)))
                .build();
    }

    /** Returns the share of baselines that the design makes reach the target: the settings', or 0.9 under a model of the series. */
    public OptionalDouble guarantee() {
        return ChartProbe.lacksLimit(settings().chart()) ? template.guarantee() : OptionalDouble.empty();
    }

    /**
     * Computes, to a digit or two, the range in which the true in-control ARL probably lies, given that the mean and
     * standard deviation are estimates. There is none before a baseline has ended, without one, under a fitted filter,
     * a model of the series or a least shift,
     * with several charts, or for a chart with bounds in the data's units in place of its limit or a {@link Ceiling#peak}.
     */
    public Optional<ArlRange> trueArl() {
        // The range comes from moving the limits with the estimates, and such bounds stay where they are.
        Spec<Chart> spec = chart();
        boolean bounded = spec.hasLimit() && !spec.isGiven(Parameter.LIMIT);
        if (stream.chart() != null
                && stream.chart().ceiling().filter(Ceiling::isPeak).isPresent()) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                        bounded
                                        || budget != null
                                        || template.isSeries()
                                        || settings().minShift().size() > 0
                                ? null
                                : stream.estimated())
                .map(baseline -> baseline.range(spec, template.shared()::runLength));
    }

    /**
     * Returns the subgroup size or exposure that the design and {@link #falseAlarms} assume: the baseline's median, or
     * without a baseline the first sample's.
     */
    public double sampleSize() {
        return stream.sampleSize();
    }

    /** Returns what the user should know about the plan, in whole sentences. */
    public List<String> warnings() {
        Optional<String> bias = Optional.ofNullable(stream.estimated())
                .filter(layout -> settings().guarantee().isEmpty())
                .flatMap(layout -> estimator().bias(layout.estimation()));
        return Stream.concat(designWarnings().stream(), bias.stream()).toList();
    }

    private List<String> designWarnings() {
        List<Design> designs =
                parts().stream().flatMap(part -> part.design().stream()).toList();
        if (!designs.isEmpty()) {
            return Stream.concat(
                            designs.stream().flatMap(design -> design.warnings().stream()),
                            FleetBudget.warnings(settings()).stream())
                    .distinct()
                    .toList();
        }
        return settings().arl0().isEmpty() || charts().stream().anyMatch(ChartProbe::lacksLimit)
                ? List.of()
                : List.of("The target in-control ARL is not used, because " + chart()
                        + " already has its limit. Leave the limit out to have it designed.");
    }

    /** Says so if charting samples of sizes in this range makes the false-alarm rate inexact. */
    List<String> sizeWarnings(double least, double most) {
        return template.isSeries() || !settings().variables().isEmpty()
                ? List.of()
                : parts().stream()
                        .flatMap(part -> part.template.sampling(process(), sampleSize()).warnings(least, most).stream())
                        .distinct()
                        .toList();
    }

    BaselineEstimator estimator() {
        return template.estimator();
    }

    SampleKind kind() {
        return template.kind();
    }

    boolean followsCounts() {
        return template.followsCounts();
    }

    /** Returns the plan of a stream whose baseline has ended. */
    MonitorPlan after(Baseline baseline) {
        return next((plan, designer) -> plan.with(plan.stream.after(plan.template, designer, baseline)));
    }

    /** Returns the plan of a stream with no baseline, whose first sample has this size. */
    MonitorPlan forKnown(Baseline known, double size) {
        return next((plan, designer) -> plan.with(plan.stream.forKnown(plan.template, designer, known, size)));
    }

    private MonitorPlan next(SharedBudget.Step step) {
        return budget == null
                ? step.take(this, template.shared()::design)
                : new MonitorPlan(budget, budget.share(step));
    }

    private MonitorPlan with(StreamDesign next) {
        return next.equals(stream) ? this : template.shared().plan(next, design -> new MonitorPlan(template, design));
    }

    PlanTemplate template() {
        return template;
    }

    StreamDesign stream() {
        return stream;
    }

    ChartRun startRun(InControl state) {
        return stream.start(state);
    }

    boolean isSeries() {
        return template.isSeries();
    }

    boolean plotsValues() {
        return template.plotsValues();
    }

    List<String> detailNames() {
        return new ChartProbe(chart())
                .detailNames(isForCounts(), settings().variables().size());
    }
}
