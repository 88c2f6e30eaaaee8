package io.shiftwatch.app;

import io.shiftwatch.api.Names;
import io.shiftwatch.app.analyze.AnalyzeCommand;
import io.shiftwatch.app.analyze.AnalyzeOptions;
import io.shiftwatch.app.catalog.ListCommand;
import io.shiftwatch.app.catalog.ListOptions;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.compare.CompareCommand;
import io.shiftwatch.app.compare.CompareOptions;
import io.shiftwatch.app.monitor.MonitorCommand;
import io.shiftwatch.app.monitor.MonitorOptions;
import io.shiftwatch.app.reproduce.ReproduceCommand;
import io.shiftwatch.app.reproduce.ReproduceOptions;
import io.shiftwatch.app.runlength.ArlCommand;
import io.shiftwatch.app.runlength.ArlOptions;
import io.shiftwatch.app.runlength.DesignCommand;
import io.shiftwatch.app.runlength.DesignOptions;
import io.shiftwatch.app.serve.ServeCommand;
import io.shiftwatch.app.serve.ServeOptions;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A command as the command line lists it. Only the classes of the one in use are loaded, which keeps start-up short.
 *
 * @param <O> the class that declares its options
 */
record CommandType<O>(String name, String summary, Supplier<O> options, Function<Shiftwatch, Subcommand<O>> command) {
    /** Every command, in the order of the help. */
    static final List<CommandType<?>> ALL = List.of(
            new CommandType<>(
                    "analyze",
                    "Say what changed in a finished file, and when.",
                    () -> new AnalyzeOptions(),
                    host -> new AnalyzeCommand(host)),
            new CommandType<>(
                    "monitor",
                    "Watch a file for a shift, and say when it began.",
                    () -> new MonitorOptions(),
                    host -> new MonitorCommand(host)),
            new CommandType<>(
                    "arl",
                    "Say how long a chart takes to alarm, with and without a shift.",
                    () -> new ArlOptions(),
                    host -> new ArlCommand(host)),
            new CommandType<>(
                    "design",
                    "Find the limit for the false-alarm rate you choose.",
                    () -> new DesignOptions(),
                    host -> new DesignCommand(host)),
            new CommandType<>(
                    "compare",
                    "Rank charts that have the same false-alarm rate.",
                    () -> new CompareOptions(),
                    host -> new CompareCommand(host)),
            new CommandType<>(
                    "reproduce",
                    "Recompute a table from a paper, cell by cell.",
                    () -> new ReproduceOptions(),
                    host -> new ReproduceCommand(host)),
            new CommandType<>(
                    "list",
                    "Show the charts, processes and engines, or one's parameters.",
                    () -> new ListOptions(),
                    host -> new ListCommand(host)),
            new CommandType<>(
                    "serve",
                    "Look at a file or design a chart in a browser.",
                    () -> new ServeOptions(),
                    host -> new ServeCommand(host, new HostedCommands(host))));

    private static final String EXAMPLES = """

            Examples:
              shiftwatch analyze examples/nile.csv
              shiftwatch monitor examples/nile.csv
              shiftwatch design --chart ewma:lambda=0.1 --arl0 500
              shiftwatch arl --chart cusum:k=0.5,limit=5 --shift 0,0.5,1
              shiftwatch compare --chart ewma --chart cusum --arl0 500
              shiftwatch list ewma

            'shiftwatch COMMAND --help' shows a command's options; 'shiftwatch --version' the version.
            Exit codes: 0 done, 1 a fault in Shiftwatch or a plugin, 2 bad input, 3 under --fail-on-alarm or --fail-on-change.
            """;

    static CommandType<?> named(String name) {
        for (CommandType<?> type : ALL) {
            if (type.name().equals(name)) {
                return type;
            }
        }
        throw Names.unknown("command", name, ALL.stream().map(CommandType::name).toList());
    }

    static String help() {
        StringBuilder help = new StringBuilder("Usage: shiftwatch COMMAND [OPTIONS]\n")
                .append("Control charts that tell you when a process has shifted, and since when.\n\nCommands:\n");
        for (CommandType<?> type : ALL) {
            help.append(String.format(Locale.ROOT, "  %-10s %s\n", type.name(), type.summary()));
        }
        return help.append(EXAMPLES).toString();
    }
}
