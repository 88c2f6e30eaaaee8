package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.SeriesFit;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.baseline.BaselineEstimator;
import io.shiftwatch.engines.changepoint.ChangeSearch;
import io.shiftwatch.engines.changepoint.Likelihood;
import io.shiftwatch.engines.process.SampleKind;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** All of a plan that is the same for every stream: the settings, what follows from them, and the shared work. */
final class PlanTemplate {
    /** With this, the rate averaged over all baselines is about the target too, though a chart that runs on alarms in bursts. */
    private static final double SERIES_GUARANTEE = 0.9;

    /** Beyond this many streams, memory counts for more than time. */
    private static final int MANY_STREAMS = 2000;

    private final AtomicLong streams = new AtomicLong();
    private final MonitorSettings settings;
    private final SampleKind kind;
    private final boolean inDataUnits;
    private final boolean series;
    private @Nullable Boolean plotsValues;

    private final BaselineEstimator estimator;
    private final SharedWork shared;

    /** Refuses settings that cannot hold together. */
    PlanTemplate(MonitorSettings settings, SharedWork shared) {
        Spec<ProcessModel> process = settings.process();

        this.settings = settings;
        this.shared = shared;
        boolean counts = MonitorSettings.isOfCounts(process);
        // Counts have no other way to a mean and sd than their fit.
        Optional<ProcessFit> fit =
                counts && process.type() instanceof ProcessType type ? type.fit() : MonitorSettings.neededFit(process);
        this.series = fit.filter(SeriesFit.class::isInstance).isPresent();
        this.kind = counts || (series && settings.hasExposures())
                ? SampleKind.countsOf(process)
                : SampleKind.measurements();
        this.inDataUnits = settings.variables().isEmpty() && new ChartProbe(settings.chart()).dependsOnUnits(counts);
        Conflicts.check(settings, fit, inDataUnits);
        this.estimator = new BaselineEstimator(
                process,
                fit.orElse(null),
                settings.sigma().orElse(null),
                kind,
                settings.exogenous(),
                settings.variables());
    }

    MonitorSettings settings() {
        return settings;
    }

    SampleKind kind() {
        return kind;
    }

    boolean isInDataUnits() {
        return inDataUnits;
    }

    BaselineEstimator estimator() {
        return estimator;
    }

    SharedWork shared() {
        return shared;
    }

    /** Learns that a monitor has been made. */
    void countStream() {
        streams.incrementAndGet();
    }

    /** Starts a stream's search for its changes. */
    ChangeSearch search(InControl inControl, Likelihood likelihood) {
        return ChangeSearch.of(inControl, likelihood, settings.datesBothWays(), streams.get() > MANY_STREAMS);
    }

    /** Tells whether the process learns a model of each series, whose scores are charted. */
    boolean isSeries() {
        return series;
    }

    /** Tells whether the chart sees counts as their process has them, and not as a model's scores or Laney's rates. */
    boolean followsCounts() {
        return kind.isCounts() && !series && !settings.isLaney();
    }

    /** Returns the share of baselines that must reach the target. A model of the series always allows for its errors. */
    OptionalDouble guarantee() {
        return series && settings.guarantee().isEmpty() ? OptionalDouble.of(SERIES_GUARANTEE) : settings.guarantee();
    }

    /** Returns the in-control ARL that the chart is designed for, which leaves a model's own rules their share. */
    double target() {
        return series ? Math.min(1e15, settings.target() / (1 - SeriesRules.SHARE)) : settings.target();
    }

    synchronized boolean plotsValues() {
        if (plotsValues == null) {
            plotsValues = new ChartProbe(settings.chart()).plotsValues();
        }
        return plotsValues;
    }

    /** Tells whether the design needs something that only a stream can tell. */
    boolean awaitsStream() {
        return MonitorSettings.neededFit(settings.process()).isPresent()
                || settings.hasExposures()
                || ChartType.of(settings.chart()).measure().isPresent()
                || !settings.variables().isEmpty()
                || settings.guarantee().isPresent()
                || (kind.isCounts() && settings.minShift().size() > 0)
                || (inDataUnits && settings.known().isEmpty());
    }

    Sampling sampling(Spec<ProcessModel> process, double size) {
        return new Sampling(settings.chart(), process, kind, inDataUnits, settings.isLaney(), size, shared);
    }
}
