package io.shiftwatch.app.state;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.input.DataOptions;
import io.shiftwatch.app.input.DataSource;
import io.shiftwatch.app.input.Series;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorState;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One run's use of a state file of one stream. It holds the lock until closed, and changes nothing until told to save. */
public final class StateFile implements AutoCloseable {
    private final LockedFile file;
    private final boolean allNew;
    private final List<String> warnings = new ArrayList<>();
    private Map<String, String> columns = Map.of();
    private Position position = new Position();
    private @Nullable MonitorState saved;
    private @Nullable NewRows rows;

    private StateFile(LockedFile file, boolean allNew) {
        this.file = file;
        this.allNew = allNew;
    }

    /**
     * Locks the file, and reads it if it exists.
     *
     * @param input the data's path, or {@code -}
     * @param allNew whether the user vouches that no row of the input has been read before
     */
    public static StateFile open(String name, String input, @Nullable String report, boolean allNew) {
        Map<String, String> others = new LinkedHashMap<>();
        if (!input.equals("-")) {
            others.put(input, "the input");
        }
        if (report != null) {
            others.put(report, "the report");
        }
        StateFile state = new StateFile(new LockedFile(name, others), allNew);
        try {
            state.load();
            return state;
        } catch (RuntimeException | Error refusal) {
            state.close();
            throw refusal;
        }
    }

    private void load() {
        if (Files.notExists(file.path())) {
            return;
        }
        try {
            columns = StateReader.read(file.path(), stream -> {
                if (stream.key() != null) {
                    throw ShiftwatchException.badInput("It holds grouped streams, and this run has one. Give another.");
                }
                position = stream.position();
                saved = stream.monitor();
            });
        } catch (IOException unreadable) {
            throw file.refusal(LockedFile.reason(unreadable) + ".");
        } catch (ShiftwatchException refusal) {
            throw file.refusal(String.valueOf(refusal.getMessage()));
        }
    }

    /** Tells whether there is an earlier run to go on from. */
    public boolean resumes() {
        return saved != null;
    }

    /** Opens the data as the earlier runs read them, and leaves out the rows that those have read. */
    public Series series(DataSource source, DataOptions options) {
        Series series = Series.openPart(source, options, columns);
        Map<String, String> now = series.layout();
        if (resumes() && !now.equals(columns)) {
            series.close();
            throw file.refusal("It was made with " + flags(columns) + ", and this run has " + flags(now)
                    + ". Use the same columns, or start a new state.");
        }
        columns = now;
        series.filter(input -> {
            NewRows unread =
                    new NewRows(input, position, allNew || series.timeColumn().isEmpty(), warnings::add);
            rows = unread;
            return series.rowsEach() == 1
                    ? unread
                    : new WholeSubgroups(unread, position, series.rowsEach(), warnings::add);
        });
        return series;
    }

    private static String flags(Map<String, String> layout) {
        return layout.entrySet().stream()
                .map(entry -> "--" + entry.getKey() + " '" + entry.getValue() + "'")
                .collect(Collectors.joining(" "));
    }

    /** Returns the saved monitor, or a new one if the file is yet to be made. */
    public Monitor monitor(MonitorPlan plan) {
        try {
            return saved == null ? plan.start() : plan.resume(saved);
        } catch (ShiftwatchException refusal) {
            throw refusal.category() == ShiftwatchException.Category.BAD_INPUT
                    ? file.refusal(String.valueOf(refusal.getMessage()))
                    : refusal;
        }
    }

    /** Returns the number of rows passed over as already read. */
    public long skipped() {
        return rows == null ? 0 : rows.skipped();
    }

    /** Returns what was in doubt about the rows, in whole sentences. */
    public List<String> warnings() {
        return warnings;
    }

    /** Replaces the file. Call it once the run's output is written, so that a failure repeats an alarm and loses none. */
    public void save(Monitor monitor) {
        MonitorState state = monitor.save();
        List<SavedStream> streams = List.of(new SavedStream(null, position, state));
        file.replace(out -> StateWriter.write(out, columns, state.settings(), streams));
    }

    @Override
    public void close() {
        file.close();
    }
}
