package io.shiftwatch.flink.job;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which cells of a row make a sample. They mean what they do in {@code shiftwatch monitor}. */
final class Columns implements Serializable {
    private static final long serialVersionUID = 1;

    @Option(
            names = "--group-by",
            required = true,
            paramLabel = "NAME",
            description = "The column that names the stream.")
    private String key = "";

    @Option(
            names = "--time",
            required = true,
            paramLabel = "NAME",
            description = "The column of times: ISO dates or times, or whole numbers taken as milliseconds.")
    private String time = "";

    @Option(
            names = "--column",
            required = true,
            paramLabel = "NAME,...",
            description = "The column of values. Several make each row a subgroup.")
    private String values = "";

    @Option(
            names = "--exposure",
            paramLabel = "NAME",
            description = "For counts, the column with what each count covers.")
    private @Nullable String exposure;

    @Option(names = "--exogenous", paramLabel = "NAME,...", description = "For --process max, its explanatory columns.")
    private @Nullable String exogenous;

    @Option(names = "--delimiter", paramLabel = "MARK", description = "comma (default), semicolon, tab or bar.")
    private String delimiter = "comma";

    String key() {
        return key.strip();
    }

    String time() {
        return time.strip();
    }

    List<String> values() {
        return names(values);
    }

    /** Returns one name or none. */
    List<String> exposure() {
        return exposure == null ? List.of() : List.of(exposure.strip());
    }

    List<String> exogenous() {
        return exogenous == null ? List.of() : names(exogenous);
    }

    private static List<String> names(String list) {
        return Stream.of(list.split(",", -1)).map(String::strip).toList();
    }

    char delimiter() {
        return switch (delimiter.toLowerCase(Locale.ROOT)) {
            case "comma", "," -> ',';
            case "semicolon", ";" -> ';';
            case "tab", "\t", "\\t" -> '\t';
            case "bar", "|" -> '|';
            default -> throw Names.unknown("--delimiter", delimiter, List.of("comma", "semicolon", "tab", "bar"));
        };
    }

    /** Tells the settings what comes with each value, and refuses columns that do not go together. */
    MonitorSettings applyTo(MonitorSettings settings) {
        if (Set.copyOf(values()).size() < values().size()) {
            throw ShiftwatchException.badInput("--column names a column twice. Keep one.");
        }
        if ((exposure != null || exogenous != null) && values().size() > 1) {
            throw ShiftwatchException.badInput(
                    "--exposure and --exogenous need one value in each sample. Name one --column.");
        }
        if (exposure != null && (exogenous != null || !MonitorSettings.isOfCounts(settings.process()))) {
            throw ShiftwatchException.badInput(
                    "--exposure goes with counts, as in --process poisson, and not with --exogenous.");
        }
        return exposure == null ? settings.withExogenous(exogenous()) : settings.withExposures();
    }
}
