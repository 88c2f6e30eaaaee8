package io.shiftwatch.flink;

import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.streaming.api.operators.KeyContext;
import org.jspecify.annotations.Nullable;

/**
 * The state of each key, which stays on the heap between snapshots for as many keys as there is room. The others are read
 * from the backend and written back at each use. Keys come round in turn, so a newcomer takes no other key's place.
 */
final class KeyStates {
    /** A key is taken to need this much heap, and twice its saved bytes. */
    private static final int OVERHEAD = 1024;

    /** A key is weighed as it comes in, after this many uses, at each doubling of them, and at each snapshot. */
    private static final int FIRST_REWEIGHED = 16;

    private final ValueState<KeyState> backend;
    private final KeyContext keys;
    private final Map<Object, Held> held = new HashMap<>();
    private long room;

    private static final class Held {
        KeyState state;
        long weight;
        long uses;
        boolean changed;

        Held(KeyState state) {
            this.state = state;
        }
    }

    /** Takes the bytes of heap that it may use. With none, all goes straight to the backend. */
    KeyStates(ValueState<KeyState> backend, KeyContext keys, long room) {
        this.backend = backend;
        this.keys = keys;
        this.room = room;
    }

    /** Returns the current key's state. Whoever changes it must {@link #update} it. */
    @Nullable
    KeyState value() throws IOException {
        Held entry = held.get(keys.getCurrentKey());
        return entry == null ? backend.value() : entry.state;
    }

    void update(KeyState state) throws IOException {
        Object key = keys.getCurrentKey();
        Held entry = held.get(key);
        if (entry == null && room <= 0) {
            backend.update(state);
            return;
        }
        if (entry == null) {
            entry = new Held(state);
            held.put(key, entry);
        }
        entry.state = state;
        entry.changed = true;
        long uses = ++entry.uses;
        if (uses == 1 || (uses >= FIRST_REWEIGHED && Long.bitCount(uses) == 1)) {
            KeyState saved = weigh(entry);
            if (room < 0 && uses > 1) {
                backend.update(saved);
                drop(key);
            }
        }
    }

    void clear() {
        drop(keys.getCurrentKey());
        backend.clear();
    }

    private void drop(Object key) {
        Held entry = held.remove(key);
        room += entry == null ? 0 : entry.weight;
    }

    /** Returns a copy that shares nothing with the running state, so that a snapshot may read it at leisure. */
    private KeyState weigh(Held entry) {
        KeyState saved = entry.state.copy();
        long weight = OVERHEAD + 2 * saved.savedBytes();
        room -= weight - entry.weight;
        entry.weight = weight;
        return saved;
    }

    /** Writes what has changed to the backend, and lets go of the keys that were idle since the last time. */
    void flush() throws IOException {
        for (Iterator<Map.Entry<Object, Held>> all = held.entrySet().iterator(); all.hasNext(); ) {
            Map.Entry<Object, Held> next = all.next();
            Held entry = next.getValue();
            if (entry.changed) {
                keys.setCurrentKey(next.getKey());
                backend.update(weigh(entry));
            }
            if (!entry.changed || room < 0) {
                room += entry.weight;
                all.remove();
            }
            entry.changed = false;
        }
    }
}
