package io.shiftwatch.app;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.host.Shiftwatch;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that say what the host is made of. */
final class HostOptions {
    private static final String PLUGINS = "--plugins";
    private static final String CONFIG = "--config";

    @Option(
            names = CONFIG,
            paramLabel = "FILE",
            description = "Take defaults from this YAML file. Options beat the file.")
    private @Nullable String config;

    @Option(
            names = PLUGINS,
            paramLabel = "DIR",
            description = "Load the plugins in this folder. They run as trusted code. May be repeated.")
    private List<String> folders = new ArrayList<>();

    /** Tells, before the arguments are parsed, whether the standard host is likely to go unused. */
    static boolean mayBeIn(String[] args) {
        for (String arg : args) {
            if (arg.startsWith(PLUGINS) || arg.startsWith(CONFIG)) {
                return true;
            }
        }
        return false;
    }

    boolean isGiven() {
        return config != null || !folders.isEmpty();
    }

    Shiftwatch.Builder builder() {
        Shiftwatch.Builder builder = Shiftwatch.builder();
        if (config != null) {
            builder.config(path(CONFIG, config));
        }
        folders.forEach(folder -> builder.plugins(path(PLUGINS, folder)));
        return builder;
    }

    private static Path path(String option, String text) {
        // An unset shell variable must not come to mean the working directory.
        if (text.isBlank()) {
            throw ShiftwatchException.badInput(option + " is empty. Give a path.");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException invalid) {
            throw ShiftwatchException.badInput(option + " is not a path: " + invalid.getMessage(), invalid);
        }
    }
}
