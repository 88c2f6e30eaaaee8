package io.shiftwatch.engines.compare;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.selection.EngineChoice;
import io.shiftwatch.engines.simulation.SharedThreads;
import org.jspecify.annotations.Nullable;

/**
 * A designed chart, and what the error of its design does to its other run lengths. If the in-control ARL is off by a
 * share {@code r}, another is off by {@code e r}, where {@code e} is the slope of one's logarithm against the other's
 * as the limit moves. A rough look at a lower limit gives that slope.
 */
final class Calibration {
    private static final double NEAR_ENOUGH = 1e-3;

    /** Below this relative error the slope is not worth finding, and is taken to be 1. */
    private static final double NEGLIGIBLE = 1e-5;

    private static final double LOWER_LIMIT = 0.9;
    private static final int ROUGH_RUNS = 4000;

    private final EngineChoice engines;
    private final Design design;
    private final String engineId;
    private final @Nullable Spec<Chart> lowered;
    private final EngineSettings rough;
    private final boolean onTarget;

    /** The relative error of the in-control ARL, held as the error of the number 1. */
    private final Estimate share;

    /** How far {@code log ARL} falls in control at the lower limit, or NaN if that is not known. */
    private final double fall;

    Calibration(EngineChoice engines, String engineId, DesignRequest request, Design design, EngineSettings settings) {
        this.engines = engines;
        this.engineId = engineId;
        this.design = design;
        this.rough = settings.toBuilder()
                .runs(Math.min(ROUGH_RUNS, settings.runs().orElse(ROUGH_RUNS)))
                .tolerance(Math.max(1e-4, settings.tolerance()))
                .progress(SharedThreads.withoutSteps(settings.progress()))
                .build();
        Estimate reached = design.inControl().arl();
        double own = reached.isKnown() ? reached.error().orElse(0) / reached.value() : 0;
        double miss = reached.isKnown() ? Math.abs(reached.value() / request.arl0() - 1) : Double.POSITIVE_INFINITY;
        this.onTarget = miss <= NEAR_ENOUGH + 3 * own;
        // A target that no limit gives is reported as missed. That is a fact about the chart, and no error.
        double slip = onTarget ? miss : 0;
        this.share = reached.errorKind() == ErrorKind.STANDARD_ERROR
                ? Estimate.simulated(1, Math.hypot(own, slip))
                : Estimate.numerical(1, own + slip);
        // A published formula has no error to add to.
        boolean matters = own + slip > NEGLIGIBLE && reached.errorKind() != ErrorKind.APPROXIMATION;
        ArlRequest lower = matters ? request.at(LOWER_LIMIT * design.limit().value()) : null;
        this.lowered = lower == null ? null : lower.chartSpec();
        this.fall = lower == null ? Double.NaN : fall(reached, lower);
    }

    private double fall(Estimate arl, ArlRequest lower) {
        Estimate there = engines.compute(engineId, lower, rough).arl();
        return arl.isKnown() && there.isKnown() ? Math.log(arl.value() / there.value()) : Double.NaN;
    }

    Design design() {
        return design;
    }

    boolean isOnTarget() {
        return onTarget;
    }

    /** Returns the answer to a request about the designed chart, with the design's error added to its own. */
    Estimate widen(ArlRequest request, Estimate arl) {
        if (arl.error().isEmpty()) {
            return arl;
        }
        double slope = lowered != null && fall > 0.1
                ? Math.abs(fall(arl, request.toBuilder().chart(lowered).build())) / fall
                : 1;
        return Ranking.combine(arl.value(), arl, 1, share, arl.value() * (Double.isNaN(slope) ? 1 : slope));
    }
}
