package io.shiftwatch.app.monitor.run;

import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.data.sample.SampleStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One stream of the data: its run, or why it has none or was cut short. */
public final class WatchedStream {
    final SampleStream rows;

    /** Null while the baseline's length is unknown, and if the stream was refused before its start. */
    @Nullable
    StreamRun run;

    /** The samples that wait for the baseline's length. */
    @Nullable
    List<SampleBuffer> waiting;

    @Nullable
    String error;

    WatchedStream(SampleStream rows) {
        this.rows = rows;
    }

    /** Returns its place among the streams, from 0, in the order of their first rows. */
    public int number() {
        return rows.number();
    }

    /** Returns its key. Only grouped data have keys. */
    public String key() {
        return Objects.requireNonNull(rows.key());
    }

    /** Returns the run, if it began. */
    public Optional<StreamRun> started() {
        return Optional.ofNullable(run);
    }

    /** Returns the run, if it went to the end. */
    public Optional<StreamRun> finished() {
        return Optional.ofNullable(error == null ? run : null);
    }

    /** Returns the bad input that ended it early. */
    public Optional<String> error() {
        return Optional.ofNullable(error);
    }

    /** Returns the number of alarms, those before an error included. */
    public long alarms() {
        return run == null ? 0 : run.alarms();
    }
}
