package io.shiftwatch.app.catalog;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.SpecType;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.host.Catalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A chart, process or engine as {@code list} shows it. Only an engine has a kind. */
record Listing(
        Group group, String id, String source, String summary, List<Parameter<?>> parameters, Optional<String> kind) {
    enum Group {
        CHART("Chart", "charts"),
        PROCESS("Process", "processes"),
        ENGINE("Engine", "engines");

        final String title;
        final String key;

        Group(String title, String key) {
            this.title = title;
            this.key = key;
        }

        String id() {
            return title.toLowerCase(Locale.ROOT);
        }
    }

    static List<Listing> of(Catalog catalog) {
        List<Listing> all = new ArrayList<>();
        catalog.charts().forEach(entry -> all.add(of(Group.CHART, entry)));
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
