package io.shiftwatch.app.compare;

import io.shiftwatch.app.command.ProcessOption;
import io.shiftwatch.app.command.ReportOption;
import io.shiftwatch.app.command.ResultOptions;
import io.shiftwatch.app.command.ShiftOptions;
import io.shiftwatch.app.command.TargetOption;
import io.shiftwatch.app.runlength.MethodOption;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code compare}. */
@Command(
        description = {"Give several charts the same false-alarm rate, and see which detects each shift soonest.", ""},
        footer = {
            "",
            "Examples:",
            "  shiftwatch compare --chart shewhart --chart ewma:lambda=0.1 --chart cusum --arl0 500",
            "  shiftwatch compare --chart ewma --chart glr --arl0 370 --shift 0.5,1,3 --steady-state"
        })
public final class CompareOptions {
    @Option(
            names = "--chart",
            required = true,
            paramLabel = "SPEC",
            description = "A chart, without its limit. Give the option once for each, at least twice.")
    List<String> charts = new ArrayList<>();

    @Option(
            names = "--subgroup-size",
            paramLabel = "N",
            description = "Chart subgroups of N values. A shift is in the sds of their mean (default: 1).")
    int subgroupSize = 1;

    @Mixin
    MethodOption method = new MethodOption();

    @Mixin
    TargetOption target = new TargetOption();

    @Mixin
    ShiftOptions change = new ShiftOptions();

    @Mixin
    ProcessOption process = new ProcessOption();

    @Mixin
    ReportOption reportOption = new ReportOption();

    @Mixin
    ResultOptions output = new ResultOptions();
}
