package io.shiftwatch.app.compare;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Result;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.report.Report;
import io.shiftwatch.engines.compare.ComparisonRequest;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;

/** Compares charts at one in-control ARL. */
public final class CompareCommand implements Subcommand<CompareOptions> {
    private final Shiftwatch host;

    /** Runs on this host. */
    public CompareCommand(Shiftwatch host) {
        this.host = host;
    }

    @Override
    public int run(CompareOptions options, Terminal terminal) {
        return options.output.print(host, terminal, settings -> compute(options, settings));
    }

    private Result compute(CompareOptions options, EngineSettings settings) {
        Report report = options.reportOption.open(List.of());
        ComparisonRequest request = ComparisonRequest.of(
                        options.charts.stream().map(host::chart).toList(),
                        options.process.read(host),
                        options.target.arl0())
                .withSubgroupSize(options.subgroupSize)
                .withEngine(options.method.engine())
                .withSteadyState(options.change.steadyState());
        request = options.change.departures().map(request::withDepartures).orElse(request);
        ComparisonReport result = new ComparisonReport(host.compare(request, settings));
        if (report != null) {
            report.write(result.section());
        }
        return result;
    }
}
