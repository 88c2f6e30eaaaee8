package io.shiftwatch.app.catalog;

import io.shiftwatch.api.Names;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;

/** Shows what the plugins offer. */
public final class ListCommand implements Subcommand<ListOptions> {
    private final Shiftwatch host;

    /** Runs on this host. */
    public ListCommand(Shiftwatch host) {
        this.host = host;
    }

    @Override
    public int run(ListOptions options, Terminal terminal) {
        List<Listing> all = Listing.of(host);
        List<Listing> shown = all.stream()
                .filter(listing -> options.id == null || listing.id().equals(options.id))
                .toList();
        if (options.id != null && shown.isEmpty()) {
            throw Names.unknown(
                    "id", options.id, all.stream().map(Listing::id).distinct().toList());
        }
        return options.output.print(host, terminal, settings -> new ListReport(shown, options.id != null));
    }
}
