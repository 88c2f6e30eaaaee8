package io.shiftwatch.app.serve;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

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
}
