package io.shiftwatch.app.reproduce;

import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Catalog;
import io.shiftwatch.host.Shiftwatch;

/** Recomputes the tables that plugins carry, or lists them. */
public final class ReproduceCommand implements Subcommand<ReproduceOptions> {
    private final Shiftwatch host;

    /** Runs on this host. */
    public ReproduceCommand(Shiftwatch host) {
        this.host = host;
    }

    @Override
    public int run(ReproduceOptions options, Terminal terminal) {
        return options.output.print(
                host,
                terminal,
                settings -> options.name == null
                        ? new TableList(host.catalog().tables().stream()
                                .map(Catalog.Entry::item)
                                .toList())
                        : new ReproductionReport(host.reproduce(options.name, settings)));
    }
}
