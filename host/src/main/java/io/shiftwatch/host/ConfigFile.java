package io.shiftwatch.host;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Numbers;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys of a config file, and what each one sets. */
final class ConfigFile {
    private static final List<String> KEYS =
            List.of("version", "chart", "process", "charts", "engines", "plugins", "monitor");
    private static final List<String> MONITOR_KEYS = List.of(
            "arl0",
            "baseline",
            "mean",
            "sd",
            "sigma",
            "exclude",
            "guarantee",
            "confidence",
            "after-alarm",
            "min-shift",
            "column",
            "variables",
            "time",
            "subgroup",
            "subgroup-size",
            "exposure",
            "exogenous",
            "group-by",
            "sheet",
            "header",
            "encoding",
            "delimiter",
            "decimal",
            "date-order",
            "order",
            "range",
            "missing",
            "censored",
            "fill",
            "every",
            "unit",
            "fail-on-alarm");

    private final Path file;
    private final HostSetup setup;

    private ConfigFile(Path file, HostSetup setup) {
        this.file = file;
        this.setup = setup;
    }

    /** Returns a setup with the file's settings laid over it. */
    static HostSetup over(HostSetup earlier, Path file, @Nullable String text) {
        ConfigFile config = new ConfigFile(file, earlier.copy());
        ConfigNode.read(file, text).ifPresent(config::read);
        return config.setup;
    }

    private void read(ConfigNode root) {
        // A later format has keys that this one lacks, and its version is the better complaint.
        ConfigNode version = root.entries(null).get("version");
        if (version != null && version.whole() != 1) {
            throw version.text()
                    .refuse("This Shiftwatch reads config version 1, not " + version.whole()
                            + ". Upgrade it, or write version: 1.");
        }
        root.entries(KEYS).forEach((key, value) -> {
            switch (key) {
                case "chart" -> setup.chart = value.text();
                case "process" -> setup.process = value.text();
                case "charts" -> value.entries(null).forEach((name, spec) -> setup.named.put(name, spec.text()));
                case "engines" ->
                    value.entries(List.of("prefer", "tolerance", "runs", "seed", "threads"))
                            .forEach(this::engines);
                case "plugins" -> value.entries(List.of("folders", "disabled")).forEach(this::plugins);
                case "monitor" -> value.entries(MONITOR_KEYS).forEach(this::monitor);
                default -> {}
            }
        });
    }

    private void engines(String key, ConfigNode value) {
        EngineSettings.Builder settings = setup.settings.toBuilder();
        switch (key) {
            case "prefer" -> setup.preferred = value.texts();
            case "tolerance" -> set(value, settings::tolerance, value.number());
            case "runs" -> set(value, settings::runs, value.count());
            case "threads" -> set(value, settings::threads, value.count());
            default -> settings.seed(value.whole());
        }
        setup.settings = settings.build();
    }

    private static <V> void set(ConfigNode place, Function<V, EngineSettings.Builder> setter, V value) {
        place.text().read(text -> setter.apply(value));
    }

    private void plugins(String key, ConfigNode value) {
        if (key.equals("disabled")) {
            setup.disabled.addAll(value.texts());
            return;
        }
        for (SettingText folder : value.texts()) {
            try {
                setup.folders.add(
                        new SettingText(file.resolveSibling(folder.text()).toString(), folder.origin()));
            } catch (InvalidPathException invalid) {
                throw folder.refuse("This is not a path: " + invalid.getReason() + ".");
            }
        }
    }

    private void monitor(String key, ConfigNode value) {
        List<SettingText> entries = switch (key) {
            case "arl0", "mean", "sd", "guarantee", "confidence" -> List.of(value.here(Numbers.exact(value.number())));
            case "baseline", "subgroup-size" -> List.of(value.here(Integer.toString(value.count())));
            case "exclude", "column", "variables", "exogenous", "time", "missing" -> value.names();
            case "fail-on-alarm" -> List.of(value.here(Boolean.toString(value.truth())));
            default -> List.of(value.text());
        };
        if (!entries.isEmpty()) {
            setup.monitor.put(key, entries);
        }
    }
}
