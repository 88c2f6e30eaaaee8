package io.shiftwatch.app.reproduce;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Result;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.report.Report;
import io.shiftwatch.host.Catalog;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;

/** Recomputes the tables that plugins carry, or lists them. */
public final class ReproduceCommand implements Subcommand<ReproduceOptions> {
    private final Shiftwatch host;

    /** Runs on this host. */
    public ReproduceCommand(Shiftwatch host) {
        this.host = host;
    }

    @Override
    public int run(ReproduceOptions options, Terminal terminal) {
        return options.output.print(host, terminal, settings -> compute(options, settings));
    }

    private Result compute(ReproduceOptions options, EngineSettings settings) {
        if (options.name == null) {
            if (options.reportOption.file() != null) {
                throw ShiftwatchException.badInput("--report draws recomputed tables. Name one, or all.");
            }
            return new TableList(
                    host.catalog().tables().stream().map(Catalog.Entry::item).toList());
        }
        Report report = options.reportOption.open(List.of());
        ReproductionReport result = new ReproductionReport(host.reproduce(options.name, settings));
        if (report != null) {
            report.write(result.section());
        }
        return result;
    }
}
