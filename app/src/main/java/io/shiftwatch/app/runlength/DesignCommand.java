package io.shiftwatch.app.runlength;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.command.ModelOptions;
import io.shiftwatch.app.command.ResultOptions;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Result;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds a chart's limit for a target in-control ARL, and perhaps its best other parameters. */
@Command(
        description = {"Find the limit that gives a chart the false-alarm rate you choose.", ""},
        footer = {
            "",
            "Examples:",
            "  shiftwatch design --chart ewma:lambda=0.1 --arl0 500",
            "  shiftwatch design --chart ewma --arl0 370 --optimize-for 1",
            "  shiftwatch design --arl0 370 --baseline 50 --subgroup-size 5 --guarantee 0.9",
            "  shiftwatch design --chart cusum:sided=upper --arl0 1000 --format json"
        })
public final class DesignCommand implements Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private MethodOption method = new MethodOption();

    @Option(
            names = "--arl0",
            required = true,
            paramLabel = "N",
            description = "The average number of samples to a false alarm, such as 370. Required.")
    private double arl0;

    @Option(
            names = "--optimize-for",
            paramLabel = "SD",
            description = "Also choose the parameters left open, to detect this shift soonest.")
    private @Nullable Double optimizeFor;

    @Mixin
    private BaselineOptions baseline = new BaselineOptions();

    @Option(
            names = "--guarantee",
            paramLabel = "P",
            description = "Make this share of baselines reach the target, such as 0.9, not just their average.")
    private @Nullable Double guarantee;

    @Mixin
    private ResultOptions output = new ResultOptions();

    @Override
    public int run(Shiftwatch host, Terminal terminal) {
        return output.print(host, terminal, settings -> compute(host, settings));
    }

    private Result compute(Shiftwatch host, EngineSettings settings) {
        DesignRequest request = DesignRequest.of(model.chart(host), model.process(host), arl0);
        Optional<Estimation> estimation = baseline.estimation(request.process());
        if (estimation.isPresent()) {
            request = guarantee == null
                    ? request.averagedOver(estimation.get())
                    : request.guaranteed(estimation.get(), guarantee);
        } else if (guarantee != null) {
            throw ShiftwatchException.badInput(
                    "--guarantee is about baselines of a given size. Add --baseline, such as --baseline 50.");
        }
        if (optimizeFor != null) {
            request = request.optimizedFor(optimizeFor);
        }

        Design design = host.design(request, method.engine(), settings);
        Optional<Aside> truth = Optional.empty();
        Optional<Aside> truthAtShift = Optional.empty();
        if (method.isPublished(host)) {
            ArlRequest.Builder designed =
                    ArlRequest.builder(design.chart(), request.process()).estimation(estimation.orElse(null));
            ArlRequest.Builder inControl = designed.build().toBuilder();
            request.guarantee().ifPresent(inControl::reachedBy);
            truth = Optional.of(Aside.truth(host, inControl.build(), settings));
            if (optimizeFor != null) {
                truthAtShift = Optional.of(
                        Aside.truth(host, designed.shift(optimizeFor).build(), settings));
            }
        }
        return new DesignReport(request, design, truth, truthAtShift);
    }
}
