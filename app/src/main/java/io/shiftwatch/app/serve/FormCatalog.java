package io.shiftwatch.app.serve;

import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.SpecType;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.host.Catalog;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;
import java.util.stream.Stream;

/** What the page makes its forms from: the plugins' parameters and the commands' options, as each is declared. */
record FormCatalog(Shiftwatch host, QueryWords words, ServeLimits limits) {
    Json json() {
        Json commands = new Json();
        for (Endpoint endpoint : Endpoint.values()) {
            commands.put(
                    endpoint.command(),
                    words.offered(endpoint).stream()
                            .map(flag -> new Json()
                                    .put("name", flag.name())
                                    .put("label", flag.label())
                                    .put("help", flag.help()))
                            .toList());
        }
        Stream<Json> named = host.namedCharts().entrySet().stream()
                .map(chart -> new Json()
                        .put("id", chart.getKey())
                        .put("summary", chart.getValue().toString())
                        .put("parameters", List.of()));
        return new Json()
                .put("commands", commands)
                .put(
                        "charts",
                        Stream.concat(host.catalog().charts().stream().map(FormCatalog::type), named)
                                .toList())
                .put(
                        "processes",
                        host.catalog().processes().stream()
                                .map(FormCatalog::type)
                                .toList())
                .put("mostBytes", limits.bytes())
                .put("mostSize", limits.size());
    }

    private static Json type(Catalog.Entry<? extends SpecType<?>> entry) {
        return new Json()
                .put("id", entry.id())
                .put("summary", entry.item().summary())
                .put(
                        "parameters",
                        entry.item().parameters().stream()
                                .filter(parameter -> !QueryWords.mayNameFile(entry, parameter))
                                .map(FormCatalog::parameter)
                                .toList());
    }

    private static Json parameter(Parameter<?> parameter) {
        return new Json()
                .put("name", parameter.name())
                .put("help", parameter.help())
                .put("values", parameter.validValues())
                .put("usual", parameter.defaultText().orElse(""))
                .put("required", parameter.isRequired())
                .put("choices", parameter.choices())
                .put(
                        "range",
                        parameter
                                .searchRange()
                                .map(range -> List.of(range.lower(), range.upper()))
                                .orElse(null));
    }
}
