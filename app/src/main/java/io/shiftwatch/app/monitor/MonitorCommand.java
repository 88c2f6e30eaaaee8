package io.shiftwatch.app.monitor;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.command.EngineOptions;
import io.shiftwatch.app.command.ExitCode;
import io.shiftwatch.app.command.ReportOption;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.OutputFailure;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.state.StateFile;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.source.DataSource;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.host.Shiftwatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a chart over a column of a file, and says where it alarmed and when each shift began. */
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
public final class MonitorCommand implements Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "A CSV or .xlsx file with a row for each sample, or - for standard input.")
    private String file = "";

    @Mixin
    private FileOptions fileOptions = new FileOptions();

    @Mixin
    private ChartOptions chart = new ChartOptions();

    @Mixin
    private FleetOptions fleetOptions = new FleetOptions();

    @Mixin
    private ReportOption report = new ReportOption();

    @Option(
            names = "--state",
            paramLabel = "FILE",
            description = "Go on from the state in this file, report only what is new, and save the state there.")
    private @Nullable String stateFile;

    @Option(names = "--all-new", description = "With --state: take every row as new, whatever its label.")
    private boolean allNew;

    @Option(names = "--fail-on-alarm", description = "Exit with code 3 if there is an alarm.")
    private boolean failOnAlarm;

    @Option(
            names = "--format",
            paramLabel = "FORM",
            description = "table (default), csv (a row for each sample), json, or jsonl (a line for each alarm).")
    private MonitorFormat format = MonitorFormat.TABLE;

    @Mixin
    private EngineOptions engineOptions = new EngineOptions();

    @Override
    public int run(Shiftwatch host, Terminal terminal) {
        DataOptions data = fileOptions.options();
        MonitorSettings settings = data.hasExposure() ? chart.settings(host).withExposures() : chart.settings(host);
        DataSource source = DataSource.ofArgument(file, terminal.in());
        fleetOptions.check(data.isGrouped(), source.isLive(), stateFile != null, settings);
        if (stateFile == null) {
            if (allNew) {
                throw ShiftwatchException.badInput("--all-new goes with --state. Give that too, or leave it out.");
            }
            return watch(host, terminal, source, data, settings, null);
        }
        if (settings.baseline().isEmpty() && settings.known().isEmpty()) {
            throw ShiftwatchException.badInput("--state needs --baseline, or "
                    + ChartOptions.stateFlags(MonitorSettings.isOfCounts(settings.process()))
                    + ": the default baseline depends on the data's length, which is not known yet.");
        }
        try (StateFile state = StateFile.open(stateFile, file, report.file(), allNew)) {
            return watch(host, terminal, source, data, state.resumes() ? settings.withLateDesign() : settings, state);
        }
    }

    private int watch(
            Shiftwatch host,
            Terminal terminal,
            DataSource source,
            DataOptions data,
            MonitorSettings settings,
            @Nullable StateFile state) {
        EngineSettings engines = engineOptions.settings(host, terminal);
        // The outputs come first, so that a bad path for the report is refused before the data are read.
        Watch watch = data.isGrouped()
                ? new FleetWatch(withPage(fleetOutput(terminal, source.isLive())), fleetOptions, terminal)
                : new StreamWatch(
                        withPage(output(terminal, source.isLive())),
                        source.isLargeFile() && engines.threads() > 1,
                        terminal);
        boolean needsLength = settings.baseline().isEmpty() && settings.known().isEmpty();
        if (source.isLive() && needsLength) {
            terminal.note(
                    "Reading up to " + MonitorPlan.READ_AHEAD + " samples" + (data.isGrouped() ? " of each key" : "")
                            + " to choose the baseline's length. --baseline avoids the wait.");
        }
        watch.survey(source, data, needsLength);
        try (SampleReader series = state == null ? SampleReader.open(source, data) : state.series(source, data)) {
            MonitorPlan plan = host.plan(
                    fleetOptions.applyTo(settings.withExogenous(series.layout().exogenousColumns())),
                    Shiftwatch.AUTO,
                    engines);
            try {
                watch.run(series, plan, state);
            } catch (ShiftwatchException refusal) {
                throw series.withSheet(refusal);
            }
            terminal.flush();
            if (state != null) {
                state.save();
            }
        } catch (OutputFailure failure) {
            if (!failOnAlarm || !failure.isClosedPipe()) {
                throw failure;
            }
            // Exit code 0 would vouch for rows that may not have been read.
            if (watch.alarms() == 0) {
                throw ShiftwatchException.failure(
                        "The output was closed before the end, so --fail-on-alarm cannot say that there is no alarm.",
                        null);
            }
        }
        return failOnAlarm && watch.alarms() > 0 ? ExitCode.ALARM : ExitCode.DONE;
    }

    private MonitorOutput withPage(MonitorOutput printed) {
        String page = report.file();
        return page == null ? printed : new Both(new ReportPage(page, report.words(), file), printed);
    }

    private FleetOutput withPage(FleetOutput printed) {
        String page = report.file();
        return page == null ? printed : new FleetPage(page, report.words(), file, printed);
    }

    private MonitorOutput output(Terminal terminal, boolean live) {
        return switch (format) {
            case TABLE -> new Screen(terminal);
            case CSV -> new SampleRows(terminal, live, false);
            case JSON -> JsonResult.alone(terminal);
            case JSONL -> new AlarmLines(terminal, live);
        };
    }

    private FleetOutput fleetOutput(Terminal terminal, boolean live) {
        return switch (format) {
            case TABLE -> new FleetScreen(terminal, live);
            case CSV -> new SampleRows(terminal, live, true);
            case JSON -> new FleetJson(terminal);
            case JSONL -> new AlarmLines(terminal, live);
        };
    }
}
