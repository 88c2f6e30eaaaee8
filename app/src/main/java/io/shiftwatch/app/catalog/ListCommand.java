package io.shiftwatch.app.catalog;

import io.shiftwatch.api.Names;
import io.shiftwatch.app.command.ResultOptions;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;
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
    private ResultOptions output = new ResultOptions();

    @Override
    public int run(Shiftwatch host, Terminal terminal) {
        List<Listing> all = Listing.of(host);
        List<Listing> shown = all.stream()
                .filter(listing -> id == null || listing.id().equals(id))
                .toList();
        if (id != null && shown.isEmpty()) {
            throw Names.unknown(
                    "id", id, all.stream().map(Listing::id).distinct().toList());
        }
        return output.print(host, terminal, settings -> new ListReport(shown, id != null));
    }
}
