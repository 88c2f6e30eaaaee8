package io.shiftwatch.app.state;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.sample.SampleStream;
import io.shiftwatch.data.source.DataSource;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run's use of a state file. It holds the lock until closed, and changes nothing until told to save. */
public final class StateFile implements AutoCloseable {
    private final LockedFile file;
    private final boolean allNew;
    /** The file's streams that this run has not met. The one stream of data that are not grouped has a null key. */
    private final Map<@Nullable String, SavedStream> absent = new LinkedHashMap<>();

    private final Map<@Nullable String, Resumed> running = new LinkedHashMap<>();
    private final Set<@Nullable String> abandoned = new HashSet<>();
    private Map<String, String> columns = Map.of();
    private boolean resumes;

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
            state.columns = state.load(key -> true);
            state.resumes = !state.absent.isEmpty();
            return state;
        } catch (RuntimeException | Error refusal) {
            state.close();
            throw refusal;
        }
    }

    private Map<String, String> load(Predicate<@Nullable String> wanted) {
        if (Files.notExists(file.path())) {
            return Map.of();
        }
        try {
            return StateReader.read(file.path(), stream -> {
                if (wanted.test(stream.key())) {
                    absent.put(stream.key(), stream);
                }
            });
        } catch (IOException unreadable) {
            throw file.refusal(LockedFile.reason(unreadable) + ".");
        } catch (ShiftwatchException refusal) {
            throw file.refusal(String.valueOf(refusal.getMessage()));
        }
    }

    /** Tells whether there is an earlier run to go on from. */
    public boolean resumes() {
        return resumes;
    }

    /** Opens the data as the earlier runs read them. */
    public SampleReader series(DataSource source, DataOptions options) {
        if (resumes && options.isGrouped() == absent.containsKey(null)) {
            throw file.refusal(
                    options.isGrouped()
                            ? "It holds one stream, and this run has --group-by. Give another."
                            : "It holds grouped streams, and this run has one. Give --group-by, or another state.");
        }
        SampleReader series = SampleReader.openPart(source, options, columns);
        Map<String, String> now = series.layout().columnFlags();
        if (resumes() && !now.equals(columns)) {
            series.close();
            throw file.refusal("It was made with " + flags(columns) + ", and this run has " + flags(now)
                    + ". Use the same columns, or start a new state.");
        }
        columns = now;
        return series;
    }

    private static String flags(Map<String, String> layout) {
        return layout.entrySet().stream()
                .map(entry -> "--" + entry.getKey() + " '" + entry.getValue() + "'")
                .collect(Collectors.joining(" "));
    }

    /** Refuses a plan with other settings than the file's, even if the run has none of the file's keys. */
    public void check(MonitorPlan plan) {
        absent.values().stream().limit(1).forEach(stream -> monitor(plan, stream));
    }

    /** Takes up a stream where it stopped, or starts it, and leaves out the rows of it that earlier runs have read. */
    public Resumed resume(SampleReader series, SampleStream lane, MonitorPlan plan) {
        SavedStream saved = absent.remove(lane.key());
        if (saved != null && !saved.position().fits(series.layout())) {
            throw file.refusal(StateReader.DAMAGED);
        }
        Resumed stream =
                new Resumed(lane.key(), saved == null ? new Position() : saved.position(), monitor(plan, saved));
        lane.filter(next -> stream.filter(
                next,
                series.layout().rowsEach(),
                allNew || series.layout().timeColumn().isEmpty()));
        running.put(lane.key(), stream);
        return stream;
    }

    private Monitor monitor(MonitorPlan plan, @Nullable SavedStream saved) {
        try {
            return saved == null ? plan.start() : plan.resume(saved.monitor());
        } catch (ShiftwatchException refusal) {
            throw refusal.isBadInput() ? file.refusal(String.valueOf(refusal.getMessage())) : refusal;
        }
    }

    /** Leaves a stream as the file has it, so that its rows can be corrected and given again. */
    public void abandon(SampleStream lane) {
        running.remove(lane.key());
        abandoned.add(lane.key());
    }

    /** Returns the number of the file's streams that this run has not met. */
    public int absent() {
        return absent.size();
    }

    /** Replaces the file. Call it once the run's output is written, so that a failure repeats an alarm and loses none. */
    public void save() {
        if (running.isEmpty()) {
            return;
        }
        if (!abandoned.isEmpty()) {
            load(abandoned::contains);
        }
        Map<String, String> settings =
                running.values().iterator().next().save().monitor().settings();
        Stream<SavedStream> streams =
                Stream.concat(running.values().stream().map(Resumed::save), absent.values().stream());
        file.replace(out -> StateWriter.write(out, columns, settings, streams.iterator()));
    }

    @Override
    public void close() {
        file.close();
    }
}
