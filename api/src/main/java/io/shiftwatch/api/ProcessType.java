package io.shiftwatch.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A kind of process, as a {@link Plugin} offers it. */
public final class ProcessType extends SpecType<ProcessModel> {
    private final @Nullable ProcessFit fit;

    private ProcessType(
            String id,
            String summary,
            List<Parameter<?>> parameters,
            Function<Spec<ProcessModel>, ProcessModel> factory,
            boolean counts,
            @Nullable ProcessFit fit) {
        super(id, summary, parameters, factory, counts);
        this.fit = fit;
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
        return new ProcessType(id, summary, parameters, factory, false, null);
    }

    /**
     * Returns this kind as one whose every model {@linkplain ProcessModel#isCount() counts}, so that a monitor knows
     * it before the spec is complete. The monitor then refuses other values, takes the standard deviation from the
     * model, and dates changes by the Poisson likelihood.
     */
    public ProcessType forCounts() {
        return new ProcessType(id(), summary(), parameters(), factory(), true, fit);
    }

    /** Returns this kind as one whose spec a monitor can complete from its baseline. */
    public ProcessType fittedBy(ProcessFit value) {
        return new ProcessType(id(), summary(), parameters(), factory(), isForCounts(), value);
    }

    /** Returns how a spec is completed from a baseline, if it can be. */
    public Optional<ProcessFit> fit() {
        return Optional.ofNullable(fit);
    }
}
