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

    /** The time of the last sample taken. */
    long lastTime = Long.MIN_VALUE;
    /** The time of the timer that checks whether the key is idle. */
    long wakeTime = Long.MIN_VALUE;

    private @Nullable String refusal;
    private @Nullable Monitor running;
    private byte[] saved = NOTHING;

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

    KeyState copy() {
        KeyState copy = new KeyState();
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
        byte[] bytes = bytes();
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static KeyState read(DataInputView in) throws IOException {
        KeyState state = new KeyState();
        state.lastTime = in.readLong();
        state.wakeTime = in.readLong();
        state.refusal = StringValue.readString(in);
        state.saved = new byte[in.readInt()];
        in.readFully(state.saved);
        return state;
    }
}
