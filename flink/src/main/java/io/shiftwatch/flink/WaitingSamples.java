package io.shiftwatch.flink;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import org.apache.flink.api.common.state.MapState;
import org.apache.flink.api.common.state.MapStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.operators.KeyContext;
import org.apache.flink.util.function.ThrowingRunnable;
import org.jspecify.annotations.Nullable;

/**
 * The samples that wait for the watermark. In the backend they are filed by key and time, with a timer for each time.
 * As many as there is room for stay on the heap instead, with no timer, and go to the backend only for a snapshot.
 */
final class WaitingSamples {
    /** The heap that a sample takes, with its place here, but for its texts and numbers. */
    private static final int OVERHEAD = 512;

    private final MapState<Long, List<Sample>> backend;
    private final KeyContext keys;
    private final LongConsumer timers;

    /** By time, and then by key in the order of arrival. Any of the same key and time in the backend came before these. */
    private final NavigableMap<Long, Map<Object, List<Sample>>> held = new TreeMap<>();

    private long room;
    private @Nullable List<Sample> released;

    /** Takes what sets a timer for the current key, and the bytes of heap that it may use. */
    WaitingSamples(MapState<Long, List<Sample>> backend, KeyContext keys, LongConsumer timers, long room) {
        this.backend = backend;
        this.keys = keys;
        this.timers = timers;
        this.room = room;
    }

    static MapStateDescriptor<Long, List<Sample>> descriptor() {
        return new MapStateDescriptor<>("waiting", Types.LONG, Types.LIST(WireType.SAMPLE));
    }

    /** Takes a sample of the current key. */
    void add(Sample sample) throws Exception {
        Map<Object, List<Sample>> byKey = held.get(sample.time());
        List<Sample> tied = byKey == null ? null : byKey.get(keys.getCurrentKey());
        if (room <= 0 || sample.time() == Long.MAX_VALUE) {
            if (byKey != null && tied != null) {
                byKey.remove(keys.getCurrentKey());
                store(sample.time(), freed(tied));
            }
            store(sample.time(), List.of(sample));
            return;
        }
        if (tied == null) {
            tied = new ArrayList<>(1);
            (byKey == null ? begin(sample.time()) : byKey).put(keys.getCurrentKey(), tied);
        }
        tied.add(sample);
        room -= OVERHEAD + sample.contentBytes();
    }

    private Map<Object, List<Sample>> begin(long time) {
        Map<Object, List<Sample>> byKey = new LinkedHashMap<>(2);
        held.put(time, byKey);
        return byKey;
    }

    private List<Sample> freed(List<Sample> samples) {
        for (Sample sample : samples) {
            room += OVERHEAD + sample.contentBytes();
        }
        return samples;
    }

    private void store(long time, List<Sample> samples) throws Exception {
        List<Sample> tied = backend.get(time);
        if (tied == null) {
            tied = new ArrayList<>(samples.size());
            timers.accept(time);
        }
        tied.addAll(samples);
        backend.put(time, tied);
    }

    /** Removes and returns the current key's samples of a time, in the order of their arrival. */
    List<Sample> take(long time) throws Exception {
        if (released != null) {
            return released;
        }
        List<Sample> stored = backend.get(time);
        if (stored != null) {
            backend.remove(time);
        }
        Map<Object, List<Sample>> byKey = held.get(time);
        List<Sample> later = byKey == null ? null : byKey.remove(keys.getCurrentKey());
        if (later == null) {
            return stored == null ? List.of() : stored;
        }
        List<Sample> all = stored == null ? new ArrayList<>() : stored;
        all.addAll(freed(later));
        return all;
    }

    /** Tells whether the current key has none. Ask only at the end of time, when none is on the heap. */
    boolean isEmpty() throws Exception {
        return backend.isEmpty();
    }

    /** Returns the earliest time of those on the heap, if it is no later than a watermark. */
    @Nullable
    Long earliestUpTo(long watermark) {
        return held.isEmpty() || held.firstKey() > watermark ? null : held.firstKey();
    }

    /** Stands in for the timers of a time, whose real ones have fired: runs an action, which is to {@link #take}, for each key. */
    void release(long time, ThrowingRunnable<Exception> action) throws Exception {
        for (Map.Entry<Object, List<Sample>> tied :
                held.getOrDefault(time, Map.of()).entrySet()) {
            keys.setCurrentKey(tied.getKey());
            released = freed(tied.getValue());
            action.run();
        }
        released = null;
        held.remove(time);
    }

    /** Moves those on the heap to the backend. */
    void flush() throws Exception {
        for (Map.Entry<Long, Map<Object, List<Sample>>> byKey : held.entrySet()) {
            for (Map.Entry<Object, List<Sample>> tied : byKey.getValue().entrySet()) {
                keys.setCurrentKey(tied.getKey());
                store(byKey.getKey(), freed(tied.getValue()));
            }
        }
        held.clear();
    }
}
