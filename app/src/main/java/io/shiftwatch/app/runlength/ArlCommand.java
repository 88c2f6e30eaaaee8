package io.shiftwatch.app.runlength;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Departure;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Result;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;
import java.util.Optional;

/** Computes a chart's run lengths at one or more shifts. */
public final class ArlCommand implements Subcommand<ArlOptions> {
    private final Shiftwatch host;

    /** Runs on this host. */
    public ArlCommand(Shiftwatch host) {
        this.host = host;
    }

    @Override
    public int run(ArlOptions options, Terminal terminal) {
        return options.output.print(host, terminal, settings -> compute(options, settings));
    }

    private Result compute(ArlOptions options, EngineSettings settings) {

        Spec<Chart> chart = options.model.chart(host);
        SampledData data = options.baseline.data(options.model.process(host));
        ArlRequest.Builder question = ArlRequest.builder(chart, data.chartedBy(chart))
                .steadyState(options.change.steadyState())
                .quantiles(options.quantiles.stream().distinct().sorted().toList());
        question.estimation(options.baseline.estimation(data.process()).orElse(null));
        if (options.meanError != null || options.sdRatio != null) {
            if (options.baseline.isGiven()) {
                throw ShiftwatchException.badInput(
                        "--mean-error and --sd-ratio describe one baseline, and --baseline averages over all. Give one or the other.");
            }
            question.misestimated(
                    options.meanError == null ? 0 : options.meanError, options.sdRatio == null ? 1 : options.sdRatio);
        }
        if (options.within != null) {
            question.within(options.within);
        }
        if (options.changeAt != null) {
            question.changeAt(options.changeAt).changePoint(true);
        }
        List<Departure> wanted = options.change.departures().orElse(List.of(Departure.NONE));
        // Every request is checked before any is computed, so that a slip in the last does not waste a long wait.
        List<ArlRequest> requests = wanted.stream()
                .map(change -> question.departure(change).build())
                .toList();
        List<ArlReport.Row> rows = requests.stream()
                .map(request -> answer(request, options.method, settings))
                .toList();
        return new ArlReport(requests.get(0), data, rows);
    }

    /** Asks for the delay apart from the change point, which would otherwise leave only simulation to answer. */
    private ArlReport.Row answer(ArlRequest request, MethodOption method, EngineSettings settings) {
        ArlRequest delay = request.toBuilder().changePoint(false).build();
        return new ArlReport.Row(
                request.departure(),
                host.arl(delay, method.engine(), settings),
                method.isPublished(host) ? Optional.of(Aside.truth(host, delay, settings)) : Optional.empty(),
                request.changePoint() ? Optional.of(Aside.changePoint(host, request, settings)) : Optional.empty());
    }
}
