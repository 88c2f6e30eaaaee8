package io.shiftwatch.app.monitor;

import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.app.command.ModelOptions;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.host.Shiftwatch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose the chart and what it takes to be in control. */
final class ChartOptions {
    @Option(
            names = "--baseline",
            paramLabel = "N",
            description = "Learn the mean and sd from the first N samples (default: a quarter, from 20 to 500).")
    private @Nullable Integer baseline;

    @Option(
            names = "--mean",
            paramLabel = "M",
            description = "The in-control mean. With --sd (for counts, alone), it replaces the baseline.")
    private @Nullable Double mean;

    @Option(names = "--sd", paramLabel = "S", description = "The in-control standard deviation of one value.")
    private @Nullable Double sd;

    @Option(
            names = "--sigma",
            paramLabel = "ID",
            description = "How the baseline estimates the sd: moving-range (default for single values), pooled"
                    + " (default for subgroups), range or sd.")
    private @Nullable String sigma;

    @Option(
            names = "--exclude",
            paramLabel = "LABEL",
            split = ",",
            description = "Leave these samples out of the baseline's estimates.")
    private List<String> excluded = new ArrayList<>();

    @Option(
            names = "--after-alarm",
            paramLabel = "ACTION",
            description = "continue (default), restart the chart, or rebaseline: learn the new level and watch that.")
    private String afterAlarm = "continue";

    @Mixin
    private ModelOptions named = new ModelOptions();

    @Option(
            names = "--arl0",
            paramLabel = "N",
            description = "Average samples to a false alarm, for a chart without a limit (default: 370).")
    private @Nullable Double arl0;

    @Mixin
    private FitOptions fit = new FitOptions();

    @Option(
            names = "--guarantee",
            paramLabel = "P",
            description = "Widen the limit until this share of such baselines reach --arl0, such as 0.9.")
    private @Nullable Double guarantee;

    MonitorSettings settings(Shiftwatch host) {
        Spec<ProcessModel> model = fit.applyTo(named.process(host));
        boolean counts = MonitorSettings.isOfCounts(model);
        MonitorSettings settings = MonitorSettings.of(named.chart(host), model);
        if (counts && sd != null) {
            throw ShiftwatchException.badInput(
                    "The sd of " + model.id() + " counts follows from their mean. Leave out --sd.");
        }
        settings = fit.applyTo(settings);
        if (arl0 != null) {
            settings = settings.withArl0(arl0);
        }
        if (guarantee != null) {
            settings = settings.withGuarantee(guarantee);
        }
        if (sigma != null) {
            settings = settings.withSigma(Sigma.parse(sigma));
        }
        return withState(
                settings.withExcluded(excluded.stream().map(String::strip).toList())
                        .withAfterAlarm(AfterAlarm.parse(afterAlarm)),
                counts);
    }

    private MonitorSettings withState(MonitorSettings chosen, boolean counts) {
        MonitorSettings settings = chosen;
        if (mean == null && sd == null) {
            return baseline == null ? settings : settings.withBaseline(baseline);
        }
        if (baseline != null && settings.afterAlarm() == AfterAlarm.REBASELINE) {
            settings = settings.withRebaselineLength(baseline);
        } else if (baseline != null) {
            throw ShiftwatchException.badInput("Give either --baseline, or " + stateFlags(counts) + ", not both.");
        }
        if (counts && mean != null) {
            return settings.withKnownMean(mean);
        }
        if (mean == null || sd == null) {
            throw ShiftwatchException.badInput(
                    "--mean and --sd go together. Give both, or neither to learn them from a baseline."
                            + " For counts, give --mean with --process poisson.");
        }
        return settings.withKnown(mean, sd);
    }

    /** Names the options that replace a baseline. */
    static String stateFlags(boolean counts) {
        return counts ? "--mean" : "--mean and --sd";
    }
}
