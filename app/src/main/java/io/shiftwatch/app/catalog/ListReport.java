package io.shiftwatch.app.catalog;

import io.shiftwatch.api.Parameter;
import io.shiftwatch.app.output.Csv;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Result;
import io.shiftwatch.app.output.Terminal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code list} found, in each form of output. A {@code detailed} table gives the parameters too. */
record ListReport(List<Listing> listings, boolean detailed) implements Result {
    @Override
    public void table(Terminal terminal) {
        if (detailed) {
            listings.forEach(listing -> details(listing, terminal));
        } else {
            overview(terminal);
        }
    }

    private Stream<Listing> in(Listing.Group group) {
        return listings.stream().filter(listing -> listing.group() == group);
    }

    private void overview(Terminal terminal) {
        for (Listing.Group group : Listing.Group.values()) {
            in(group).map(Listing::source).distinct().forEach(source -> {
                terminal.line(group.plural + " from " + source);
                List<Listing> own = in(group)
                        .filter(listing -> listing.source().equals(source))
                        .toList();
                int width =
                        own.stream().mapToInt(listing -> listing.id().length()).reduce(14, Math::max);
                own.forEach(listing -> terminal.line(
                        String.format(Locale.ROOT, "  %-" + width + "s %s", listing.id(), listing.summary())));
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

    @Override
    public void csv(Csv csv) {
        csv.row(List.of("type", "id", "source", "parameters", "summary"));
        for (Listing listing : listings) {
            String names = listing.parameters().stream().map(Parameter::name).collect(Collectors.joining(" "));
            csv.row(List.of(listing.group().id(), listing.id(), listing.source(), names, listing.summary()));
        }
    }

    @Override
    public Json json() {
        Json json = new Json();
        for (Listing.Group group : Listing.Group.values()) {
            json.put(group.key, in(group).map(Listing::json).toList());
        }
        return json;
    }
}
