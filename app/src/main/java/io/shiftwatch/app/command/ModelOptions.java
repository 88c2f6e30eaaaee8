package io.shiftwatch.app.command;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import io.shiftwatch.host.Shiftwatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name one chart and the model of its data, as a picocli mixin. */
public final class ModelOptions {
    @Option(
            names = "--chart",
            paramLabel = "SPEC",
            description = "The chart, as id:key=value,key=value (default: ewma, or poisson-ewma for counts)."
                    + " See 'shiftwatch list'.")
    private @Nullable String chart;

    @Mixin
    private ProcessOption process = new ProcessOption();

    /** Returns the chart named, or else the host's default for the process. */
    public Spec<Chart> chart(Shiftwatch host) {
        return chart == null ? host.defaultChart(process(host)) : host.chart(chart);
    }

    /** As {@link #chart}, but a default comes without its limit, which is to be designed. */
    public Spec<Chart> chartToDesign(Shiftwatch host) {
        Spec<Chart> chosen = chart(host);
        return chart == null && chosen.isGiven(Parameter.LIMIT) ? chosen.without(Parameter.LIMIT) : chosen;
    }

    /** Returns the process named, or else the host's default. */
    public Spec<ProcessModel> process(Shiftwatch host) {
        return process.read(host);
    }
}
