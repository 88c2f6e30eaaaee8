package io.shiftwatch.flink;

import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.flink.api.common.typeinfo.TypeInfo;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.types.StringValue;
import org.jspecify.annotations.Nullable;

/** One sample of one stream, at an event time in milliseconds. Immutable. The operator judges its numbers. */
@TypeInfo(WireType.OfSample.class)
public final class Sample {
    private static final double[] NONE = {};

    private final String key;
    private final long time;
    private final @Nullable String label;
    private final double[] values;
    /** Empty, or one number. */
    private final double[] exposure;

    private final double[] exogenous;

    private Sample(
            String key, long time, @Nullable String label, double[] values, double[] exposure, double[] exogenous) {
        this.key = Objects.requireNonNull(key, "key");
        this.time = time;
        this.label = label;
        this.values = values;
        this.exposure = exposure;
        this.exogenous = exogenous;
    }

    /** Returns a single value, or a subgroup if there are several. */
    public static Sample of(String key, long time, double... values) {
        return new Sample(key, time, null, values.clone(), NONE, NONE);
    }

    /**
     * Returns a count with its exposure, such as the area inspected. The operator's settings need
     * {@link io.shiftwatch.engines.monitor.MonitorSettings#withExposures()}.
     */
    public static Sample ofCount(String key, long time, double count, double exposure) {
        return new Sample(key, time, null, new double[] {count}, new double[] {exposure}, NONE);
    }

    /** Returns a single value with those of {@link io.shiftwatch.engines.monitor.MonitorSettings#exogenous()}, in that order. */
    public static Sample ofExplained(String key, long time, double value, double... exogenous) {
        return new Sample(key, time, null, new double[] {value}, NONE, exogenous.clone());
    }

    /** Returns this sample with the name that alarms give it. Without a label they use its number in its stream. */
    public Sample withLabel(String text) {
        return new Sample(key, time, text, values, exposure, exogenous);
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

    Optional<Alarm> feed(Monitor monitor) {
        if (exposure.length > 0) {
            return monitor.updateCount(label, values[0], exposure[0]);
        }
        if (exogenous.length > 0) {
            return monitor.updateExogenous(label, values[0], exogenous);
        }
        return values.length == 1
                ? monitor.update(label, values[0])
                : monitor.updateSubgroup(label, values, values.length);
    }

    void write(DataOutputView out) throws IOException {
        StringValue.writeString(key, out);
        out.writeLong(time);
        StringValue.writeString(label, out);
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
        return new Sample(
                StringValue.readString(in),
                in.readLong(),
                StringValue.readString(in),
                numbers(in),
                numbers(in),
                numbers(in));
    }

    private static double[] numbers(DataInputView in) throws IOException {
        int length = in.readInt();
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
