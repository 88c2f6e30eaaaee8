package io.shiftwatch.app.monitor;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Measure;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.app.command.ExitCode;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.live.WatchedInput;
import io.shiftwatch.app.monitor.run.FleetOptions;
import io.shiftwatch.app.monitor.run.FleetRunner;
import io.shiftwatch.app.monitor.run.MonitorView;
import io.shiftwatch.app.monitor.view.CombinedView;
import io.shiftwatch.app.monitor.view.CsvView;
import io.shiftwatch.app.monitor.view.JsonLinesView;
import io.shiftwatch.app.monitor.view.JsonView;
import io.shiftwatch.app.monitor.view.PageView;
import io.shiftwatch.app.monitor.view.TableView;
import io.shiftwatch.app.output.OutputFailure;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.report.Report;
import io.shiftwatch.app.state.StateFile;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.option.RowOrder;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.source.DataSource;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.engines.process.MeasureRefusals;
import io.shiftwatch.host.MonitorFlags;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a chart over a column of a file, and says where it alarmed and when each shift began. */
public final class MonitorCommand implements Subcommand<MonitorOptions> {
    private final Shiftwatch host;

    /** Runs on this host. */
    public MonitorCommand(Shiftwatch host) {
        this.host = host;
    }

    @Override
    public int run(MonitorOptions options, Terminal terminal) {
        MonitorFlags flags = MonitorFlags.read(host, options.typed());
        DataOptions data = DataOptions.of(flags.values());
        MonitorSettings settings = flags.settings();
        DataSource source = DataSource.ofArgument(options.file, terminal.in());
        // Rows that are printed as they are read would run through a bar.
        if (options.format == MonitorFormat.TABLE || !terminal.isScreen()) {
            source = source.reportingTo(terminal.progress());
        }
        FleetOptions fleet = new FleetOptions(flags, options.mostKeys, options.from);
        if (options.follow) {
            checkFollow(options, settings, data);
        }
        fleet.check(data.isGrouped(), options.follow || source.isLive(), options.stateFile != null);
        if (options.stateFile == null) {
            if (options.allNew) {
                throw ShiftwatchException.badInput("--all-new goes with --state. Give that too, or leave it out.");
            }
            return watch(options, terminal, source, data, fleet, null);
        }
        checkLength("--state", settings);
        try (StateFile state = StateFile.open(options.stateFile, options.file, options.report.file(), options.allNew)) {
            return watch(options, terminal, source, data, fleet, state);
        }
    }

    private int watch(
            MonitorOptions options,
            Terminal terminal,
            DataSource source,
            DataOptions data,
            FleetOptions fleet,
            @Nullable StateFile state) {
        EngineSettings engines = options.engineOptions.settings(host, terminal);
        WatchedInput input = new WatchedInput(source, data, options.follow, terminal);
        // The views come first, so that a bad path for the report is refused before the data are read.
        MonitorView view = view(options, terminal, source.name(), input.isLive(), data.isGrouped());
        boolean needsLength = needsLength(fleet.flags().settings());
        if (source.isLive() && needsLength) {
            terminal.note(
                    "Reading up to " + MonitorPlan.READ_AHEAD + " samples" + (data.isGrouped() ? " of each key" : "")
                            + " to choose the baseline's length. --baseline avoids the wait.");
        }
        fleet.survey(source, input.isLive(), data, needsLength);
        try (SampleReader series = state == null ? input.open() : state.series(input, data)) {
            if (!series.layout().hasSubgroups()) {
                checkSingleValues(fleet.flags().settings());
            }
            MonitorSettings counted = fleet.flags()
                    .settings()
                    .withExogenous(series.layout().exogenousColumns())
                    .withVariables(series.layout().variables());
            MonitorSettings exposed = data.hasExposure() ? counted.withExposures() : counted;
            MonitorPlan plan = host.plan(
                    state != null && state.resumes() ? exposed.withLateDesign() : exposed, Shiftwatch.AUTO, engines);
            FleetRunner runner = new FleetRunner(input, series, plan, fleet, state, view);
            boolean failOnAlarm = fleet.flags().values().isOn(MonitorOptions.FAIL_ON_ALARM);
            try {
                runner.run(!input.isLive() && source.isLargeFile() && engines.threads() > 1);
            } catch (OutputFailure failure) {
                return cutShort(failure, failOnAlarm, runner.hasAlarmed());
            }
            if (state != null) {
                state.save();
            }
            return failOnAlarm && runner.hasAlarmed() ? ExitCode.ALARM : ExitCode.DONE;
        }
    }

    /** Refuses a chart that needs subgroups before any baseline has been read for it. */
    private static void checkSingleValues(MonitorSettings settings) {
        for (Spec<Chart> chart : settings.charts()) {
            if (ChartType.of(chart).measure().map(Measure::leastCount).orElse(1) > 1) {
                throw MeasureRefusals.ofCount(chart, 1, "Form them with --subgroup, --subgroup-size or --column A,B,C");
            }
        }
    }

    private static boolean needsLength(MonitorSettings settings) {
        return settings.baseline().isEmpty() && settings.known().isEmpty();
    }

    private static void checkLength(String flag, MonitorSettings settings) {
        if (needsLength(settings)) {
            throw ShiftwatchException.badInput(flag + " needs --baseline" + MonitorFlags.orInPlaceOfBaseline(settings)
                    + ": the default baseline depends on the data's length, which is not known yet.");
        }
    }

    private static void checkFollow(MonitorOptions options, MonitorSettings settings, DataOptions data) {
        checkLength("--follow", settings);
        if (options.format == MonitorFormat.JSON) {
            throw ShiftwatchException.badInput(
                    "--follow has no end at which to write --format json. Give --format jsonl.");
        }
        if (data.order() != RowOrder.AUTO && data.order() != RowOrder.OLDEST_FIRST) {
            throw ShiftwatchException.badInput("--follow takes the rows as they come. Leave out --order.");
        }
    }

    private static int cutShort(OutputFailure failure, boolean failOnAlarm, boolean alarmed) {
        if (!failOnAlarm || !failure.isClosedPipe()) {
            throw failure;
        }
        // Exit code 0 would vouch for rows that may not have been read.
        if (!alarmed) {
            throw ShiftwatchException.failure(
                    "The output was closed before the end, so --fail-on-alarm cannot say that there is no alarm.",
                    null);
        }
        return ExitCode.ALARM;
    }

    private static MonitorView view(
            MonitorOptions options, Terminal terminal, String name, boolean live, boolean grouped) {
        Report page = options.report.open(List.of(options.file));
        MonitorView printed = switch (options.format) {
            case TABLE -> new TableView(terminal, options.report.words(), live);
            case CSV -> new CsvView(terminal, live, grouped);
            case JSON -> new JsonView(terminal);
            case JSONL -> new JsonLinesView(terminal, live);
        };
        return new CombinedView(
                page == null ? null : new PageView(page, options.report.words(), name), printed, terminal);
    }
}
