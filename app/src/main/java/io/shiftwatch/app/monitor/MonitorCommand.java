package io.shiftwatch.app.monitor;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.command.ExitCode;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.OutputFailure;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.state.StateFile;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.source.DataSource;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.host.MonitorFlags;
import io.shiftwatch.host.Shiftwatch;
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
        FleetOptions fleet = new FleetOptions(flags, options.mostKeys);
        fleet.check(data.isGrouped(), source.isLive(), options.stateFile != null);
        if (options.stateFile == null) {
            if (options.allNew) {
                throw ShiftwatchException.badInput("--all-new goes with --state. Give that too, or leave it out.");
            }
            return watch(options, terminal, source, data, fleet, null);
        }
        if (settings.baseline().isEmpty() && settings.known().isEmpty()) {
            throw ShiftwatchException.badInput("--state needs --baseline, or "
                    + MonitorFlags.inPlaceOfBaseline(settings)
                    + ": the default baseline depends on the data's length, which is not known yet.");
        }
        try (StateFile state = StateFile.open(options.stateFile, options.file, options.report.file(), options.allNew)) {
            return watch(options, terminal, source, data, fleet, state);
        }
    }

    private int watch(
            MonitorOptions options,
            Terminal terminal,
            DataSource source,
            DataOptions data,
            FleetOptions fleetOptions,
            @Nullable StateFile state) {
        MonitorSettings settings = fleetOptions.flags().settings();
        boolean failOnAlarm = fleetOptions.flags().values().isOn(MonitorOptions.FAIL_ON_ALARM);
        EngineSettings engines = options.engineOptions.settings(host, terminal);
        // The outputs come first, so that a bad path for the report is refused before the data are read.
        Watch watch = data.isGrouped()
                ? new FleetWatch(
                        withPage(options, fleetOutput(options.format, terminal, source.isLive())),
                        fleetOptions,
                        terminal)
                : new StreamWatch(
                        withPage(options, output(options.format, terminal, source.isLive())),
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
            MonitorSettings counted = fleetOptions
                    .flags()
                    .settings()
                    .withExogenous(series.layout().exogenousColumns());
            MonitorSettings exposed = data.hasExposure() ? counted.withExposures() : counted;
            MonitorPlan plan = host.plan(
                    state != null && state.resumes() ? exposed.withLateDesign() : exposed, Shiftwatch.AUTO, engines);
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

    private static MonitorOutput withPage(MonitorOptions options, MonitorOutput printed) {
        String page = options.report.file();
        return page == null ? printed : new Both(new ReportPage(page, options.report.words(), options.file), printed);
    }

    private static FleetOutput withPage(MonitorOptions options, FleetOutput printed) {
        String page = options.report.file();
        return page == null ? printed : new FleetPage(page, options.report.words(), options.file, printed);
    }

    private static MonitorOutput output(MonitorFormat format, Terminal terminal, boolean live) {
        return switch (format) {
            case TABLE -> new Screen(terminal);
            case CSV -> new SampleRows(terminal, live, false);
            case JSON -> JsonResult.alone(terminal);
            case JSONL -> new AlarmLines(terminal, live);
        };
    }

    private static FleetOutput fleetOutput(MonitorFormat format, Terminal terminal, boolean live) {
        return switch (format) {
            case TABLE -> new FleetScreen(terminal, live);
            case CSV -> new SampleRows(terminal, live, true);
            case JSON -> new FleetJson(terminal);
            case JSONL -> new AlarmLines(terminal, live);
        };
    }
}
