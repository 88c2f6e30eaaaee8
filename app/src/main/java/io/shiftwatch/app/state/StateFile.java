package io.shiftwatch.app.state;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.live.WatchedInput;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.sample.SampleStream;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run's use of a state file. It holds the lock until closed, and changes nothing until told to save. */
public final class StateFile implements AutoCloseable {
    private static final SavedState EMPTY = new SavedState(Map.of(), Map.of(), null, null);

    private final LockedFile file;
    private final boolean allNew;
    /** The file's streams that this run has not met. The one stream of data that are not grouped has a null key. */
    private final Map<@Nullable String, SavedStream> absent = new LinkedHashMap<>();

    private final Map<@Nullable String, ResumedStream> running = new LinkedHashMap<>();
    private final Set<@Nullable String> abandoned = new HashSet<>();
    private SavedState saved = EMPTY;
    private Map<String, String> columns = Map.of();
    private @Nullable StateSession session;
    private @Nullable MonitorPlan plan;
    private boolean resumes;
    private long savedRows;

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
            state.saved = state.load(key -> true);
            state.columns = state.saved.columns();
            state.absent.putAll(state.saved.streams());
            state.resumes = !state.absent.isEmpty();
            return state;
        } catch (RuntimeException | Error refusal) {
            state.close();
            throw refusal;
        }
    }

    private SavedState load(Predicate<@Nullable String> wanted) {
        try {
            return Files.notExists(file.path()) ? EMPTY : StateReader.read(file.path(), wanted);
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
    public SampleReader series(WatchedInput input, DataOptions options) {
        if (resumes && options.isGrouped() == absent.containsKey(null)) {
            throw file.refusal(
                    options.isGrouped()
                            ? "It holds one stream, and this run has --group-by. Give another."
                            : "It holds grouped streams, and this run has one. Give --group-by, or another state.");
        }
        ProvisionalRow provisional = saved.provisional();
        if (provisional != null) {
            input.lines().seek(provisional.line());
        }
        SampleReader series = input.openPart(columns);
        Map<String, String> now = series.layout().columnFlags();
        if (resumes() && !now.equals(columns)) {
            series.close();
            throw file.refusal("It was made with " + flags(columns) + ", and this run has " + flags(now)
                    + ". Use the same columns, or start a new state.");
        }
        columns = now;
        session = new StateSession(saved, input, series, allNew, this::takeBack);
        // Each saved stream is let go of as it is resumed.
        saved = EMPTY;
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
    public ResumedStream resume(SampleReader series, SampleStream rows, MonitorPlan plan) {
        this.plan = plan;
        SavedStream stream = absent.remove(rows.key());
        if (stream != null && !stream.position().fits(series.layout())) {
            throw file.refusal(StateReader.DAMAGED);
        }
        Position position = stream == null ? new Position() : stream.position();
        Monitor monitor = monitor(plan, stream);
        rows.continueAfter(position.label);
        rows.filter(released -> {
            ResumedStream resumed =
                    new ResumedStream(rows, position, monitor, Objects.requireNonNull(session), released);
            running.put(rows.key(), resumed);
            return resumed;
        });
        return Objects.requireNonNull(running.get(rows.key()));
    }

    private void takeBack(SavedStream before) {
        ResumedStream stream = running.get(before.key());
        if (stream != null) {
            stream.restore(before.position(), monitor(Objects.requireNonNull(plan), before));
        } else if (before.position().rows == 0) {
            // Its key was the start of another.
            absent.remove(before.key());
        } else {
            absent.replace(before.key(), before);
        }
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

    /** Tells whether there have been new rows since it was last saved. */
    public boolean isBehind() {
        return session != null && session.admitted() > savedRows;
    }

    /** Replaces the file. Call it once the output so far is written, so that a failure repeats an alarm and loses none. */
    public void save() {
        StateSession now = session;
        if (running.isEmpty() || now == null) {
            return;
        }
        SavedState old = abandoned.isEmpty() ? EMPTY : load(abandoned::contains);
        ProvisionalRow provisional = now.provisional();
        // An abandoned stream stays as the file has it, with any provisional row of its own.
        ProvisionalRow kept =
                provisional == null || abandoned.contains(provisional.before().key()) ? old.provisional() : provisional;
        Map<String, String> settings =
                running.values().iterator().next().monitor().save().settings();
        List<SavedStream> resting = Stream.concat(absent.values().stream(), old.streams().values().stream())
                .toList();
        file.replace(out -> {
            StateWriter writer = new StateWriter(out, columns, settings);
            for (ResumedStream stream : running.values()) {
                writer.add(stream.save());
            }
            for (SavedStream stream : resting) {
                writer.add(stream);
            }
            writer.beginMemory();
            for (ResumedStream stream : running.values()) {
                writer.remember(stream.key(), stream.position());
            }
            for (SavedStream stream : resting) {
                writer.remember(stream.key(), stream.position());
            }
            writer.finish(kept, now.mark());
        });
        savedRows = now.admitted();
    }

    @Override
    public void close() {
        file.close();
    }
}
