package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.baseline.BaselineEstimator;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settings with their chart designed. Immutable and safe to share: one plan starts a monitor for each stream.
 *
 * <p>The design differs from stream to stream if the process is fitted to the baseline (as {@code poisson} without its
 * mean is), under a guarantee, if the chart has a parameter in the data's units, or for exposures or subgroups of a
 * process that is not normal. A monitor then gets its design when its chart starts, for which the host must still be
 * open, and {@link Monitor#plan()} returns it from then on. Streams that need the same design or run length share one
 * computation.
 */
public final class MonitorPlan {
    private static final int LONGEST_DEFAULT_BASELINE = 500;

    /** The number of samples beyond which a series' length no longer changes its default baseline. */
    @Internal
    public static final int READ_AHEAD = 4 * LONGEST_DEFAULT_BASELINE;

    private final MonitorSettings settings;
    private final Spec<ProcessModel> process;
    private final boolean counts;
    private final boolean inDataUnits;
    private final double sampleSize;
    /** The process that run lengths are computed on. It and the chart are null while they await a baseline. */
    private final @Nullable Spec<ProcessModel> charted;

    private final @Nullable Chart chart;
    private final @Nullable Design design;
    private final @Nullable Estimated estimated;
    private final Spec<Chart> spec;
    private final Function<DesignRequest, Design> designer;
    private final SharedWork shared;

    private MonitorPlan(
            MonitorSettings settings,
            SharedWork shared,
            Function<DesignRequest, Design> designer,
            boolean inDataUnits,
            boolean late) {
        this.settings = settings;
        this.process = settings.process();
        this.counts = MonitorSettings.isOfCounts(process);
        this.inDataUnits = inDataUnits;
        this.sampleSize = 1;
        this.designer = designer;
        this.shared = shared;
        Conflicts.check(settings, fit(), inDataUnits);
        InControl known = settings.known().orElse(null);
        boolean waits = late
                || MonitorSettings.neededFit(process).isPresent()
                || settings.hasExposures()
                || settings.guarantee().isPresent()
                || (inDataUnits && known == null);
        this.charted = waits ? null : known == null ? process : sampling().charted(known);
        this.estimated = null;
        this.design = charted == null ? null : designFor(charted);
        this.spec = design == null ? settings.chart() : design.chart();
        this.chart = charted == null ? null : shared.chart(spec);
    }

    /** Makes a stream's own plan, which keeps the design of {@code earlier} if that still holds. */
    private MonitorPlan(
            MonitorPlan earlier,
            FittedProcess fitted,
            InControl state,
            double sampleSize,
            @Nullable Baseline baseline) {
        this.settings = earlier.settings;
        this.process = fitted.process();
        this.counts = earlier.counts;
        this.inDataUnits = earlier.inDataUnits;
        this.sampleSize = sampleSize;
        this.designer = earlier.designer;
        this.shared = earlier.shared;
        Sampling sampling = sampling();
        boolean holds = earlier.chart != null
                && process.equals(earlier.process)
                && (sampleSize == earlier.sampleSize || sampling.suitsAnySize());
        this.charted = holds ? earlier.charted : sampling.charted(fitted, state);
        this.estimated = baseline == null ? null : sampling.describe(baseline, Objects.requireNonNull(charted));
        boolean kept = holds && (settings.guarantee().isEmpty() || Objects.equals(estimated, earlier.estimated));
        this.design = kept ? earlier.design : designFor(Objects.requireNonNull(charted));
        this.spec = design == null ? settings.chart() : design.chart();
        this.chart = kept ? earlier.chart : shared.chart(spec);
    }

    private Sampling sampling() {
        return new Sampling(process, counts, inDataUnits, sampleSize, shared);
    }

    private @Nullable Design designFor(Spec<ProcessModel> data) {
        if (settings.guarantee().isPresent()) {
            if (estimated == null) {
                throw ShiftwatchException.badInput(
                        "A guarantee cannot allow for the errors of the coefficients fitted for " + process.id()
                                + ". Leave it out, and use a long baseline.");
            }
            return designer.apply(estimated.guaranteed(
                    settings.chart(), settings.target(), settings.guarantee().getAsDouble()));
        }
        return ChartProbe.lacksLimit(settings.chart())
                ? designer.apply(DesignRequest.of(settings.chart(), data, settings.target()))
                : null;
    }

    /** Returns how a baseline completes the process. Counts have no other way to a mean and sd. */
    private Optional<ProcessFit> fit() {
        return counts && process.type() instanceof ProcessType type
                ? type.fit()
                : MonitorSettings.neededFit(settings.process());
    }

    /** Plans with a designer, called now if the chart lacks its limit, and an evaluator for {@link #falseAlarms}. */
    @Internal
    public static MonitorPlan of(
            MonitorSettings settings,
            Function<DesignRequest, Design> designer,
            Function<ArlRequest, RunLength> evaluator) {
        SharedWork shared = new SharedWork(settings, designer, evaluator);
        boolean inDataUnits =
                new ChartProbe(settings.chart()).dependsOnUnits(MonitorSettings.isOfCounts(settings.process()));
        return new MonitorPlan(settings, shared, shared::design, inDataUnits, settings.designsLate());
    }

    /** Starts a monitor for a stream of unknown length. The settings must give a baseline, or the mean and sd. */
    public Monitor start() {
        if (needsLength()) {
            throw ShiftwatchException.badInput(
                    "A stream of unknown length has no default baseline. Give its length, or " + given() + ".");
        }
        return settings.known()
                .map(known -> new Monitor(this, Baseline.known(known)))
                .orElseGet(() -> new Monitor(this, settings.baseline().orElseThrow()));
    }

    /**
     * Starts a monitor for a series of known length. Unless the settings say otherwise, the baseline is the series'
     * first quarter, rounded down, but at least 20 and at most 500 samples.
     */
    public Monitor start(long samples) {
        if (!needsLength()) {
            return start();
        }
        if (samples < Baseline.USUAL_LEAST) {
            throw ShiftwatchException.badInput("Too few samples: the default baseline takes " + Baseline.USUAL_LEAST
                    + " and the data have " + samples + ". Choose a shorter baseline, or give " + given() + ".");
        }
        return new Monitor(this, (int) Math.max(Baseline.USUAL_LEAST, Math.min(LONGEST_DEFAULT_BASELINE, samples / 4)));
    }

    /**
     * Returns a monitor that goes on where a saved one stopped, with the limit that it had. A state that is damaged, or
     * was made with other settings than the confidence, is refused as bad input.
     */
    public Monitor resume(MonitorState state) {
        SavedSettings.check(state.settings(), settings);
        try {
            return Monitor.restore(this, new TapeReader(state.numbers(), state.texts()));
        } catch (IllegalArgumentException | IndexOutOfBoundsException damage) {
            throw MonitorState.damaged(damage);
        } catch (ShiftwatchException refusal) {
            throw refusal.isBadInput() ? MonitorState.damaged(refusal) : refusal;
        }
    }

    void save(TapeWriter out) {
        SavedDesign.write(out.number(sampleSize), design);
    }

    /** Retraces the steps to a stream's saved plan, whose chart started from this baseline if it has started. */
    MonitorPlan restore(TapeReader in, @Nullable Baseline baseline) {
        double size = in.size(counts);
        SavedDesign saved = new SavedDesign(in, shared);
        MonitorPlan plan = new MonitorPlan(
                settings, shared, saved, inDataUnits, !saved.isPresent() && ChartProbe.lacksLimit(settings.chart()));
        if (baseline != null) {
            plan = baseline.size() == 0 ? plan.forKnown(baseline.inControl(), size) : plan.after(baseline);
        }
        saved.release();
        return plan;
    }

    private String given() {
        return Conflicts.given(counts);
    }

    /** Tells whether the baseline is left to its default, so that only {@link #start(long)} will do. */
    public boolean needsLength() {
        return settings.known().isEmpty() && settings.baseline().isEmpty();
    }

    /** Returns the settings. */
    public MonitorSettings settings() {
        return settings;
    }

    /** Returns the process, with whatever has been fitted to a baseline. */
    public Spec<ProcessModel> process() {
        return process;
    }

    /** Tells whether the samples are counts. */
    public boolean isForCounts() {
        return counts;
    }

    /** Returns the chart that runs, with its limit unless the design awaits a baseline. */
    public Spec<Chart> chart() {
        return spec;
    }

    /** Returns the design, unless the chart came with its limit or the design awaits a baseline. */
    public Optional<Design> design() {
        return Optional.ofNullable(design);
    }

    /**
     * Computes the chart's in-control run length, with the chance of a false alarm within a number of charted samples.
     * It takes the baseline's mean and standard deviation to be the true ones.
     */
    public RunLength falseAlarms(long samples) {
        return shared.runLength(inControl().within(samples).build());
    }

    /**
     * Returns the false alarms to expect in a number of charted samples, of one stream or of all that have this design:
     * the samples over the in-control ARL. That is the long-run count for a chart that restarts after each alarm. One
     * that continues may signal again before it settles, and so raises more. A baseline's estimates are taken to be
     * exact, except under a guarantee, where the ARL is the guaranteed one.
     */
    public Estimate expectedFalseAlarms(long samples) {
        Range.atLeast(0).check("The number of samples", (double) samples);
        RunLength runLength = design != null
                ? design.inControl()
                : shared.runLength(inControl().build());
        return FleetBudget.expected(samples, runLength.arl());
    }

    private ArlRequest.Builder inControl() {
        if (charted == null) {
            throw ShiftwatchException.badInput("The false alarms of " + spec
                    + " depend on the stream. Ask a monitor's plan once its chart has started.");
        }
        return ArlRequest.builder(spec, charted);
    }

    /**
     * Computes, to a digit or two, the range in which the true in-control ARL probably lies, given that the mean and
     * standard deviation are estimates. There is none before a baseline has ended, without one, under a fitted filter,
     * or for a chart with bounds in the data's units in place of its limit.
     */
    public Optional<ArlRange> trueArl() {
        // The range comes from moving the limits with the estimates, and such bounds stay where they are.
        boolean bounded = spec.hasLimit() && !spec.isGiven(Parameter.LIMIT);
        return Optional.ofNullable(bounded ? null : estimated).map(baseline -> baseline.range(spec, shared::runLength));
    }

    /**
     * Returns the subgroup size or exposure that the design and {@link #falseAlarms} assume: the baseline's median, or
     * without a baseline the first sample's.
     */
    public double sampleSize() {
        return sampleSize;
    }

    /** Returns what the user should know about the plan, in whole sentences. */
    public List<String> warnings() {
        if (design != null) {
            return Stream.concat(design.warnings().stream(), FleetBudget.warnings(settings).stream())
                    .toList();
        }
        return settings.arl0().isEmpty() || ChartProbe.lacksLimit(spec)
                ? List.of()
                : List.of("The target in-control ARL is not used, because " + spec
                        + " already has its limit. Leave the limit out to have it designed.");
    }

    /** Says so if charting samples of sizes in this range makes the false-alarm rate inexact. */
    List<String> sizeWarnings(double least, double most) {
        return sampling().warnings(spec, least, most);
    }

    BaselineEstimator estimator() {
        return new BaselineEstimator(
                settings.process(), fit().orElse(null), settings.sigma().orElse(null), counts, settings.exogenous());
    }

    /** Returns the plan of a stream whose baseline has ended. */
    MonitorPlan after(Baseline baseline) {
        FittedProcess fitted = baseline.fitted().orElseGet(() -> FittedProcess.of(process));
        try {
            return new MonitorPlan(this, fitted, baseline.inControl(), baseline.sampleSize(), baseline);
        } catch (ShiftwatchException refusal) {
            // What the fit warns of is the likely reason that no design was found.
            throw refusal.isBadInput() && !fitted.warnings().isEmpty()
                    ? ShiftwatchException.badInput(
                            refusal.getMessage() + " " + String.join(" ", fitted.warnings()), refusal)
                    : refusal;
        }
    }

    /** Returns the plan of a stream with no baseline, whose first sample has this size. */
    MonitorPlan forKnown(InControl state, double size) {
        return chart != null && size == sampleSize
                ? this
                : new MonitorPlan(this, FittedProcess.of(process), state, size, null);
    }

    ChartRun startRun(InControl state) {
        return Objects.requireNonNull(chart, "The design awaits a baseline").start(state);
    }

    List<String> detailNames() {
        return new ChartProbe(spec).detailNames(counts);
    }
}
