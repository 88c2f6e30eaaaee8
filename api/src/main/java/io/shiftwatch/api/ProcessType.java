package io.shiftwatch.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A kind of process, as a {@link Plugin} offers it. */
public final class ProcessType extends SpecType<ProcessModel> {
    private final @Nullable ProcessFit fit;
    private final @Nullable CountRules rules;

    private ProcessType(
            String id,
            String summary,
            List<Parameter<?>> parameters,
            Function<Spec<ProcessModel>, ProcessModel> factory,
            boolean counts,
            @Nullable ProcessFit fit,
            @Nullable CountRules rules) {
        super(id, summary, parameters, factory, counts);
        this.fit = fit;
        this.rules = rules;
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
        return new ProcessType(id, summary, parameters, factory, false, null, null);
    }

    /**
     * Returns this kind as one whose every model {@linkplain ProcessModel#isCount() counts}, so that a monitor knows it
     * before the spec is complete. The monitor then refuses other values, and takes the standard deviation from the model.
     * With no {@link CountRules} it dates changes by the Poisson likelihood, and states a false-alarm rate under an exposure
     * only if the process, fitted to the whole count's mean, has the variance that the units add up to.
     */
    public ProcessType forCounts() {
        return new ProcessType(id(), summary(), parameters(), factory(), true, fit, rules);
    }

    /** As {@link #forCounts()}, for counts that say how they add up, what they refuse and how a step in them is dated. */
    public ProcessType forCounts(CountRules value) {
        return new ProcessType(id(), summary(), parameters(), factory(), true, fit, value);
    }

    /** Returns the rules that it was declared with, if any. */
    public Optional<CountRules> countRules() {
        return Optional.ofNullable(rules);
    }

    /** Returns this kind as one whose spec a monitor can complete from its baseline. */
    public ProcessType fittedBy(ProcessFit value) {
        return new ProcessType(id(), summary(), parameters(), factory(), isForCounts(), value, rules);
    }

    /** Returns how a spec is completed from a baseline, if it can be. */
    public Optional<ProcessFit> fit() {
        return Optional.ofNullable(fit);
    }
}
