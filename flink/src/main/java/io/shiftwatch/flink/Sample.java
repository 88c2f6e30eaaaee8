package io.shiftwatch.flink;

import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.apache.flink.api.common.typeinfo.TypeInfo;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.types.StringValue;
import org.jspecify.annotations.Nullable;

/** One sample of one stream, at an event time in milliseconds. Immutable. The operator judges its numbers. */
@TypeInfo(WireType.OfSample.class)
public final class Sample {
    private static final double[] NONE = {};
    private static final Pattern ISO_MONTH = Pattern.compile("\\d{4}-\\d\\d");

    /** Written where the number of values would be, to say that an origin comes first. */
    private static final int HAS_ORIGIN = -1;

    private final String key;
    private final long time;
    private final @Nullable String label;
    private final double[] values;
    /** Empty, or one number. */
    private final double[] exposure;

    private final double[] exogenous;
    private final Origin origin;

    /**
     * Where a sample stood in a file.
     *
     * @param row its row, or 0 if it has no file
     * @param subgroup the subgroup that the row names
     * @param clock its label's milliseconds on the label's own clock, if that is a date
     * @param gap whether it has no value
     */
    private record Origin(long row, String subgroup, OptionalLong clock, boolean gap) {
        static final Origin NO_FILE = new Origin(0, "", OptionalLong.empty(), false);

        void write(DataOutputView out) throws IOException {
            out.writeLong(row);
            StringValue.writeString(subgroup, out);
            out.writeBoolean(clock.isPresent());
            if (clock.isPresent()) {
                out.writeLong(clock.getAsLong());
            }
            out.writeBoolean(gap);
        }

        static Origin read(DataInputView in) throws IOException {
            return new Origin(
                    in.readLong(),
                    StringValue.readString(in),
                    in.readBoolean() ? OptionalLong.of(in.readLong()) : OptionalLong.empty(),
                    in.readBoolean());
        }
    }

    private Sample(
            String key,
            long time,
            @Nullable String label,
            double[] values,
            double[] exposure,
            double[] exogenous,
            Origin origin) {
        this.origin = origin;
        this.key = Objects.requireNonNull(key, "key");
        this.time = time;
        this.label = label;
        this.values = values;
        this.exposure = exposure;
        this.exogenous = exogenous;
    }

    /** Returns a single value, or a subgroup if there are several. If the settings name variables, it is a vector of those. */
    public static Sample of(String key, long time, double... values) {
        return new Sample(key, time, null, values.clone(), NONE, NONE, Origin.NO_FILE);
    }

    /**
     * Returns a count with its exposure, such as the area inspected. The operator's settings need
     * {@link io.shiftwatch.engines.monitor.MonitorSettings#withExposures()}.
     */
    public static Sample ofCount(String key, long time, double count, double exposure) {
        return new Sample(key, time, null, new double[] {count}, new double[] {exposure}, NONE, Origin.NO_FILE);
    }

    /** Returns a single value with those of {@link io.shiftwatch.engines.monitor.MonitorSettings#exogenous()}, in that order. */
    public static Sample ofExplained(String key, long time, double value, double... exogenous) {
        return new Sample(key, time, null, new double[] {value}, NONE, exogenous.clone(), Origin.NO_FILE);
    }

    /** Returns this sample with the name that alarms give it. Without a label they use its number in its stream. */
    public Sample withLabel(String text) {
        return new Sample(key, time, text, values, exposure, exogenous, origin);
    }

    /** Returns the place of a row that has no value. */
    @Internal
    public static Sample gap(String key, long time) {
        return new Sample(key, time, null, NONE, NONE, NONE, new Origin(0, "", OptionalLong.empty(), true));
    }

    /** Returns this sample with its row in a file, the name of its subgroup or a blank, and its label's local time. */
    @Internal
    public Sample inRow(long row, String subgroup, OptionalLong clock) {
        return new Sample(
                key, time, label, values, exposure, exogenous, new Origin(row, subgroup, clock, origin.gap()));
    }

    /** Returns the subgroup that begins with this row, and ends at a time. */
    Sample gathered(long end, double[] all) {
        return new Sample(
                key, end, label, all, NONE, NONE, new Origin(origin.row(), "", origin.clock(), all.length == 0));
    }

    /** Tells whether it only keeps the place of a missing value. */
    @Internal
    public boolean isGap() {
        return origin.gap();
    }

    /** Returns about how many bytes its texts and numbers take. */
    long contentBytes() {
        return 2L
                        * (key.length()
                                + (label == null ? 0 : label.length())
                                + origin.subgroup().length())
                + (long) Double.BYTES * (values.length + exogenous.length);
    }

    long row() {
        return origin.row();
    }

    String subgroup() {
        return origin.subgroup();
    }

    /** Returns the name of its stream. */
    public String key() {
        return key;
    }

    /** Returns its event time, in milliseconds. */
    public long time() {
        return time;
    }

    /** Returns its label, if it has one. */
    public Optional<String> label() {
        return Optional.ofNullable(label);
    }

    /** Returns a copy of its values. */
    public double[] values() {
        return values.clone();
    }

    /** Returns its exposure, if it has one. */
    public OptionalDouble exposure() {
        return exposure.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(exposure[0]);
    }

    /** Returns a copy of its exogenous values, of which there may be none. */
    public double[] exogenous() {
        return exogenous.clone();
    }

    /** A monitor reads an ISO label or a number for itself. A file's other labels tell no time, as on the command line. */
    private OptionalLong clock() {
        if (origin.row() > 0) {
            return origin.clock();
        }
        boolean tellsTime =
                label != null && (ISO_MONTH.matcher(label).lookingAt() || Double.isFinite(Numbers.parse(label)));
        return tellsTime ? OptionalLong.empty() : OptionalLong.of(time);
    }

    Optional<Alarm> feed(Monitor monitor) {
        if (monitor.followsTime()) {
            clock().ifPresent(millis ->
                    monitor.at(LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC)));
        }
        if (exposure.length > 0) {
            return monitor.updateCount(label, values[0], exposure[0]);
        }
        if (exogenous.length > 0) {
            return monitor.updateExogenous(label, values[0], exogenous);
        }
        if (!monitor.plan().settings().variables().isEmpty()) {
            return monitor.updateVector(label, values);
        }
        return values.length == 1
                ? monitor.update(label, values[0])
                : monitor.updateSubgroup(label, values, values.length);
    }

    void write(DataOutputView out) throws IOException {
        StringValue.writeString(key, out);
        out.writeLong(time);
        StringValue.writeString(label, out);
        if (!origin.equals(Origin.NO_FILE)) {
            out.writeInt(HAS_ORIGIN);
            origin.write(out);
        }
        write(values, out);
        write(exposure, out);
        write(exogenous, out);
    }

    private static void write(double[] numbers, DataOutputView out) throws IOException {
        out.writeInt(numbers.length);
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    static Sample read(DataInputView in) throws IOException {
        String key = StringValue.readString(in);
        long time = in.readLong();
        String label = StringValue.readString(in);
        Origin origin = Origin.NO_FILE;
        int count = in.readInt();
        if (count == HAS_ORIGIN) {
            origin = Origin.read(in);
            count = in.readInt();
        }
        return new Sample(
                key, time, label, numbers(in, count), numbers(in, in.readInt()), numbers(in, in.readInt()), origin);
    }

    private static double[] numbers(DataInputView in, int length) throws IOException {
        double[] numbers = length == 0 ? NONE : new double[length];
        for (int i = 0; i < length; i++) {
            numbers[i] = in.readDouble();
        }
        return numbers;
    }

    @Override
    public String toString() {
        return key + " at " + (label == null ? Long.toString(time) : label) + ": " + Arrays.toString(values);
    }
}
