package io.shiftwatch.app.runlength;

import io.shiftwatch.api.Departure;
import io.shiftwatch.app.command.ModelOptions;
import io.shiftwatch.app.command.ResultOptions;
import io.shiftwatch.app.command.TargetOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code design}. */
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
public final class DesignOptions {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    MethodOption method = new MethodOption();

    @Mixin
    TargetOption target = new TargetOption();

    @Option(
            names = "--optimize-for",
            paramLabel = "SD",
            description = "Also choose the parameters left open, to detect this shift soonest.")
    @Nullable
    Double optimizeFor;

    @Option(
            names = "--scale",
            paramLabel = "R",
            description = "Optimize for an sd multiplied by R, with any such shift.")
    double scale = 1;

    @Option(
            names = "--drift",
            paramLabel = "SD",
            description = "Optimize for a mean that moves this far at each sample.")
    double drift;

    @Mixin
    BaselineOptions baseline = new BaselineOptions();

    @Option(
            names = "--guarantee",
            paramLabel = "P",
            description = "Make this share of baselines reach the target, such as 0.9, not just their average.")
    @Nullable
    Double guarantee;

    @Mixin
    ResultOptions output = new ResultOptions();

    /** Returns the change to detect soonest, if one was named. */
    Optional<Departure> aim() {
        Departure besides = Departure.NONE.withScale(scale).withDrift(drift);
        return optimizeFor == null
                ? Optional.of(besides).filter(change -> !change.isShiftAlone())
                : Optional.of(besides.withShift(optimizeFor));
    }
}
