package io.shiftwatch.flink.job;

import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.SeriesFit;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.host.ConfigText;
import io.shiftwatch.host.MonitorFlags;
import io.shiftwatch.host.Shiftwatch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a task needs to make the host and the chart that {@code shiftwatch monitor} would. It carries the config file's
 * text, so no node needs the file and an edit cannot change a job that restarts.
 */
record JobSettings(FlagValues typed, @Nullable ConfigText config, List<String> plugins)
        implements MonitorOperator.Settings {
    /** Makes the paths absolute, since a task has another working directory than the client. */
    static JobSettings of(FlagValues typed, @Nullable String config, List<String> plugins) {
        List<String> folders = plugins.stream()
                .map(folder -> absolute("--plugins", folder).toString())
                .toList();
        if (config == null) {
            return new JobSettings(typed, null, folders);
        }
        Path file = absolute("--config", config);
        // The host words the faults of a config file, its size among them.
        Shiftwatch.builder().config(file);
        try {
            return new JobSettings(typed, new ConfigText(file.toString(), Files.readString(file)), folders);
        } catch (IOException fault) {
            throw ShiftwatchException.badInput("Cannot read " + config + ": " + fault.getMessage(), fault);
        }
    }

    private static Path absolute(String option, String path) {
        if (path.isBlank()) {
            throw ShiftwatchException.badInput(option + " is empty. Give a path.");
        }
        return Path.of(path).toAbsolutePath();
    }

    /** Returns the flags in force, with those that the config file adds. Settings that cannot work are refused. */
    FlagValues inForce() {
        Shiftwatch.Builder builder =
                Shiftwatch.builder().classLoader(Thread.currentThread().getContextClassLoader());
        configure(builder);
        try (Shiftwatch host = builder.build()) {
            MonitorFlags flags = MonitorFlags.read(host, typed);
            settings(flags);
            return flags.values();
        }
    }

    @Override
    public void configure(Shiftwatch.Builder host) {
        if (config != null) {
            config.applyTo(host);
        }
        plugins.forEach(folder -> host.plugins(Path.of(folder)));
    }

    @Override
    public MonitorSettings choose(Shiftwatch host) {
        return settings(MonitorFlags.read(host, typed));
    }

    private static MonitorSettings settings(MonitorFlags flags) {
        MonitorSettings settings = flags.settings();
        FlagValues values = flags.values();
        if (!values.has(DataFlags.GROUP_BY)) {
            throw ShiftwatchException.badInput("Name the column that tells the streams apart, with --group-by.");
        }
        if (flags.needsStreamCount()) {
            throw ShiftwatchException.badInput(
                    "The job cannot count its streams beforehand. Give --streams with --fleet-arl0.");
        }
        if (settings.baseline().isEmpty() && settings.known().isEmpty()) {
            String other = MonitorFlags.orInPlaceOfBaseline(settings);
            throw ShiftwatchException.badInput(
                    "Give " + (other.isEmpty() ? "" : "either ") + "--baseline" + other + ".");
        }
        if (!values.has(DataFlags.EXPOSURE)) {
            return settings.withVariables(values.list(DataFlags.VARIABLES).stream()
                            .map(String::strip)
                            .toList())
                    .withExogenous(values.list(DataFlags.EXOGENOUS).stream()
                            .map(String::strip)
                            .toList());
        }
        if (values.has(DataFlags.EXOGENOUS) || !takesExposures(settings.process())) {
            throw ShiftwatchException.badInput(
                    "--exposure goes with counts, as in --process poisson, and not with --exogenous.");
        }
        return settings.withExposures();
    }

    private static boolean takesExposures(Spec<ProcessModel> process) {
        return MonitorSettings.isOfCounts(process)
                || (process.type() instanceof ProcessType type && type.fit().orElse(null) instanceof SeriesFit);
    }
}
