package io.shiftwatch.analysis;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.SeriesFit;
import io.shiftwatch.api.Spec;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What the plugins offer an analysis, by id. It keeps a sentence for each thing that was asked for and is absent. */
final class Offers {
    private final Map<String, ChartType> charts;
    private final Map<String, ProcessType> processes;
    private final Set<String> lacks = new LinkedHashSet<>();

    Offers(Map<String, ChartType> charts, Map<String, ProcessType> processes) {
        this.charts = charts;
        this.processes = processes;
    }

    /** Returns a chart with its limit at 3, if it is what its id should be: a user's plugin may have taken the id. */
    Optional<Spec<Chart>> chart(String id, Predicate<ChartType> suits) {
        Optional<ChartType> type = Optional.ofNullable(charts.get(id)).filter(suits);
        if (type.isEmpty()) {
            lacks.add("The chart " + id + " is left out of the stages, since no plugin offers it.");
        }
        return type.map(found -> found.spec().with(Parameter.LIMIT, "3"));
    }

    /** Returns the process that learns series. */
    Optional<Spec<ProcessModel>> auto() {
        Optional<ProcessType> type = Optional.ofNullable(processes.get("auto")).filter(Offers::learnsSeries);
        if (type.isEmpty()) {
            lacks.add(
                    "No plugin offers the process auto, so seasons, autocorrelation and skew are not allowed for. Where the data have them, changes will be reported falsely.");
        }
        return type.map(ProcessType::spec);
    }

    static boolean learnsSeries(ProcessType type) {
        return type.fit().orElse(null) instanceof SeriesFit;
    }

    Optional<Spec<ProcessModel>> counts(String id) {
        return Optional.ofNullable(processes.get(id))
                .filter(ProcessType::isForCounts)
                .map(ProcessType::spec);
    }

    List<String> lacks() {
        return List.copyOf(lacks);
    }
}
