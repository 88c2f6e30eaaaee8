package io.shiftwatch.app.monitor;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.command.CommonOptions;
import io.shiftwatch.app.command.ExitCode;
import io.shiftwatch.app.command.ReportOption;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.input.DataOptions;
import io.shiftwatch.app.input.DataSource;
import io.shiftwatch.app.input.Lane;
import io.shiftwatch.app.input.Series;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.state.StateFile;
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
        description = {"Watch a column of a CSV file for a shift in its level, and say when the shift began.", ""},
        footer = {
            "",
            "Examples:",
            "  shiftwatch monitor examples/nile.csv --report nile.html",
            "  shiftwatch monitor line3.csv --column weight --time date --baseline 100 --arl0 1000",
            "  shiftwatch monitor line3.csv --mean 50 --sd 2 --chart cusum:k=0.5,limit=5 --format csv",
            "  shiftwatch monitor plant.csv --group-by machine --fleet-arl0 1000",
            "  cat line3.csv | shiftwatch monitor - --baseline 100 --format json --fail-on-alarm"
        })
public final class MonitorCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "A CSV file with a row for each sample, or - for standard input.")
    private String file = "";

    @Mixin
    private DataOptions data = new DataOptions();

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

    @Mixin
    private CommonOptions common = new CommonOptions();

    @Override
    public int run(Shiftwatch host, Terminal terminal) {
        MonitorSettings settings = data.hasExposure() ? chart.settings(host).withExposures() : chart.settings(host);
        DataSource source = new DataSource(file, terminal.in());
        fleetOptions.check(data.isGrouped(), source.isLive(), stateFile != null, settings);
        if (stateFile == null) {
            if (allNew) {
                throw ShiftwatchException.badInput("--all-new goes with --state. Give that too, or leave it out.");
            }
            return watch(host, terminal, source, settings, null);
        }
        if (settings.baseline().isEmpty() && settings.known().isEmpty()) {
            throw ShiftwatchException.badInput("--state needs --baseline, or "
                    + ChartOptions.stateFlags(MonitorSettings.isOfCounts(settings.process()))
                    + ": the default baseline depends on the data's length, which is not known yet.");
        }
        try (StateFile state = StateFile.open(stateFile, file, report.file(), allNew)) {
            return watch(host, terminal, source, state.resumes() ? settings.withLateDesign() : settings, state);
        }
    }

    private int watch(
            Shiftwatch host,
            Terminal terminal,
            DataSource source,
            MonitorSettings settings,
            @Nullable StateFile state) {
        String page = report.file();
        boolean grouped = data.isGrouped();
        MonitorOutput pageOutput = page == null || grouped ? null : new ReportPage(page, report.words(), file);
        FleetOutput printed = grouped ? fleetOutput(terminal, source.isLive()) : null;
        FleetOutput many =
                printed == null || page == null ? printed : new FleetPage(page, report.words(), file, printed);
        boolean needsLength = settings.baseline().isEmpty() && settings.known().isEmpty();
        if (source.isLive() && needsLength) {
            terminal.note("Reading up to " + MonitorPlan.READ_AHEAD + " samples" + (grouped ? " of each key" : "")
                    + " to choose the baseline's length. --baseline avoids the wait.");
        }
        Census census = null;
        if (grouped && !source.isLive() && (needsLength || fleetOptions.needsCount())) {
            census = Census.of(source, data, fleetOptions);
            fleetOptions.count(census.keys());
        }
        try (Series series = state == null ? Series.open(source, data) : state.series(source, data)) {
            EngineSettings engines = common.settings(host, terminal);
            MonitorPlan plan = host.plan(
                    fleetOptions.applyTo(settings.withExogenous(series.exogenousColumns())), Shiftwatch.AUTO, engines);
            long alarms;
            if (many != null) {
                FleetWarnings warnings = new FleetWarnings(terminal);
                alarms = watchMany(new Fleet(series, plan, fleetOptions, state, census, many, warnings), warnings);
            } else {
                // A state follows the rows as they are read, so they must stay in step with the monitor.
                if (state == null && source.isLargeFile() && engines.threads() > 1) {
                    series.readInBackground();
                }
                MonitorOutput output = output(terminal, source.isLive());
                Pass pass = watchOne(series, plan, state, pageOutput == null ? output : new Both(pageOutput, output));
                terminal.warn(pass.warnings());
                alarms = pass.alarms();
            }
            if (state != null) {
                terminal.flush();
                state.save();
            }
            return failOnAlarm && alarms > 0 ? ExitCode.ALARM : ExitCode.DONE;
        }
    }

    private static Pass watchOne(Series series, MonitorPlan plan, @Nullable StateFile state, MonitorOutput output) {
        Lane lane = series.lane();
        Pass pass = state == null
                ? new Pass(
                        series, lane, plan, plan.needsLength() ? series.readAhead(MonitorPlan.READ_AHEAD) : 0, output)
                : new Pass(series, lane, state.resume(series, lane, plan), output);
        for (Series.Sample sample = series.next(); sample != null; sample = series.next()) {
            pass.take(sample);
        }
        pass.end();
        return pass;
    }

    /** Returns the number of alarms. If every stream failed before any alarm, the run is refused. */
    private static long watchMany(Fleet fleet, FleetWarnings warnings) {
        fleet.run();
        warnings.finish(fleet);
        if (fleet.failed() > 0 && fleet.failed() == fleet.groups().size() && fleet.alarms() == 0) {
            Group first = fleet.groups().get(0);
            throw ShiftwatchException.badInput(
                    "No stream could be watched. The first is '" + first.key() + "': " + first.error);
        }
        return fleet.alarms();
    }

    private MonitorOutput output(Terminal terminal, boolean live) {
        return switch (common.streamingFormat()) {
            case TABLE -> new Screen(terminal);
            case CSV -> new SampleRows(terminal, live, false);
            case JSON -> new JsonResult(terminal);
            case JSONL -> new AlarmLines(terminal, live);
        };
    }

    private FleetOutput fleetOutput(Terminal terminal, boolean live) {
        return switch (common.streamingFormat()) {
            case TABLE -> new FleetScreen(terminal, live);
            case CSV -> new SampleRows(terminal, live, true);
            case JSON -> new FleetJson(terminal);
            case JSONL -> new AlarmLines(terminal, live);
        };
    }
}
