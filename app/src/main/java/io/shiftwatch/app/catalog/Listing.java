package io.shiftwatch.app.catalog;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.SpecType;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.host.Catalog;
import io.shiftwatch.host.Shiftwatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A chart, process or engine as {@code list} shows it. Only an engine has a kind. A named chart's summary is its spec. */
record Listing(
        Group group, String id, String source, String summary, List<Parameter<?>> parameters, Optional<String> kind) {
    enum Group {
        CHART("Chart", "Charts", "charts"),
        NAMED_CHART("Named chart", "Named charts", "namedCharts"),
        PROCESS("Process", "Processes", "processes"),
        ENGINE("Engine", "Engines", "engines");

        final String title;
        final String plural;
        final String key;

        Group(String title, String plural, String key) {
            this.title = title;
            this.plural = plural;
            this.key = key;
        }

        String id() {
            return title.toLowerCase(Locale.ROOT).replace(' ', '-');
        }
    }

    static List<Listing> of(Shiftwatch host) {
        Catalog catalog = host.catalog();
        List<Listing> all = new ArrayList<>();
        catalog.charts().forEach(entry -> all.add(of(Group.CHART, entry)));
        host.namedCharts()
                .forEach((name, spec) -> all.add(new Listing(
                        Group.NAMED_CHART,
                        name,
                        "the config file",
                        spec.toString(),
                        spec.type().parameters(),
                        Optional.empty())));
        catalog.processes().forEach(entry -> all.add(of(Group.PROCESS, entry)));
        for (Catalog.Entry<ArlEngine> entry : catalog.engines()) {
            ArlEngine engine = entry.item();
            Optional<String> kind = Optional.of(engine.kind().name().toLowerCase(Locale.ROOT));
            all.add(new Listing(Group.ENGINE, entry.id(), entry.source(), engine.summary(), List.of(), kind));
        }
        return all;
    }

    private static Listing of(Group group, Catalog.Entry<? extends SpecType<?>> entry) {
        SpecType<?> type = entry.item();
        return new Listing(group, entry.id(), entry.source(), type.summary(), type.parameters(), Optional.empty());
    }

    Json json() {
        if (group == Group.NAMED_CHART) {
            return new Json().put("id", id).put("chart", summary);
        }
        Json json = new Json().put("id", id).put("source", source).put("summary", summary);
        return kind.isPresent()
                ? json.put("kind", kind.get())
                : json.put(
                        "parameters", parameters.stream().map(Listing::describe).toList());
    }

    private static Json describe(Parameter<?> parameter) {
        return new Json()
                .put("name", parameter.name())
                .put("values", parameter.validValues())
                .put("default", parameter.defaultText().orElse(null))
                .put("required", parameter.isRequired())
                .put("tunable", parameter.searchRange().isPresent())
                .put("help", parameter.help());
    }
}
