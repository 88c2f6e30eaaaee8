package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.baseline.Baseline;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Settings with their chart designed. Immutable and safe to share: one plan starts a monitor for each stream. */
public final class MonitorPlan {
    private static final int LONGEST_DEFAULT_BASELINE = 500;

    /** The number of samples beyond which a series' length no longer changes its default baseline. */
    public static final int READ_AHEAD = 4 * LONGEST_DEFAULT_BASELINE;

    private final MonitorSettings settings;
    private final @Nullable Design design;
    private final Spec<Chart> spec;
    private final Chart chart;
    private final Function<ArlRequest, RunLength> evaluator;

    private MonitorPlan(MonitorSettings settings, @Nullable Design design, Function<ArlRequest, RunLength> evaluator) {
        this.settings = settings;
        this.design = design;
        this.spec = design == null ? settings.chart() : design.chart();
        this.chart = spec.create();
        this.evaluator = evaluator;
    }

    /** Plans with a designer, called now if the chart lacks its limit, and an evaluator for {@link #falseAlarms}. */
    @Internal
    public static MonitorPlan of(
            MonitorSettings settings,
            Function<DesignRequest, Design> designer,
            Function<ArlRequest, RunLength> evaluator) {
        boolean designable = settings.chart().type().parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(Parameter.LIMIT));
        Design design = designable && !settings.chart().hasLimit()
                ? designer.apply(DesignRequest.of(
                        settings.chart(), settings.process(), settings.arl0().orElse(MonitorSettings.DEFAULT_ARL0)))
                : null;
        return new MonitorPlan(settings, design, evaluator);
    }

    /** Starts a monitor for a stream of unknown length. The settings must give a baseline, or the mean and sd. */
    public Monitor start() {
        if (needsLength()) {
            throw ShiftwatchException.badInput(
                    "A stream of unknown length has no default baseline. Give its length, or the mean and sd.");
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
                    + " and the data have " + samples + ". Choose a shorter baseline, or give the mean and sd.");
        }
        return new Monitor(this, (int) Math.max(Baseline.USUAL_LEAST, Math.min(LONGEST_DEFAULT_BASELINE, samples / 4)));
    }

    /** Tells whether the baseline is left to its default, so that only {@link #start(long)} will do. */
    public boolean needsLength() {
        return settings.known().isEmpty() && settings.baseline().isEmpty();
    }

    /** Returns the settings. */
    public MonitorSettings settings() {
        return settings;
    }

    /** Returns the chart that runs, with its limit. */
    public Spec<Chart> chart() {
        return spec;
    }

    /** Returns the design, unless the chart came with its limit. */
    public Optional<Design> design() {
        return Optional.ofNullable(design);
    }

    /**
     * Computes the chart's in-control run length, with the chance of a false alarm within a number of charted samples.
     * It takes the baseline's mean and standard deviation to be the true ones.
     */
    public RunLength falseAlarms(long samples) {
        return evaluator.apply(
                ArlRequest.builder(spec, settings.process()).within(samples).build());
    }

    /** Returns what the user should know about the plan, in whole sentences. */
    public List<String> warnings() {
        if (design != null) {
            return design.warnings();
        }
        return settings.arl0().isEmpty()
                ? List.of()
                : List.of("The target in-control ARL is not used, because " + spec
                        + " already has its limit. Leave the limit out to have it designed.");
    }

    ChartRun startRun(InControl inControl) {
        return chart.start(inControl);
    }
}
