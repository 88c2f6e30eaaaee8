package io.shiftwatch.flink;

import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.monitor.Alarm;
import java.io.IOException;
import java.util.List;
import org.apache.flink.api.common.typeinfo.TypeInfo;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.types.StringValue;

/** An {@link Alarm} of one stream, in a form that Flink can send on. Immutable. */
@TypeInfo(WireType.OfAlarm.class)
public final class KeyedAlarm {
    private final String key;
    private final long time;
    private final Signal direction;
    private final double shift;
    private final Place signal;
    private final Place change;
    private final Place first;
    private final Place last;

    private record Place(long index, String label) {
        static Place read(DataInputView in) throws IOException {
            return new Place(in.readLong(), StringValue.readString(in));
        }
    }

    KeyedAlarm(Sample sample, Alarm alarm) {
        key = sample.key();
        time = sample.time();
        direction = alarm.direction();
        shift = alarm.shift();
        signal = new Place(alarm.index(), alarm.label());
        change = new Place(alarm.changeIndex(), alarm.changeLabel());
        first = new Place(alarm.changeFirstIndex(), alarm.changeFirstLabel());
        last = new Place(alarm.changeLastIndex(), alarm.changeLastLabel());
    }

    KeyedAlarm(DataInputView in) throws IOException {
        key = StringValue.readString(in);
        time = in.readLong();
        direction = in.readBoolean() ? Signal.UP : Signal.DOWN;
        shift = in.readDouble();
        signal = Place.read(in);
        change = Place.read(in);
        first = Place.read(in);
        last = Place.read(in);
    }

    void write(DataOutputView out) throws IOException {
        StringValue.writeString(key, out);
        out.writeLong(time);
        out.writeBoolean(direction == Signal.UP);
        out.writeDouble(shift);
        for (Place place : List.of(signal, change, first, last)) {
            out.writeLong(place.index());
            StringValue.writeString(place.label(), out);
        }
    }

    /** Returns the name of the stream. */
    public String key() {
        return key;
    }

    /** Returns the event time of the sample that signalled, in milliseconds. */
    public long time() {
        return time;
    }

    /** As {@link Alarm#direction()}. */
    public Signal direction() {
        return direction;
    }

    /** As {@link Alarm#shift()}. */
    public double shift() {
        return shift;
    }

    /** As {@link Alarm#index()}. */
    public long index() {
        return signal.index();
    }

    /** As {@link Alarm#label()}. */
    public String label() {
        return signal.label();
    }

    /** As {@link Alarm#changeIndex()}. */
    public long changeIndex() {
        return change.index();
    }

    /** As {@link Alarm#changeLabel()}. */
    public String changeLabel() {
        return change.label();
    }

    /** As {@link Alarm#changeFirstIndex()}. */
    public long changeFirstIndex() {
        return first.index();
    }

    /** As {@link Alarm#changeFirstLabel()}. */
    public String changeFirstLabel() {
        return first.label();
    }

    /** As {@link Alarm#changeLastIndex()}. */
    public long changeLastIndex() {
        return last.index();
    }

    /** As {@link Alarm#changeLastLabel()}. */
    public String changeLastLabel() {
        return last.label();
    }

    @Override
    public String toString() {
        return key + ": " + direction + " at " + label() + ", since " + changeLabel();
    }
}
