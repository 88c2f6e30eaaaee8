package io.shiftwatch.app.catalog;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.app.command.CommonOptions;
import io.shiftwatch.app.command.ExitCode;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Csv;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows what the plugins offer. */
@Command(
        description = {"Show the charts, processes and engines, and where each comes from.", ""},
        footer = {"", "Examples:", "  shiftwatch list", "  shiftwatch list cusum", "  shiftwatch list --format json"})
public final class ListCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "Show only this one, with its parameters.")
    private @Nullable String id;

    @Mixin
    private CommonOptions common = new CommonOptions();

    @Override
    public int run(Shiftwatch host, Terminal terminal) {
        List<Listing> all = Listing.of(host.catalog());
        List<Listing> shown = all.stream()
                .filter(listing -> id == null || listing.id().equals(id))
                .toList();
        if (id != null && shown.isEmpty()) {
            throw Names.unknown(
                    "id", id, all.stream().map(Listing::id).distinct().toList());
        }
        switch (common.format()) {
            case TABLE -> {
                if (id == null) {
                    overview(shown, terminal);
                } else {
                    shown.forEach(listing -> details(listing, terminal));
                }
            }
            case CSV -> csv(shown, new Csv(terminal));
            case JSON, JSONL -> json(shown).print(terminal);
        }
        return ExitCode.DONE;
    }

    private static Stream<Listing> in(Listing.Group group, List<Listing> listings) {
        return listings.stream().filter(listing -> listing.group() == group);
    }

    private static void overview(List<Listing> listings, Terminal terminal) {
        for (Listing.Group group : Listing.Group.values()) {
            in(group, listings).map(Listing::source).distinct().forEach(source -> {
                terminal.line(group.key.substring(0, 1).toUpperCase(Locale.ROOT) + group.key.substring(1) + " from "
                        + source);
                in(group, listings)
                        .filter(listing -> listing.source().equals(source))
                        .forEach(listing -> terminal.line(
                                String.format(Locale.ROOT, "  %-14s %s", listing.id(), listing.summary())));
                terminal.line("");
            });
        }
        terminal.line("'shiftwatch list ID' shows the parameters of one.");
    }

    private static void details(Listing listing, Terminal terminal) {
        String kind = listing.kind().map(word -> " (" + word + ")").orElse("");
        terminal.line(listing.group().title + " " + listing.id() + kind + ", from " + listing.source());
        terminal.line(listing.summary());
        for (Parameter<?> parameter : listing.parameters()) {
            String need = parameter
                    .defaultText()
                    .map(text -> "default " + text)
                    .orElse(parameter.isRequired() ? "required" : "optional");
            String design = parameter.name().equals(Parameter.LIMIT)
                    ? "; design finds it"
                    : parameter
                            .searchRange()
                            .map(range -> "; --optimize-for can choose it")
                            .orElse("");
            terminal.line("");
            terminal.line("  " + parameter.name() + ": " + parameter.validValues() + " (" + need + design + ")");
            terminal.line("      " + parameter.help());
        }
    }

    private static void csv(List<Listing> listings, Csv csv) {
        csv.row(List.of("type", "id", "source", "parameters", "summary"));
        for (Listing listing : listings) {
            String names = listing.parameters().stream().map(Parameter::name).collect(Collectors.joining(" "));
            csv.row(List.of(listing.group().id(), listing.id(), listing.source(), names, listing.summary()));
        }
    }

    private static Json json(List<Listing> listings) {
        Json json = new Json();
        for (Listing.Group group : Listing.Group.values()) {
            json.put(group.key, in(group, listings).map(Listing::json).toList());
        }
        return json.put("warnings", List.of());
    }
}
