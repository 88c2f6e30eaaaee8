package io.shiftwatch.engines.compare;

import io.shiftwatch.api.Design;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One chart's part in a comparison. */
public final class ComparedChart {
    private final Design design;
    private final boolean onTarget;
    private final List<Delay> delays;
    private final Estimate rmi;
    private final @Nullable RunLength trueInControl;

    ComparedChart(
            Design design, boolean onTarget, List<Delay> delays, Estimate rmi, @Nullable RunLength trueInControl) {
        this.design = design;
        this.onTarget = onTarget;
        this.delays = List.copyOf(delays);
        this.rmi = rmi;
        this.trueInControl = trueInControl;
    }

    /** Returns the calibrated chart, and the in-control ARL that it reaches. */
    public Design design() {
        return design;
    }

    /** Tells whether that ARL is the target, within 0.1% and its error. On counts, no limit may give it. */
    public boolean isOnTarget() {
        return onTarget;
    }

    /** Returns the delay at each shift, in the order asked. */
    public List<Delay> delays() {
        return delays;
    }

    /**
     * Returns the relative mean index: the mean, over the shifts other than 0, of {@code (ARL - least) / least}, where
     * {@code least} is the least ARL of any chart at that shift. It is 0 for a chart that is best everywhere. The
     * shifts share one calibration, so their errors are added as if they all leaned the same way.
     */
    public Estimate rmi() {
        return rmi;
    }

    /** Returns the true in-control run length, if the chart was calibrated by a paper's formula. */
    public Optional<RunLength> trueInControl() {
        return Optional.ofNullable(trueInControl);
    }
}
