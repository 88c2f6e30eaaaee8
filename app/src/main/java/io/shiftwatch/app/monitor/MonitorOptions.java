package io.shiftwatch.app.monitor;

import io.shiftwatch.api.flag.Flag;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.app.command.EngineOptions;
import io.shiftwatch.app.command.FlagOptions;
import io.shiftwatch.app.command.ReportOption;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.host.MonitorFlags;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code monitor}. */
@Command(
        description = {"Watch a column of a CSV or Excel file for a shift in its level, and say when it began.", ""},
        footer = {
            "",
            "Examples:",
            "  shiftwatch monitor examples/nile.csv --report nile.html",
            "  shiftwatch monitor line3.xlsx --column weight --time date --baseline 100 --arl0 1000",
            "  shiftwatch monitor line3.csv --mean 50 --sd 2 --chart cusum:k=0.5,limit=5 --format csv",
            "  shiftwatch monitor plant.csv --group-by machine --fleet-arl0 1000",
            "  cat line3.csv | shiftwatch monitor - --baseline 100 --format json --fail-on-alarm"
        })
public final class MonitorOptions {
    /** A flag, since a config file can set it. */
    static final Flag FAIL_ON_ALARM =
            new Flag("fail-on-alarm", Flag.Kind.SWITCH, "", "Exit with code 3 if there is an alarm.");

    @Parameters(
            paramLabel = "FILE",
            description = "A CSV or .xlsx file with a row for each sample, or - for standard input.")
    String file = "";

    @Mixin
    CommandSpec flags = FlagOptions.of(Stream.of(DataFlags.ALL, MonitorFlags.ALL, List.of(FAIL_ON_ALARM))
            .flatMap(List::stream)
            .toList());

    @Option(
            names = "--from",
            paramLabel = "LABEL",
            description = "Start at the sample with this label, and pass over the earlier ones.")
    @Nullable
    String from;

    @Option(
            names = "--max-keys",
            paramLabel = "N",
            description = "With --group-by: refuse more keys than this (default: 100000, or --streams if more).")
    @Nullable
    Integer mostKeys;

    @Mixin
    ReportOption report = new ReportOption();

    @Option(
            names = "--state",
            paramLabel = "FILE",
            description = "Go on from the state in this file, report only what is new, and save the state there.")
    @Nullable
    String stateFile;

    @Option(names = "--all-new", description = "With --state: take every row as new, whatever its label.")
    boolean allNew;

    @Option(
            names = "--follow",
            description = "Keep watching the file as it grows or is rotated, until a signal ends the run.")
    boolean follow;

    @Option(
            names = "--format",
            paramLabel = "FORM",
            description = "table (default), csv (a row for each sample), json, or jsonl (a line for each alarm).")
    MonitorFormat format = MonitorFormat.TABLE;

    @Mixin
    EngineOptions engineOptions = new EngineOptions();

    FlagValues typed() {
        return FlagOptions.typed(flags);
    }
}
