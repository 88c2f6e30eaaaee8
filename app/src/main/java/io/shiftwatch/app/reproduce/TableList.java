package io.shiftwatch.app.reproduce;

import io.shiftwatch.api.PublishedTable;
import io.shiftwatch.app.output.Csv;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Result;
import io.shiftwatch.app.output.Terminal;
import java.util.List;
import java.util.Locale;

/** The tables that can be recomputed, in each form of output. */
record TableList(List<PublishedTable> tables) implements Result {
    @Override
    public void table(Terminal terminal) {
        tables.stream().map(PublishedTable::source).distinct().forEach(source -> {
            terminal.line(source);
            tables.stream()
                    .filter(table -> table.source().equals(source))
                    .forEach(table ->
                            terminal.line(String.format(Locale.ROOT, "  %-16s %s", table.id(), table.title())));
            terminal.line("");
        });
        terminal.line(
                tables.isEmpty()
                        ? "No plugin carries a published table."
                        : "'shiftwatch reproduce TABLE' recomputes one. An author's part of the id, or all, takes several.");
    }

    @Override
    public void csv(Csv csv) {
        csv.row(List.of("id", "title", "source"));
        tables.forEach(table -> csv.row(List.of(table.id(), table.title(), table.source())));
    }

    @Override
    public Json json() {
        return new Json().put("tables", tables.stream().map(TableList::heading).toList());
    }

    static Json heading(PublishedTable table) {
        return new Json()
                .put("id", table.id())
                .put("title", table.title())
                .put("source", table.source())
                .put("notes", table.notes());
    }
}
