package io.shiftwatch.data.sample;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One or more finite values under one label. A {@link SampleReader} fills it again, so copy what must outlast a call. */
public final class SampleBuffer {
    private static final double[] NO_VARIABLES = {};

    long row;
    long gapsBefore;
    int stream;

    @Nullable
    String label;

    double[] values = new double[1];
    int count;
    double exposure = 1;
    final double[] exogenous;

    SampleBuffer(int variables) {
        this.exogenous = variables == 0 ? NO_VARIABLES : new double[variables];
    }

    /** Returns the number of its first row in the file. */
    public long row() {
        return row;
    }

    /** Returns how many samples of its stream are missing between it and the one before. */
    public long gapsBefore() {
        return gapsBefore;
    }

    /** Returns the {@linkplain SampleStream#number() number} of its stream. */
    public int stream() {
        return stream;
    }

    /** Returns the time column's cell as written, if there is such a column. */
    public @Nullable String label() {
        return label;
    }

    /** Returns the one value, or the mean of a subgroup. */
    public double value() {
        double sum = values[0];
        for (int i = 1; i < count; i++) {
            sum += values[i];
        }
        return count == 1 ? sum : sum / count;
    }

    /** Returns a buffer whose first {@link #count()} entries are the values. */
    public double[] values() {
        return values;
    }

    /** Returns the number of values, at least 1. */
    public int count() {
        return count;
    }

    /** Returns the exposure, or 1 if no column gives it. */
    public double exposure() {
        return exposure;
    }

    /** Returns a buffer of the explanatory values, in the order of {@link SampleReader#exogenousColumns()}. */
    public double[] exogenous() {
        return exogenous;
    }

    /** Returns a copy that the series will not fill again. */
    public SampleBuffer copy() {
        SampleBuffer copy = new SampleBuffer(exogenous.length);
        copy.set(this);
        return copy;
    }

    void set(SampleBuffer other) {
        row = other.row;
        gapsBefore = other.gapsBefore;
        stream = other.stream;
        label = other.label;
        exposure = other.exposure;
        System.arraycopy(other.exogenous, 0, exogenous, 0, other.exogenous.length);
        count = 0;
        for (int i = 0; i < other.count; i++) {
            add(other.values[i]);
        }
    }

    void add(double value) {
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count);
        }
        values[count++] = value;
    }
}
