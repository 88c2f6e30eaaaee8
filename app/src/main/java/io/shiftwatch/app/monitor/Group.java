package io.shiftwatch.app.monitor;

import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.data.sample.SampleStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One key's stream: its pass, or why it has none or was cut short. */
final class Group {
    final SampleStream lane;
    final MonitorOutput output;

    /** Null while the baseline's length is unknown, and if the stream was refused before its start. */
    @Nullable
    Pass pass;

    /** The samples of a pipe that wait for the baseline's length. */
    @Nullable
    List<SampleBuffer> waiting;

    @Nullable
    String error;

    Group(SampleStream lane, MonitorOutput output) {
        this.lane = lane;
        this.output = output;
    }

    String key() {
        return Objects.requireNonNull(lane.key());
    }

    /** Returns the pass, if it ran to the end. */
    Optional<Pass> finished() {
        return Optional.ofNullable(error == null ? pass : null);
    }

    /** Returns the number of alarms, those before an error included. */
    long alarms() {
        return pass == null ? 0 : pass.alarms();
    }
}
