package io.shiftwatch.engines.process;

import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;

/** Finds the process of another's one-step errors. */
public final class Residuals {
    private Residuals() {}

    /** Returns it, and refuses as bad input a dependent process that declares none. */
    public static Spec<ProcessModel> of(Spec<ProcessModel> process) {
        ProcessModel model = process.create();
        return model.residuals()
                .or(() -> model.distribution(0).map(independent -> process))
                .orElseThrow(
                        () -> ShiftwatchException.badInput(
                                process.id()
                                        + " does not say what its one-step errors are. Leave out --residuals, or choose a process such as ar."));
    }
}
