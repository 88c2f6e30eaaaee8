package io.shiftwatch.flink;

import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorState;
import java.io.IOException;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.types.StringValue;
import org.jspecify.annotations.Nullable;

/**
 * What is kept for one key. A backend on the heap holds the running monitor, which becomes bytes only for a snapshot.
 * Flink hands the task a {@link #copy} of any state that a snapshot is still reading.
 */
final class KeyState {
    private static final byte[] NOTHING = {};

    /** Written where the length of the monitor's bytes would be, to say that the fields which release 1.0 lacks come first. */
    private static final int HAS_MORE = -1;

    /** The time of the last sample taken. */
    long lastTime = Long.MIN_VALUE;
    /** The time of the timer that checks whether the key is idle. */
    long wakeTime = Long.MIN_VALUE;

    /** The rows in each sample, or 0 if they name their subgroups. */
    final int rowsEach;

    @Nullable
    OpenSubgroup subgroup;

    /** The label of the last period, where absent ones are filled in. */
    @Nullable
    String lastPeriod;

    /** The sample of the last alarm, if that was a spike, which the next sample may show to be a step. */
    @Nullable
    Sample spike;

    private @Nullable String refusal;
    private @Nullable Monitor running;
    private byte[] saved = NOTHING;

    KeyState(int rowsEach) {
        this.rowsEach = rowsEach;
    }

    Monitor monitor(MonitorPlan plan) {
        if (running == null) {
            running = saved.length == 0 ? plan.start() : plan.resume(MonitorState.fromBytes(saved));
            saved = NOTHING;
        }
        return running;
    }

    /** Returns why the key's baseline cannot be used, or null if nothing is wrong. */
    @Nullable
    String refusal() {
        return refusal;
    }

    void refuse(String why) {
        refusal = why;
        running = null;
    }

    /** The task's copy and the snapshot's write may come at once, and a plugin's run is for one thread at a time. */
    private synchronized byte[] bytes() {
        return running == null ? saved : running.save().toBytes();
    }

    /** Returns about how many bytes a {@link #copy} takes. */
    long savedBytes() {
        return saved.length + (subgroup == null ? 0 : subgroup.contentBytes());
    }

    KeyState copy() {
        KeyState copy = new KeyState(rowsEach);
        copy.subgroup = subgroup == null ? null : subgroup.copy();
        copy.lastPeriod = lastPeriod;
        copy.spike = spike;
        copy.lastTime = lastTime;
        copy.wakeTime = wakeTime;
        copy.refusal = refusal;
        copy.saved = bytes();
        return copy;
    }

    void write(DataOutputView out) throws IOException {
        out.writeLong(lastTime);
        out.writeLong(wakeTime);
        StringValue.writeString(refusal, out);
        if (rowsEach != 1 || lastPeriod != null || spike != null) {
            out.writeInt(HAS_MORE);
            out.writeInt(rowsEach);
            out.writeBoolean(subgroup != null);
            if (subgroup != null) {
                subgroup.write(out);
            }
            StringValue.writeString(lastPeriod, out);
            out.writeBoolean(spike != null);
            if (spike != null) {
                spike.write(out);
            }
        }
        byte[] bytes = bytes();
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static KeyState read(DataInputView in) throws IOException {
        long lastTime = in.readLong();
        long wakeTime = in.readLong();
        String refusal = StringValue.readString(in);
        int length = in.readInt();
        KeyState state = new KeyState(length == HAS_MORE ? in.readInt() : 1);
        if (length == HAS_MORE) {
            state.subgroup = in.readBoolean() ? OpenSubgroup.read(in) : null;
            state.lastPeriod = StringValue.readString(in);
            state.spike = in.readBoolean() ? Sample.read(in) : null;
            length = in.readInt();
        }
        state.lastTime = lastTime;
        state.wakeTime = wakeTime;
        state.refusal = refusal;
        state.saved = new byte[length];
        in.readFully(state.saved);
        return state;
    }
}
