package io.shiftwatch.api;

/**
 * Takes out of each observation what its past and its exogenous variables predict, so that a chart sees independent
 * values. Immutable and safe to share: a stream's state is an array of plain numbers that the caller keeps.
 */
public interface Whitening {
    /** Returns the process that the results of {@link #next} follow in control, in data units. */
    Spec<ProcessModel> residuals();

    /** Returns a new copy of the state after the baseline's last sample. */
    double[] start();

    /** Returns a new copy of the state before the baseline's first sample, from which the baseline is checked. */
    default double[] beforeBaseline() {
        return start();
    }

    /** Returns the value to chart for an observation, and moves {@code state} on. It must not allocate. */
    double next(double[] state, double value, double[] exogenous);

    /**
     * Returns an observation less the effect of its exogenous variables alone, with the same in-control mean as the
     * {@link #residuals()}. The size of a shift is measured on these values.
     */
    default double adjusted(double value, double[] exogenous) {
        return value;
    }
}
