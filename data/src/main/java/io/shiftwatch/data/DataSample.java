package io.shiftwatch.data;

import io.shiftwatch.data.sample.SampleBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One or more finite values under one label. Immutable. */
public final class DataSample {
    private final SampleBuffer sample;
    private final @Nullable String key;

    DataSample(SampleBuffer sample, @Nullable String key) {
        this.sample = sample.copy();
        this.key = key;
    }

    /** Returns the number of its first row in the file, as an editor counts it. */
    public long row() {
        return sample.row();
    }

    /** Returns its label as written, if the file has labels. */
    public Optional<String> label() {
        return Optional.ofNullable(sample.label());
    }

    /** Returns the name of its stream, if {@code group-by} was given. */
    public Optional<String> key() {
        return Optional.ofNullable(key);
    }

    /** Returns its one value, or the mean of a subgroup. */
    public double value() {
        return sample.value();
    }

    /** Returns its values, of which there is at least one. */
    public double[] values() {
        return Arrays.copyOf(sample.values(), sample.count());
    }

    /** Returns its exposure, or 1 if no column gives it. */
    public double exposure() {
        return sample.exposure();
    }

    /** Returns its explanatory values, in the order of the option {@code exogenous}. */
    public double[] exogenous() {
        return sample.exogenous().clone();
    }

    @Override
    public String toString() {
        return "row " + row() + ": " + label().map(text -> text + " ").orElse("") + Arrays.toString(values());
    }
}
