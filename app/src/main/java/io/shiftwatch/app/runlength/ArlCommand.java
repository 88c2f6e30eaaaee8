package io.shiftwatch.app.runlength;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.command.ModelOptions;
import io.shiftwatch.app.command.ResultOptions;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Result;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Computes a chart's run lengths at one or more shifts. */
@Command(
        description = {
            "Say how many samples a chart takes to alarm: the average run length (ARL) and its spread.",
            "With no shift, that is the time to a false alarm.",
            ""
        },
        footer = {
            "",
            "Examples:",
            "  shiftwatch arl --chart ewma:lambda=0.1,limit=2.814 --shift 0,0.5,1",
            "  shiftwatch arl --chart cusum:k=0.5,limit=4 --quantiles 0.1,0.5,0.9 --within 100",
            "  shiftwatch arl --chart cusum:k=0.5,limit=5 --shift 0.5,1 --change-at 50",
            "  shiftwatch arl --chart ewma:lambda=0.2,limit=2.86 --baseline 50 --subgroup-size 5",
            "  shiftwatch arl --chart glr:limit=3.45 --shift 1 --runs 10000 --format json"
        })
public final class ArlCommand implements Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private MethodOption method = new MethodOption();

    @Option(
            names = "--shift",
            split = ",",
            paramLabel = "SD",
            description = "Shifts of the mean, in standard deviations (default: 0).")
    private @Nullable List<Double> shifts;

    @Option(names = "--steady-state", description = "Let the shift come after a long run without an alarm.")
    private boolean steadyState;

    @Option(
            names = "--change-at",
            paramLabel = "T",
            description = "Make T the first shifted sample, and also say where the alarms date the change.")
    private @Nullable Integer changeAt;

    @Option(
            names = "--quantiles",
            split = ",",
            paramLabel = "P",
            description = "Also give these quantiles of the run length; 0.5 is the median.")
    private List<Double> quantiles = new ArrayList<>();

    @Option(names = "--within", paramLabel = "N", description = "Also give the chance of an alarm within N samples.")
    private @Nullable Long within;

    @Mixin
    private BaselineOptions baseline = new BaselineOptions();

    @Option(
            names = "--mean-error",
            paramLabel = "Z",
            description = "The chart's mean is too high by Z true standard deviations of a sample (default: 0).")
    private @Nullable Double meanError;

    @Option(
            names = "--sd-ratio",
            paramLabel = "R",
            description = "The chart's standard deviation is R times the true one (default: 1).")
    private @Nullable Double sdRatio;

    @Mixin
    private ResultOptions output = new ResultOptions();

    @Override
    public int run(Shiftwatch host, Terminal terminal) {
        return output.print(host, terminal, settings -> compute(host, settings));
    }

    private Result compute(Shiftwatch host, EngineSettings settings) {

        ArlRequest.Builder question = ArlRequest.builder(model.chart(host), model.process(host))
                .steadyState(steadyState)
                .quantiles(quantiles.stream().distinct().sorted().toList());
        question.estimation(baseline.estimation(model.process(host)).orElse(null));
        if (meanError != null || sdRatio != null) {
            if (baseline.isGiven()) {
                throw ShiftwatchException.badInput(
                        "--mean-error and --sd-ratio describe one baseline, and --baseline averages over all. Give one or the other.");
            }
            question.misestimated(meanError == null ? 0 : meanError, sdRatio == null ? 1 : sdRatio);
        }
        if (within != null) {
            question.within(within);
        }
        if (changeAt != null) {
            question.changeAt(changeAt).changePoint(true);
        }
        List<Double> wanted = shifts == null ? List.of(0.0) : shifts;
        if (wanted.isEmpty()) {
            throw ShiftwatchException.badInput("--shift needs at least one number, such as 0,0.5,1.");
        }
        // Every request is checked before any is computed, so that a slip in the last does not waste a long wait.
        List<ArlRequest> requests =
                wanted.stream().map(shift -> question.shift(shift).build()).toList();
        List<ArlReport.Row> rows = requests.stream()
                .map(request -> answer(request, host, settings))
                .toList();
        return new ArlReport(requests.get(0), rows);
    }

    /** Asks for the delay apart from the change point, which would otherwise leave only simulation to answer. */
    private ArlReport.Row answer(ArlRequest request, Shiftwatch host, EngineSettings settings) {
        ArlRequest delay = request.toBuilder().changePoint(false).build();
        return new ArlReport.Row(
                request.shift(),
                host.arl(delay, method.engine(), settings),
                method.isPublished(host) ? Optional.of(Aside.truth(host, delay, settings)) : Optional.empty(),
                request.changePoint() ? Optional.of(Aside.changePoint(host, request, settings)) : Optional.empty());
    }
}
