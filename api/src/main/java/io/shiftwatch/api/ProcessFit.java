package io.shiftwatch.api;

/**
 * Completes a process's spec from the stream that is being monitored. The chart is then designed for the completed
 * process, and starts from its {@link ProcessModel#inControl()}. Must be safe to share among threads.
 */
public interface ProcessFit {
    /** Tells whether the spec leaves something to be learnt from the data. */
    boolean isNeeded(Spec<ProcessModel> spec);

    /** Returns the spec with nothing left to learn, and refuses as bad input data that the process cannot describe. */
    Spec<ProcessModel> complete(Spec<ProcessModel> spec, BaselineData baseline);

    /**
     * Fits the process to a baseline's samples. A monitor calls this; override it to add coefficients, warnings or a
     * {@link Whitening} to the completed spec.
     */
    default FittedProcess fit(Spec<ProcessModel> spec, BaselineData baseline) {
        return FittedProcess.of(complete(spec, baseline));
    }

    /** Tells whether the fit can use exogenous variables. If so, {@link #fit} must return a {@link Whitening}. */
    default boolean takesExogenous() {
        return false;
    }

    /** Returns the fit that sets one parameter to the baseline's mean, unless the spec gives it. */
    static ProcessFit ofMean(Parameter<Double> mean) {
        return new ProcessFit() {
            @Override
            public boolean isNeeded(Spec<ProcessModel> spec) {
                return !spec.isGiven(mean.name());
            }

            @Override
            public Spec<ProcessModel> complete(Spec<ProcessModel> spec, BaselineData baseline) {
                return spec.with(mean, baseline.mean());
            }
        };
    }
}
