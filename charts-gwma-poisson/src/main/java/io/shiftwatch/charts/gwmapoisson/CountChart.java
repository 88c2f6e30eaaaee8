package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Limits;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A weighted average of counts that signals on reaching a {@code limit}, or on passing a bound in the data's units. */
public abstract sealed class CountChart implements Chart permits PoissonEwma, PoissonGwma, PoissonGwmaRecursive {
    private final Spec<Chart> spec;
    private final Chart definition;

    CountChart(Spec<Chart> spec, Limits limits, BiFunction<Limits, SignalRule, Chart> definition) {
        this.spec = spec;
        this.definition = definition.apply(limits, SignalRule.of(spec, limits));
    }

    /** Declares a chart whose parameters are those of its weights, its limit or bounds, then its options. */
    static ChartType type(
            String id,
            String summary,
            List<Parameter<?>> weights,
            List<Parameter<?>> options,
            Function<Spec<Chart>, Chart> factory) {
        List<Parameter<?>> parameters = new ArrayList<>(weights);
        parameters.addAll(List.of(SignalRule.LIMIT, SignalRule.UPPER, SignalRule.LOWER));
        parameters.addAll(options);
        return ChartType.of(id, summary, parameters, factory).forCounts();
    }

    /** Returns the chart's id and parameters, as engines take them. */
    public Spec<Chart> spec() {
        return spec;
    }

    @Override
    public ChartRun start(InControl inControl) {
        return definition.start(inControl);
    }

    @Override
    public Optional<Structure> structure(InControl inControl) {
        return definition.structure(inControl);
    }

    @Override
    public String toString() {
        return spec.toString();
    }
}
