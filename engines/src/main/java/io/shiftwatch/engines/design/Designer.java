package io.shiftwatch.engines.design;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.selection.EngineChoice;
import io.shiftwatch.engines.simulation.BaselineAllowance;
import io.shiftwatch.engines.vector.EstimatedVectors;
import java.util.Optional;

/** Designs any chart with any engine. */
public final class Designer {
    private final EngineChoice engines;

    /** Designs with the given engines. */
    public Designer(EngineChoice engines) {
        this.engines = engines;
    }

    /** Designs a chart with the named engine, or with the best one for {@link EngineChoice#AUTO}. */
    public Design design(String engineId, DesignRequest request, EngineSettings settings) {
        Spec<Chart> chart = request.chart();
        if (!chart.type().isDesignable()) {
            throw ShiftwatchException.badInput(
                    chart.id() + " has no parameter named limit, so there is nothing to design.");
        }
        if (chart.hasLimit()) {
            throw ShiftwatchException.badInput(
                    chart + " already has its limit. Leave the limit out to have it designed.");
        }
        if (EstimatedVectors.describes(request.process())) {
            return BaselineAllowance.design(request, settings);
        }
        LimitSearch search = new LimitSearch(engines, engineId);
        if (request.optimizeFor().isEmpty()) {
            return search.design(request, settings, chart.type().firstLimit());
        }
        // A change that the process cannot make is refused before the search, which would take it for a bad candidate.
        request.at(chart.type().firstLimit()).toBuilder()
                .departure(request.departure().orElseThrow())
                .build()
                .distributionAt(1);
        ArlEngine engine = engines.select(engineId, request, chart.type().firstLimit());
        Optional<Design> own = request.estimation().isPresent()
                        || ChartType.of(chart).measure().isPresent()
                        || !request.departure().orElseThrow().isShiftAlone()
                ? Optional.empty()
                : engine.design(request, settings);
        return own.orElseGet(() -> new ParameterSearch(engines, engineId, request, settings, engine.kind()).best());
    }
}
