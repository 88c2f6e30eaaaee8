package io.shiftwatch.app.monitor;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.command.CommonOptions;
import io.shiftwatch.app.command.ExitCode;
import io.shiftwatch.app.command.ReportOption;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.input.DataOptions;
import io.shiftwatch.app.input.DataSource;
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
        if (stateFile == null) {
            if (allNew) {
                throw ShiftwatchException.badInput("--all-new goes with --state. Give that too, or leave it out.");
            }
            return watch(host, terminal, settings, null);
        }
        if (settings.baseline().isEmpty() && settings.known().isEmpty()) {
            throw ShiftwatchException.badInput("--state needs --baseline, or "
                    + ChartOptions.stateFlags(MonitorSettings.isOfCounts(settings.process()))
                    + ": the default baseline depends on the data's length, which is not known yet.");
        }
        try (StateFile state = StateFile.open(stateFile, file, report.file(), allNew)) {
            return watch(host, terminal, state.resumes() ? settings.withLateDesign() : settings, state);
        }
    }

    private int watch(Shiftwatch host, Terminal terminal, MonitorSettings settings, @Nullable StateFile state) {
        DataSource source = new DataSource(file, terminal.in());
        String page = report.file();
        MonitorOutput pageOutput = page == null ? null : new ReportPage(page, report.words(), file);
        if (source.isPipe() && settings.baseline().isEmpty() && settings.known().isEmpty()) {
            terminal.note("Reading up to " + MonitorPlan.READ_AHEAD
                    + " samples to choose the baseline's length. --baseline avoids the wait.");
        }
        try (Series series = state == null ? Series.open(source, data) : state.series(source, data)) {
            MonitorOutput output = switch (common.format()) {
                case TABLE -> new Screen(terminal);
                case CSV -> new SampleRows(terminal, source.isPipe());
                case JSON -> new JsonResult(terminal);
            };
            Pass pass = new Pass(
                    series,
                    state,
                    host.plan(
                            settings.withExogenous(series.exogenousColumns()),
                            Shiftwatch.AUTO,
                            common.settings(host, terminal)));
            // A state follows the rows as they are read, so they must stay in step with the monitor.
            if (state == null
                    && source.isLargeFile()
                    && common.settings(host, terminal).threads() > 1) {
                series.readInBackground();
            }
            pass.run(pageOutput == null ? output : new Both(pageOutput, output));
            terminal.warn(pass.warnings());
            if (state != null) {
                terminal.flush();
                state.save(pass.monitor());
            }
            return failOnAlarm && pass.alarms() > 0 ? ExitCode.ALARM : ExitCode.DONE;
        }
    }
}
