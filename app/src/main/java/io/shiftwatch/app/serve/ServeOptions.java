package io.shiftwatch.app.serve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of {@code serve}. */
@Command(
        description = {
            "Open a page on this machine, to look at a file or design a chart. It also answers requests for JSON.",
            ""
        },
        footer = {"", "Examples:", "  shiftwatch serve", "  shiftwatch serve --port 0 --no-browser --plugins plugins"})
public final class ServeOptions {
    @Option(
            names = "--port",
            paramLabel = "N",
            description = "Listen on this port of 127.0.0.1, or on any that is free if it is 0 (default: 7370).")
    int port = 7370;

    @Option(names = "--no-browser", description = "Only print the page's address.")
    boolean noBrowser;

    @Spec
    private @Nullable CommandSpec command;

    /** Returns the options that made the host, with paths that hold in any folder. */
    List<String> hostWords() {
        List<String> words = new ArrayList<>();
        for (String flag : List.of("--config", "--plugins")) {
            for (String path : Objects.requireNonNull(command).findOption(flag).originalStringValues()) {
                words.add(flag + "=" + Path.of(path).toAbsolutePath());
            }
        }
        return words;
    }
}
