package io.shiftwatch.app.runlength;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Result;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import java.util.Optional;

/** Finds a chart's limit for a target in-control ARL, and perhaps its best other parameters. */
public final class DesignCommand implements Subcommand<DesignOptions> {
    private final Shiftwatch host;

    /** Runs on this host. */
    public DesignCommand(Shiftwatch host) {
        this.host = host;
    }

    @Override
    public int run(DesignOptions options, Terminal terminal) {
        return options.output.print(host, terminal, settings -> compute(options, settings));
    }

    private Result compute(DesignOptions options, EngineSettings settings) {
        Spec<Chart> chart = options.model.chartToDesign(host);
        SampledData data = options.baseline.data(options.model.process(host));
        DesignRequest request = DesignRequest.of(chart, data.chartedBy(chart), options.target.arl0());
        Optional<Estimation> estimation = options.baseline.estimation(request.process());
        if (estimation.isPresent()) {
            request = options.guarantee == null
                    ? request.averagedOver(estimation.get())
                    : request.guaranteed(estimation.get(), options.guarantee);
        } else if (options.guarantee != null) {
            throw ShiftwatchException.badInput(
                    "--guarantee is about baselines of a given size. Add --baseline, such as --baseline 50.");
        }
        request = options.aim().map(request::optimizedFor).orElse(request);

        Design design = host.design(request, options.method.engine(), settings);
        Optional<Aside> truth = Optional.empty();
        Optional<Aside> truthAtShift = Optional.empty();
        if (options.method.isPublished(host)) {
            ArlRequest.Builder designed =
                    ArlRequest.builder(design.chart(), request.process()).estimation(estimation.orElse(null));
            ArlRequest.Builder inControl = designed.build().toBuilder();
            request.guarantee().ifPresent(inControl::reachedBy);
            truth = Optional.of(Aside.truth(host, inControl.build(), settings));
            truthAtShift = request.departure()
                    .map(aim -> Aside.truth(host, designed.departure(aim).build(), settings));
        }
        return new DesignReport(request, data, design, truth, truthAtShift);
    }
}
