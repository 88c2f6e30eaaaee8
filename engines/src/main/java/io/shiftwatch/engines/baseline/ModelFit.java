package io.shiftwatch.engines.baseline;

import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;

/** Estimates a baseline by fitting a process to it. The mean and standard deviation are the fitted model's. */
@Internal
public final class ModelFit implements Estimator {
    private final Spec<ProcessModel> process;
    private final ProcessFit fit;
    private final boolean counts;
    private int size;
    private double sum;

    /** Begins to gather what completes the spec of a process, which may be one of {@code counts}. */
    public ModelFit(Spec<ProcessModel> process, ProcessFit fit, boolean counts) {
        this.process = process;
        this.fit = fit;
        this.counts = counts;
    }

    @Override
    public void add(double value) {
        size++;
        sum += value;
    }

    @Override
    public Baseline estimate() {
        if (counts && sum == 0) {
            throw ShiftwatchException.badInput("The baseline's " + size + " counts are all 0, which sets no limits."
                    + " Use a longer baseline, or give a positive mean.");
        }
        Spec<ProcessModel> fitted = fit.complete(process, BaselineData.of(size, sum / size));
        return new Baseline(size, fitted.create().inControl(), process.id(), fitted);
    }
}
