package io.shiftwatch.flink;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.monitor.Alarm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.flink.api.common.typeinfo.TypeInfo;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.types.StringValue;
import org.jspecify.annotations.Nullable;

/** An {@link Alarm} of one stream, in a form that Flink can send on. Immutable. */
@TypeInfo(WireType.OfAlarm.class)
public final class KeyedAlarm {
    /** Written where release 1.0 has 1 for up and 0 for down, to say that the direction's name and more come. */
    private static final int NAMED_DIRECTION = 2;

    private final String key;
    private final long time;
    private final long row;
    private final Signal direction;
    private final AlarmKind kind;
    private final @Nullable String reason;
    private final boolean revision;
    private final double shift;
    private final String chart;

    /** Is NaN unless the alarm is about the spread. */
    private final double ratio;

    private final List<String> variables = new ArrayList<>();
    private final List<Double> variableShifts = new ArrayList<>();

    private final Place signal;
    private final Place change;
    private final Place first;
    private final Place last;

    private record Place(long index, String label) {
        static Place read(DataInputView in) throws IOException {
            return new Place(in.readLong(), StringValue.readString(in));
        }
    }

    KeyedAlarm(Sample sample, Alarm alarm, boolean revision) {
        this.revision = revision;
        kind = alarm.kind();
        reason = alarm.reason().orElse(null);
        key = sample.key();
        time = sample.time();
        row = sample.row();
        direction = alarm.direction();
        shift = alarm.shift();
        chart = alarm.chart();
        ratio = alarm.ratio().orElse(Double.NaN);
        variables.addAll(alarm.variables());
        variableShifts.addAll(alarm.variableShifts());
        signal = new Place(alarm.index(), alarm.label());
        change = new Place(alarm.changeIndex(), alarm.changeLabel());
        first = new Place(alarm.changeFirstIndex(), alarm.changeFirstLabel());
        last = new Place(alarm.changeLastIndex(), alarm.changeLastLabel());
    }

    KeyedAlarm(DataInputView in) throws IOException {
        key = StringValue.readString(in);
        time = in.readLong();
        int mark = in.readByte();
        boolean full = mark == NAMED_DIRECTION;
        direction = full ? Signal.valueOf(in.readUTF()) : mark == 1 ? Signal.UP : Signal.DOWN;
        row = full ? in.readLong() : 0;
        kind = full ? AlarmKind.valueOf(in.readUTF()) : AlarmKind.LEVEL;
        reason = full ? StringValue.readString(in) : null;
        revision = full && in.readBoolean();
        chart = full ? in.readUTF() : "";
        ratio = full ? in.readDouble() : Double.NaN;
        for (int left = kind == AlarmKind.VECTOR ? in.readInt() : 0; left > 0; left--) {
            variables.add(StringValue.readString(in));
            variableShifts.add(in.readDouble());
        }
        shift = in.readDouble();
        signal = Place.read(in);
        change = Place.read(in);
        first = Place.read(in);
        last = Place.read(in);
    }

    void write(DataOutputView out) throws IOException {
        StringValue.writeString(key, out);
        out.writeLong(time);
        out.writeByte(NAMED_DIRECTION);
        out.writeUTF(direction.name());
        out.writeLong(row);
        out.writeUTF(kind.name());
        StringValue.writeString(reason, out);
        out.writeBoolean(revision);
        out.writeUTF(chart);
        out.writeDouble(ratio);
        if (kind == AlarmKind.VECTOR) {
            out.writeInt(variables.size());
            for (int i = 0; i < variables.size(); i++) {
                StringValue.writeString(variables.get(i), out);
                out.writeDouble(variableShifts.get(i));
            }
        }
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

    /** Returns that sample's row in its file, or 0 if it has none. */
    @Internal
    public long row() {
        return row;
    }

    /** Returns {@link Signal#UP}, {@link Signal#DOWN}, or {@link Signal#CHANGED} if it has no direction. */
    public Signal direction() {
        return direction;
    }

    /** Returns what it is about. */
    public AlarmKind kind() {
        return kind;
    }

    /** Returns why it came, as a clause, unless that was just the statistic beyond its limit. */
    public Optional<String> reason() {
        return Optional.ofNullable(reason);
    }

    /** Tells whether it takes the place of its stream's last alarm: a spike at the same sample, which proved to be a step. */
    public boolean isRevision() {
        return revision;
    }

    /** Returns the size of the shift in data units, as {@link Alarm#shift()} defines it. */
    public double shift() {
        return shift;
    }

    /** Returns the id of the chart that signalled. It is empty for an alarm that release 1.0 wrote into a checkpoint. */
    public String chart() {
        return chart;
    }

    /** Returns, for a change of spread, the new standard deviation over the in-control one. */
    public OptionalDouble ratio() {
        return Double.isNaN(ratio) ? OptionalDouble.empty() : OptionalDouble.of(ratio);
    }

    /** Returns, for a vector, the variables that moved: see {@link Alarm#variables()}. */
    public List<String> variables() {
        return List.copyOf(variables);
    }

    /** Returns how far the mean of each of those has moved, in its own units. */
    public List<Double> variableShifts() {
        return List.copyOf(variableShifts);
    }

    /** Returns the signalling sample's number in its stream, from 1. Rejected samples have no number. */
    public long index() {
        return signal.index();
    }

    /** Returns that sample's label, or its number if it had none. */
    public String label() {
        return signal.label();
    }

    /** Returns the number of the first sample of the new level, as {@link Alarm#changeIndex()} estimates it. */
    public long changeIndex() {
        return change.index();
    }

    /** Returns the label of the first sample of the new level. */
    public String changeLabel() {
        return change.label();
    }

    /** Returns where the change point's confidence set begins: see {@link Alarm#changeFirstIndex()}. */
    public long changeFirstIndex() {
        return first.index();
    }

    /** Returns the label of the earliest sample in the confidence set. */
    public String changeFirstLabel() {
        return first.label();
    }

    /** Returns the number of the latest sample in the confidence set. */
    public long changeLastIndex() {
        return last.index();
    }

    /** Returns the label of the latest sample in the confidence set. */
    public String changeLastLabel() {
        return last.label();
    }

    @Override
    public String toString() {
        return key + ": " + direction + " at " + label() + ", since " + changeLabel();
    }
}
