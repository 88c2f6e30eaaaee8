package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.baseline.Estimator;
import io.shiftwatch.engines.baseline.ModelFit;
import io.shiftwatch.engines.baseline.MovingRange;
import io.shiftwatch.engines.process.Rescaled;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Settings with their chart designed. Immutable and safe to share: one plan starts a monitor for each stream.
 *
 * <p>If the process is fitted to the baseline, as {@code poisson} without its mean is, the design differs from stream
 * to stream. Each monitor then makes its own at its baseline's last sample, for which the host must still be open, and
 * {@link Monitor#plan()} returns it from then on.
 */
public final class MonitorPlan {
    private static final int LONGEST_DEFAULT_BASELINE = 500;

    /** The number of samples beyond which a series' length no longer changes its default baseline. */
    public static final int READ_AHEAD = 4 * LONGEST_DEFAULT_BASELINE;

    private final MonitorSettings settings;
    private final Spec<ProcessModel> process;
    private final boolean counts;
    private final @Nullable InControl inControl;
    private final @Nullable Design design;
    private final Spec<Chart> spec;
    /** Null while the process awaits a baseline. */
    private final @Nullable Chart chart;

    private final Function<DesignRequest, Design> designer;
    private final Function<ArlRequest, RunLength> evaluator;

    private MonitorPlan(
            MonitorSettings settings,
            Spec<ProcessModel> process,
            Function<DesignRequest, Design> designer,
            Function<ArlRequest, RunLength> evaluator) {
        this.settings = settings;
        this.process = process;
        this.counts = MonitorSettings.isOfCounts(process);
        this.inControl = settings.known().orElse(null);
        this.designer = designer;
        this.evaluator = evaluator;
        boolean ready = MonitorSettings.neededFit(process).isEmpty();
        this.design = ready && lacksLimit(settings.chart())
                ? designer.apply(DesignRequest.of(
                        settings.chart(), checkedProcess(), settings.arl0().orElse(MonitorSettings.DEFAULT_ARL0)))
                : null;
        this.spec = design == null ? settings.chart() : design.chart();
        this.chart = ready ? spec.create() : null;
    }

    private MonitorPlan(MonitorPlan designed, InControl inControl) {
        this.settings = designed.settings;
        this.process = designed.process;
        this.counts = designed.counts;
        this.inControl = inControl;
        this.designer = designed.designer;
        this.evaluator = designed.evaluator;
        this.design = designed.design;
        this.spec = designed.spec;
        this.chart = designed.chart;
    }

    private static boolean lacksLimit(Spec<Chart> chart) {
        return !chart.hasLimit()
                && chart.type().parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals(Parameter.LIMIT));
    }

    /** Plans with a designer, called now if the chart lacks its limit, and an evaluator for {@link #falseAlarms}. */
    @Internal
    public static MonitorPlan of(
            MonitorSettings settings,
            Function<DesignRequest, Design> designer,
            Function<ArlRequest, RunLength> evaluator) {
        return new MonitorPlan(settings, settings.process(), designer, evaluator);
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

    private String given() {
        return counts ? "the mean" : "the mean and sd";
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
        // What stands in a limit's place is in the data's units, so the process must be in them too.
        boolean inDataUnits = !counts && spec.hasLimit() && !spec.isGiven(Parameter.LIMIT);
        if (chart == null || (inDataUnits && inControl == null)) {
            throw ShiftwatchException.badInput("The false alarms of " + spec
                    + " depend on the baseline. Ask a monitor's plan once that has ended.");
        }
        Spec<ProcessModel> data = inDataUnits && inControl != null ? Rescaled.of(process, inControl) : checkedProcess();
        return evaluator.apply(ArlRequest.builder(spec, data).within(samples).build());
    }

    /** Counts cannot be rescaled, so their run lengths hold only at the process's own mean and sd. */
    private Spec<ProcessModel> checkedProcess() {
        if (counts && inControl != null && !inControl.equals(process.create().inControl())) {
            throw ShiftwatchException.badInput(process + " has "
                    + process.create().inControl() + ", not " + inControl + ". For counts, give the mean alone.");
        }
        return process;
    }

    /** Returns what the user should know about the plan, in whole sentences. */
    public List<String> warnings() {
        if (design != null) {
            return design.warnings();
        }
        return settings.arl0().isEmpty() || lacksLimit(spec)
                ? List.of()
                : List.of("The target in-control ARL is not used, because " + spec
                        + " already has its limit. Leave the limit out to have it designed.");
    }

    Estimator estimator() {
        return MonitorSettings.neededFit(process)
                .<Estimator>map(fit -> new ModelFit(process, fit, counts))
                .orElseGet(MovingRange::new);
    }

    /** Returns the plan of a stream whose baseline has ended. */
    MonitorPlan after(Baseline baseline) {
        MonitorPlan designed = baseline.fitted()
                .map(fitted -> new MonitorPlan(settings, fitted, designer, evaluator))
                .orElse(this);
        return new MonitorPlan(designed, baseline.inControl());
    }

    ChartRun startRun(InControl state) {
        return Objects.requireNonNull(chart, "The design awaits a baseline").start(state);
    }

    /** Asks a trial run for its names, before there is a baseline. A chart that refuses the trial shows none. */
    List<String> detailNames() {
        try {
            Chart trial = chart != null ? chart : (lacksLimit(spec) ? spec.with(Parameter.LIMIT, 1) : spec).create();
            return trial.start(counts ? InControl.of(1, 1) : InControl.STANDARD).detailNames();
        } catch (ShiftwatchException refusal) {
            if (refusal.category() != ShiftwatchException.Category.BAD_INPUT) {
                throw refusal;
            }
            return List.of();
        }
    }
}
