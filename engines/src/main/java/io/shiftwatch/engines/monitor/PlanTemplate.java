package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.baseline.BaselineEstimator;
import io.shiftwatch.engines.process.SampleKind;
import java.util.Optional;

/** All of a plan that is the same for every stream: the settings, what follows from them, and the shared work. */
final class PlanTemplate {
    private final MonitorSettings settings;
    private final SampleKind kind;
    private final boolean inDataUnits;
    private final BaselineEstimator estimator;
    private final SharedWork shared;

    /** Refuses settings that cannot hold together. */
    PlanTemplate(MonitorSettings settings, SharedWork shared) {
        Spec<ProcessModel> process = settings.process();
        this.settings = settings;
        this.shared = shared;
        this.kind = MonitorSettings.isOfCounts(process) ? SampleKind.countsOf(process) : SampleKind.MEASUREMENTS;
        this.inDataUnits = new ChartProbe(settings.chart()).dependsOnUnits(kind.isCounts());
        // Counts have no other way to a mean and sd than their fit.
        Optional<ProcessFit> fit = kind.isCounts() && process.type() instanceof ProcessType type
                ? type.fit()
                : MonitorSettings.neededFit(process);
        Conflicts.check(settings, fit, inDataUnits);
        this.estimator = new BaselineEstimator(
                process, fit.orElse(null), settings.sigma().orElse(null), kind, settings.exogenous());
    }

    MonitorSettings settings() {
        return settings;
    }

    SampleKind kind() {
        return kind;
    }

    BaselineEstimator estimator() {
        return estimator;
    }

    SharedWork shared() {
        return shared;
    }

    /** Tells whether the design needs something that only a stream can tell. */
    boolean awaitsStream() {
        return MonitorSettings.neededFit(settings.process()).isPresent()
                || settings.hasExposures()
                || settings.guarantee().isPresent()
                || (inDataUnits && settings.known().isEmpty());
    }

    Sampling sampling(Spec<ProcessModel> process, double size) {
        return new Sampling(process, kind, inDataUnits, size, shared);
    }
}
