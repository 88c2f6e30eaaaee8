package io.shiftwatch.app.monitor.run;

import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result of {@code monitor}: its streams, and what they share. Data that are not grouped are a fleet of one. */
public final class Fleet {
    private final Layout layout;
    private final MonitorPlan plan;
    private final List<WatchedStream> streams;
    private final OptionalInt absent;
    private final List<String> warnings;
    private final FleetOptions options;
    private @Nullable ExpectedFalseAlarms falseAlarms;

    Fleet(
            Layout layout,
            MonitorPlan plan,
            FleetOptions options,
            List<WatchedStream> streams,
            OptionalInt absent,
            List<String> warnings) {
        this.layout = layout;
        this.plan = plan;
        this.options = options;
        this.streams = streams;
        this.absent = absent;
        this.warnings = warnings;
    }

    /** Returns what the data's rows and columns were taken to mean. */
    public Layout layout() {
        return layout;
    }

    /** Returns the plan that all streams started from. */
    public MonitorPlan plan() {
        return plan;
    }

    /** Returns the options that the streams share. */
    public FleetOptions options() {
        return options;
    }

    /** Returns the one run of data that are not grouped. */
    public Optional<StreamRun> only() {
        return layout.keyColumn().isPresent()
                ? Optional.empty()
                : streams.get(0).finished();
    }

    /** Returns the streams, in the order of their first rows. */
    public List<WatchedStream> streams() {
        return streams;
    }

    /** Returns the streams that alarmed, the earliest in its stream first; then those that failed; then the rest. */
    public List<WatchedStream> ranked() {
        return streams.stream().sorted(Comparator.comparingLong(Fleet::rank)).toList();
    }

    private static long rank(WatchedStream stream) {
        return stream.started()
                .flatMap(StreamRun::firstAlarm)
                .map(Alarm::index)
                .orElse(Long.MAX_VALUE - (stream.error == null ? 0 : 1));
    }

    /** Returns the runs that went to the end. */
    public Stream<StreamRun> runs() {
        return streams.stream().map(WatchedStream::finished).flatMap(Optional::stream);
    }

    /** Returns the number of alarms in all. */
    public long alarms() {
        return streams.stream().mapToLong(WatchedStream::alarms).sum();
    }

    /** Returns the number of streams with an alarm. */
    public long alarmed() {
        return streams.stream().filter(stream -> stream.alarms() > 0).count();
    }

    /** Returns the number of streams that bad input ended. */
    public long failed() {
        return streams.stream().filter(stream -> stream.error != null).count();
    }

    /** Returns the runs whose baselines fail a check, those that bad input ended included. */
    public List<StreamRun> doubtful() {
        return streams.stream()
                .flatMap(stream -> stream.started().stream())
                .filter(run -> !run.failedChecks().isEmpty())
                .toList();
    }

    /** Returns, if there is a state, the number of its streams that the data have no row of. */
    public OptionalInt absent() {
        return absent;
    }

    /** Computes how many false alarms to expect of all the streams. */
    public ExpectedFalseAlarms falseAlarms() {
        falseAlarms = falseAlarms == null ? new ExpectedFalseAlarms(streams) : falseAlarms;
        return falseAlarms;
    }

    /** Returns the warnings that belong to no one key. */
    public List<String> warnings() {
        return warnings;
    }
}
