package io.shiftwatch.app;

import io.shiftwatch.api.Names;
import io.shiftwatch.app.catalog.ListCommand;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.compare.CompareCommand;
import io.shiftwatch.app.monitor.MonitorCommand;
import io.shiftwatch.app.reproduce.ReproduceCommand;
import io.shiftwatch.app.runlength.ArlCommand;
import io.shiftwatch.app.runlength.DesignCommand;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The list of commands. Only the one in use is built, which keeps start-up short. */
final class Commands {
    private static final List<Entry> ALL = List.of(
            new Entry("monitor", "Watch a file for a shift, and say when it began.", () -> new MonitorCommand()),
            new Entry("arl", "Say how long a chart takes to alarm, with and without a shift.", () -> new ArlCommand()),
            new Entry("design", "Find the limit for the false-alarm rate you choose.", () -> new DesignCommand()),
            new Entry("compare", "Rank charts that have the same false-alarm rate.", () -> new CompareCommand()),
            new Entry("reproduce", "Recompute a table from a paper, cell by cell.", () -> new ReproduceCommand()),
            new Entry("list", "Show the charts, processes and engines, or one's parameters.", () -> new ListCommand()));

    private static final String EXAMPLES = """

            Examples:
              shiftwatch monitor examples/nile.csv
              shiftwatch design --chart ewma:lambda=0.1 --arl0 500
              shiftwatch arl --chart cusum:k=0.5,limit=5 --shift 0,0.5,1
              shiftwatch compare --chart ewma --chart cusum --arl0 500
              shiftwatch list ewma

            'shiftwatch COMMAND --help' shows a command's options; 'shiftwatch --version' the version.
            Exit codes: 0 done, 1 a fault in Shiftwatch or a plugin, 2 bad input, 3 an alarm under --fail-on-alarm.
            """;

    private Commands() {}

    private record Entry(String name, String summary, Supplier<Subcommand> factory) {}

    static Subcommand create(String name) {
        for (Entry entry : ALL) {
            if (entry.name().equals(name)) {
                return entry.factory().get();
            }
        }
        throw Names.unknown("command", name, names());
    }

    static List<String> names() {
        return ALL.stream().map(Entry::name).toList();
    }

    static String help() {
        StringBuilder help = new StringBuilder("Usage: shiftwatch COMMAND [OPTIONS]\n")
                .append("Control charts that tell you when a process has shifted, and since when.\n\nCommands:\n");
        for (Entry entry : ALL) {
            help.append(String.format(Locale.ROOT, "  %-10s %s\n", entry.name(), entry.summary()));
        }
        return help.append(EXAMPLES).toString();
    }
}
