package io.shiftwatch.api;

import java.util.List;
import java.util.function.Function;

/** A kind of process, as a {@link Plugin} offers it. */
public final class ProcessType extends SpecType<ProcessModel> {
    private ProcessType(
            String id,
            String summary,
            List<Parameter<?>> parameters,
            Function<Spec<ProcessModel>, ProcessModel> factory) {
        super(id, summary, parameters, factory);
    }

    /**
     * Declares a kind of process. The factory gets values that are each valid, and refuses bad combinations with
     * {@link ShiftwatchException#badInput}.
     */
    public static ProcessType of(
            String id,
            String summary,
            List<Parameter<?>> parameters,
            Function<Spec<ProcessModel>, ProcessModel> factory) {
        return new ProcessType(id, summary, parameters, factory);
    }
}
