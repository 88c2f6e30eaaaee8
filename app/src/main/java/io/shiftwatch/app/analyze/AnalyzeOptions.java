package io.shiftwatch.app.analyze;

import io.shiftwatch.analysis.AnalysisSettings;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.flag.Flag;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.app.command.FlagOptions;
import io.shiftwatch.app.command.ReportOption;
import io.shiftwatch.app.output.Format;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.host.MonitorFlags;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code analyze}. */
@Command(
        description = {
            "Say whether a finished series was stable, what changed and when, and whether it meets its specification.",
            ""
        },
        footer = {
            "",
            "Examples:",
            "  shiftwatch analyze examples/nile.csv --report nile.html",
            "  shiftwatch analyze rings.xlsx --column diameter --lsl 73.95 --usl 74.05",
            "  shiftwatch analyze cans.csv --column leaking --exposure inspected --stages 31",
            "  shiftwatch analyze plant.csv --group-by machine --min-shift 5%% --fail-on-change"
        })
public final class AnalyzeOptions {
    static final Flag PROCESS = new Flag(
            "process",
            Flag.Kind.TEXT,
            "SPEC",
            "binomial or poisson for counts, or normal for independent values (default: found).");
    static final Flag SIGMA = new Flag(
            "sigma",
            Flag.Kind.TEXT,
            "ID",
            "How each stage's sd is estimated: moving-range, pooled (with S), range (with R) or sd. For counts, laney.");
    static final Flag PERIOD =
            new Flag("period", Flag.Kind.LIST, "N", "The length of a season, in samples (default: found).");
    static final Flag STAGES = new Flag(
            "stages", Flag.Kind.LIST, "LABEL", "The first sample of each later stage, or none, or auto (default).");
    static final Flag EXCLUDE =
            new Flag("exclude", Flag.Kind.LIST, "LABEL", "Leave these samples out of every estimate.");
    static final Flag MIN_SHIFT = new Flag(
            "min-shift", Flag.Kind.TEXT, "D", "Report no smaller change: in the data's units, or as 5% of the mean.");
    static final Flag CONFIDENCE =
            new Flag("confidence", Flag.Kind.NUMBER, "P", "The confidence of ranges and intervals (default: 0.95).");
    static final Flag LSL = new Flag("lsl", Flag.Kind.NUMBER, "X", "The lower specification limit.");
    static final Flag USL = new Flag("usl", Flag.Kind.NUMBER, "X", "The upper specification limit.");
    static final Flag TARGET = new Flag("target", Flag.Kind.NUMBER, "X", "The value to aim at, for Cpm.");

    private static final Flag COLUMN = new Flag(
            DataFlags.COLUMN.name(),
            DataFlags.COLUMN.kind(),
            DataFlags.COLUMN.label(),
            "The values (default: each column of measurements). Several names make each row a subgroup.");
    private static final Flag GROUP_BY = new Flag(
            DataFlags.GROUP_BY.name(),
            DataFlags.GROUP_BY.kind(),
            DataFlags.GROUP_BY.label(),
            "Analyze a series for each key in this column.");

    /** The flags for files, but for those that give a sample several variables. */
    static final List<Flag> OF_DATA = DataFlags.ALL.stream()
            .filter(flag -> !flag.equals(DataFlags.VARIABLES) && !flag.equals(DataFlags.EXOGENOUS))
            .map(flag -> flag.equals(DataFlags.COLUMN) ? COLUMN : flag.equals(DataFlags.GROUP_BY) ? GROUP_BY : flag)
            .toList();

    @Parameters(
            paramLabel = "FILE",
            description = "A CSV or .xlsx file with a row for each sample, or - for standard input.")
    String file = "";

    @Mixin
    CommandSpec flags = FlagOptions.of(Stream.concat(
                    OF_DATA.stream(),
                    Stream.of(PROCESS, SIGMA, PERIOD, STAGES, EXCLUDE, MIN_SHIFT, CONFIDENCE, LSL, USL, TARGET))
            .toList());

    @Mixin
    ReportOption report = new ReportOption();

    @Option(names = "--fail-on-change", description = "Exit with code 3 if there is a change.")
    boolean failOnChange;

    @Option(
            names = "--format",
            paramLabel = "FORM",
            description = "table (default), csv (a row for each change) or json.")
    Format format = Format.TABLE;

    /** Returns what the flags ask of each series. */
    static AnalysisSettings settings(Shiftwatch host, FlagValues flags) {
        AnalysisSettings settings = AnalysisSettings.defaults()
                .withExcluded(flags.list(EXCLUDE))
                .withPeriods(flags.list(PERIOD).stream()
                        .map(text -> Range.atLeast(2)
                                .check(
                                        "--period",
                                        FlagValues.NONE
                                                .with(PERIOD, text)
                                                .number(PERIOD)
                                                .orElseThrow()))
                        .toList())
                .withConfidence(confidence(flags))
                .withSpecification(
                        flags.number(LSL).orElse(Double.NEGATIVE_INFINITY),
                        flags.number(USL).orElse(Double.POSITIVE_INFINITY));
        settings = flags.text(PROCESS)
                .map(host::process)
                .map(settings::withProcess)
                .orElse(settings);
        settings = flags.text(SIGMA).map(Sigma::parse).map(settings::withSigma).orElse(settings);
        if (flags.has(TARGET)) {
            settings = settings.withTarget(flags.number(TARGET).orElseThrow());
        }
        if (flags.has(MIN_SHIFT)) {
            settings = MonitorFlags.minShift(
                    flags.text(MIN_SHIFT).orElseThrow(), settings::withMinShift, settings::withMinShiftShare);
        }
        return findsStages(flags)
                ? settings
                : settings.withStages(flags.list(STAGES).equals(List.of("none")) ? List.of() : flags.list(STAGES));
    }

    static boolean findsStages(FlagValues flags) {
        return flags.text(STAGES).orElse("auto").equals("auto");
    }

    static double confidence(FlagValues flags) {
        return flags.number(CONFIDENCE).orElse(0.95);
    }
}
