package io.shiftwatch.engines.process;

import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Spec;
import java.util.Optional;

/** Gives a process another mean, as a baseline with that mean would. */
public final class MeanFit {
    private MeanFit() {}

    /** Returns the process with this mean, if it can be fitted to one. */
    public static Optional<Spec<ProcessModel>> of(Spec<ProcessModel> process, double mean) {
        return process.type() instanceof ProcessType type
                ? type.fit().map(fit -> fit.complete(process, BaselineData.of(0, mean)))
                : Optional.empty();
    }
}
