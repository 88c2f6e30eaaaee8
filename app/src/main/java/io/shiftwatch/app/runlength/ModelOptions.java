package io.shiftwatch.app.runlength;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.host.Shiftwatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is evaluated, on what data, and how. */
final class ModelOptions {
    @Option(
            names = "--chart",
            paramLabel = "SPEC",
            description = "The chart, as id:key=value,key=value (default: ewma, or poisson-ewma for counts)."
                    + " See 'shiftwatch list'.")
    private @Nullable String chart;

    @Option(names = "--process", paramLabel = "SPEC", description = "The model of the data (default: normal).")
    private String process = Shiftwatch.DEFAULT_PROCESS;

    @Option(
            names = "--engine",
            paramLabel = "ID",
            description = "How to compute (default: auto, the most accurate engine that can).")
    private String engine = Shiftwatch.AUTO;

    Spec<Chart> chart(Shiftwatch host) {
        return host.chart(chart != null ? chart : MonitorSettings.isOfCounts(process(host)) ? "poisson-ewma" : "ewma");
    }

    Spec<ProcessModel> process(Shiftwatch host) {
        return host.process(process);
    }

    /** Tells whether the engine is a paper's formula, which is never shown without the true value. */
    boolean isPublished(Shiftwatch host) {
        return host.catalog().engines().stream()
                .anyMatch(entry -> entry.id().equals(engine) && entry.item().kind() == ArlEngine.Kind.PUBLISHED);
    }

    String engine() {
        return engine;
    }
}
