package io.shiftwatch.app.monitor.run;

import io.shiftwatch.api.Signal;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins a stream's alarms into events, and keeps the largest. */
public final class AlarmEvents {
    /**
     * An alarm joins an event if its change began within this many samples of the event's last signal. At the usual
     * ARL of 370, an unrelated false alarm does so about once in twenty times.
     */
    public static final int QUIET = 20;

    /** With this many signals, an event is a stay at another level. */
    private static final int LASTING = 50;

    private static final Comparator<AlarmEvent> LARGEST_FIRST =
            Comparator.comparingDouble(AlarmEvent::size).reversed();

    private final int kept;
    private List<AlarmEvent> ended = List.of();
    private @Nullable AlarmEvent latest;
    private long count;
    private long signals;
    private long lasting;

    /** Keeps the {@code kept} largest. */
    public AlarmEvents(int kept) {
        this.kept = kept;
    }

    /** Takes a sample that the monitor has just seen, with the alarm that begins at it. */
    public void sample(Monitor monitor, SampleBuffer sample, @Nullable Alarm alarm) {
        if (monitor.signal() == Signal.NONE) {
            return;
        }
        signals++;
        if (alarm != null && (latest == null || alarm.changeIndex() - latest.lastIndex() > QUIET)) {
            if (latest != null
                    && kept > 0
                    && (ended.size() < kept
                            || latest.size() > ended.get(kept - 1).size())) {
                ended = largest();
            }
            latest = new AlarmEvent(alarm);
            count++;
        }
        // An alarm of an earlier run may still be signalling.
        if (latest != null) {
            latest.add(monitor, sample.label(), alarm != null && alarm.index() > latest.lastIndex());
            lasting += latest.signals() == LASTING ? 1 : 0;
        }
    }

    /** Returns the number of events. */
    public long count() {
        return count;
    }

    /** Returns the number of samples that signalled. */
    public long signals() {
        return signals;
    }

    /** Returns the number of events that lasted. */
    long lasting() {
        return lasting;
    }

    /** Returns the kept events, the largest first, and of equals the earliest. */
    public List<AlarmEvent> largest() {
        return Stream.concat(ended.stream(), Stream.ofNullable(latest))
                .sorted(LARGEST_FIRST)
                .limit(kept)
                .toList();
    }
}
