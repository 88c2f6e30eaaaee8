package io.shiftwatch.app.runlength;

import io.shiftwatch.app.command.ModelOptions;
import io.shiftwatch.app.command.ResultOptions;
import io.shiftwatch.app.command.ShiftOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code arl}. */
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
public final class ArlOptions {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    MethodOption method = new MethodOption();

    @Mixin
    ShiftOptions change = new ShiftOptions();

    @Option(
            names = "--change-at",
            paramLabel = "T",
            description = "Make T the first shifted sample, and also say where the alarms date the change.")
    @Nullable
    Integer changeAt;

    @Option(
            names = "--quantiles",
            split = ",",
            paramLabel = "P",
            description = "Also give these quantiles of the run length; 0.5 is the median.")
    List<Double> quantiles = new ArrayList<>();

    @Option(names = "--within", paramLabel = "N", description = "Also give the chance of an alarm within N samples.")
    @Nullable
    Long within;

    @Mixin
    BaselineOptions baseline = new BaselineOptions();

    @Option(
            names = "--mean-error",
            paramLabel = "Z",
            description = "The chart's mean is too high by Z true standard deviations of a sample (default: 0).")
    @Nullable
    Double meanError;

    @Option(
            names = "--sd-ratio",
            paramLabel = "R",
            description = "The chart's standard deviation is R times the true one (default: 1).")
    @Nullable
    Double sdRatio;

    @Mixin
    ResultOptions output = new ResultOptions();
}
