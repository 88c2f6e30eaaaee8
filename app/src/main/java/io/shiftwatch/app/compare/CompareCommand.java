package io.shiftwatch.app.compare;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.app.command.ReportOption;
import io.shiftwatch.app.command.ResultOptions;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Result;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.report.Report;
import io.shiftwatch.engines.compare.ComparisonRequest;
import io.shiftwatch.host.Shiftwatch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares charts at one in-control ARL. */
@Command(
        description = {"Give several charts the same false-alarm rate, and see which detects each shift soonest.", ""},
        footer = {
            "",
            "Examples:",
            "  shiftwatch compare --chart shewhart --chart ewma:lambda=0.1 --chart cusum --arl0 500",
            "  shiftwatch compare --chart ewma --chart glr --arl0 370 --shift 0.5,1,3 --steady-state"
        })
public final class CompareCommand implements Subcommand {
    @Option(
            names = "--chart",
            required = true,
            paramLabel = "SPEC",
            description = "A chart, without its limit. Give the option once for each, at least twice.")
    private List<String> charts = new ArrayList<>();

    @Option(
            names = "--arl0",
            required = true,
            paramLabel = "N",
            description = "The average number of samples to a false alarm, such as 370. Required.")
    private double arl0;

    @Option(
            names = "--shift",
            split = ",",
            paramLabel = "SD",
            description = "Shifts of the mean, in standard deviations (default: 0.25,0.5,1,1.5,2,3).")
    private @Nullable List<Double> shifts;

    @Option(names = "--process", paramLabel = "SPEC", description = "The model of the data (default: normal).")
    private String process = Shiftwatch.DEFAULT_PROCESS;

    @Option(names = "--steady-state", description = "Let each shift come after a long run without an alarm.")
    private boolean steadyState;

    @Mixin
    private ReportOption reportOption = new ReportOption();

    @Mixin
    private ResultOptions output = new ResultOptions();

    @Override
    public int run(Shiftwatch host, Terminal terminal) {
        return output.print(host, terminal, settings -> compute(host, settings));
    }

    private Result compute(Shiftwatch host, EngineSettings settings) {
        String page = reportOption.file();
        Report report = page == null ? null : new Report(page, reportOption.words(), List.of());
        ComparisonRequest request = ComparisonRequest.of(
                        charts.stream().map(host::chart).toList(), host.process(process), arl0)
                .withSteadyState(steadyState);
        if (shifts != null) {
            request = request.withShifts(shifts);
        }
        ComparisonReport result = new ComparisonReport(host.compare(request, settings));
        if (report != null) {
            report.write(result.section());
        }
        return result;
    }
}
