package io.shiftwatch.flink.job;

import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.host.Shiftwatch;
import java.nio.file.Path;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that choose the chart. They mean what they do in {@code shiftwatch monitor}. */
final class ChartOptions implements MonitorOperator.Settings {
    private static final long serialVersionUID = 1;

    private final Columns columns;

    @Option(
            names = "--chart",
            paramLabel = "SPEC",
            description = "The chart (default: ewma, or poisson-ewma for counts).")
    private @Nullable String chart;

    @Option(names = "--process", paramLabel = "SPEC", description = "The model of the data (default: normal).")
    private String process = Shiftwatch.DEFAULT_PROCESS;

    @Option(names = "--baseline", paramLabel = "N", description = "Learn each stream's mean and sd from N samples.")
    private @Nullable Integer baseline;

    @Option(names = "--mean", paramLabel = "M", description = "The in-control mean of every stream.")
    private @Nullable Double mean;

    @Option(names = "--sd", paramLabel = "S", description = "The in-control sd of every stream. Not for counts.")
    private @Nullable Double sd;

    @Option(names = "--sigma", paramLabel = "ID", description = "How a baseline estimates the sd.")
    private @Nullable String sigma;

    @Option(
            names = "--arl0",
            paramLabel = "N",
            description = "Average samples to a stream's false alarm (default: 370).")
    private @Nullable Double arl0;

    @Option(names = "--fleet-arl0", paramLabel = "N", description = "Average rounds to a false alarm in any stream.")
    private @Nullable Double fleetArl0;

    @Option(names = "--streams", paramLabel = "N", description = "The number of streams that share --fleet-arl0.")
    private @Nullable Long streams;

    @Option(names = "--after-alarm", paramLabel = "ACTION", description = "continue (default), restart or rebaseline.")
    private AfterAlarm afterAlarm = AfterAlarm.CONTINUE;

    @Option(names = "--confidence", paramLabel = "P", description = "That of a change point's range (default: 0.95).")
    private double confidence = MonitorSettings.DEFAULT_CONFIDENCE;

    @Option(
            names = "--guarantee",
            paramLabel = "P",
            description = "Widen the limit until this share of such baselines reach --arl0.")
    private @Nullable Double guarantee;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            converter = Absolute.class,
            description = "Load the plugins in this folder, which every node must have. May be repeated.")
    private ArrayList<String> plugins = new ArrayList<>();

    /** A task has another working directory than the client. */
    static final class Absolute implements ITypeConverter<String> {
        @Override
        public String convert(String folder) {
            if (folder.isBlank()) {
                throw new TypeConversionException("it is empty");
            }
            return Path.of(folder).toAbsolutePath().toString();
        }
    }

    ChartOptions(Columns columns) {
        this.columns = columns;
    }

    @Override
    public void configure(Shiftwatch.Builder host) {
        plugins.forEach(folder -> host.plugins(Path.of(folder)));
    }

    @Override
    public MonitorSettings choose(Shiftwatch host) {
        Spec<ProcessModel> model = host.process(process);
        MonitorSettings settings = MonitorSettings.of(
                        chart == null ? host.defaultChart(model) : host.chart(chart), model)
                .withAfterAlarm(afterAlarm)
                .withConfidence(confidence);
        if (guarantee != null) {
            settings = settings.withGuarantee(guarantee);
        }
        if (arl0 != null) {
            settings = settings.withArl0(arl0);
        }
        if (fleetArl0 != null && streams != null && arl0 == null) {
            settings = settings.withFleetArl0(fleetArl0, streams);
        } else if (fleetArl0 != null || streams != null) {
            throw ShiftwatchException.badInput("--fleet-arl0 and --streams go together, in place of --arl0.");
        }
        if (sigma != null) {
            settings = settings.withSigma(Sigma.parse(sigma));
        }
        return inControl(columns.applyTo(settings));
    }

    private MonitorSettings inControl(MonitorSettings settings) {
        if (sd != null && MonitorSettings.isOfCounts(settings.process())) {
            throw ShiftwatchException.badInput("The sd of counts follows from their mean. Leave out --sd.");
        }
        if (mean != null && (baseline == null || afterAlarm == AfterAlarm.REBASELINE)) {
            MonitorSettings known = sd == null ? settings.withKnownMean(mean) : settings.withKnown(mean, sd);
            return baseline == null ? known : known.withRebaselineLength(baseline);
        }
        if (mean == null && sd == null && (baseline != null || settings.known().isPresent())) {
            return baseline == null ? settings : settings.withBaseline(baseline);
        }
        throw ShiftwatchException.badInput("Give either --baseline, or --mean and --sd (for counts, --mean alone).");
    }
}
