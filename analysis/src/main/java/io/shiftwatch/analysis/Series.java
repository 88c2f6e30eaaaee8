package io.shiftwatch.analysis;

import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.monitor.LabelTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The samples of one finished series, oldest first. Immutable. */
public final class Series {
    /** The most values that a series may hold. */
    @Internal
    public static final int MOST_VALUES = 5_000_000;

    /** Beyond this, sums of squares could overflow. */
    private static final double LARGEST = 1e60;

    /** The values, sample after sample, and where each sample's end. */
    private final double[] values;

    private final int[] ends;
    private final double[] exposures;
    private final double[] places;
    private final List<@Nullable String> labels;
    private final ToDoubleFunction<String> clock;

    private Series(Builder from) {
        this.values = from.values.build().toArray();
        this.ends = from.ends.build().toArray();
        this.exposures = from.exposures.build().toArray();
        this.places = from.places.build().toArray();
        this.labels = from.labels;
        this.clock = from.clock;
    }

    /** Returns single values with no labels. */
    public static Series of(double... values) {
        Builder builder = builder();
        for (double value : values) {
            builder.add(null, value);
        }
        return builder.build();
    }

    /** Begins a series with labels, subgroups, exposures or gaps. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the number of samples. */
    public int length() {
        return ends.length;
    }

    /** Returns a sample's label, or its index if it has none. */
    public String label(int index) {
        String label = labels.get(index - 1);
        return label == null ? Integer.toString(index) : label;
    }

    /** Returns a sample's value: a subgroup's mean, or a count over its exposure. */
    public double value(int index) {
        return mean(index - 1);
    }

    /** Returns the values of a sample, or its count over its exposure. */
    public double[] values(int index) {
        return hasExposures()
                ? new double[] {value(index)}
                : Arrays.copyOfRange(values, start(index - 1), ends[index - 1]);
    }

    // Within the package, samples count from 0.

    private int start(int sample) {
        return sample == 0 ? 0 : ends[sample - 1];
    }

    double total(int sample) {
        double sum = 0;
        for (int i = start(sample); i < ends[sample]; i++) {
            sum += values[i];
        }
        return sum;
    }

    double mean(int sample) {
        return total(sample) / size(sample);
    }

    int count(int sample) {
        return ends[sample] - start(sample);
    }

    /** Returns a sample's number of values, or its exposure. */
    double size(int sample) {
        return hasExposures() ? exposures[sample] : count(sample);
    }

    /** Returns a sample's number, with the gaps before it counted. */
    double place(int sample) {
        return places[sample];
    }

    boolean hasExposures() {
        return exposures.length > 0;
    }

    boolean hasSubgroups() {
        return values.length > ends.length;
    }

    /** Tells whether each sample is one whole number from 0 up. */
    boolean couldBeCounts() {
        return !hasSubgroups() && Arrays.stream(values).allMatch(value -> value >= 0 && value == Math.rint(value));
    }

    boolean isDated() {
        return !Double.isNaN(clock.applyAsDouble(label(1))) || !Double.isNaN(LabelTime.seconds(label(1)));
    }

    /** Returns the seconds since 1970 that a sample's label gives, or else its number, or NaN. */
    double time(int sample, boolean dated) {
        String label = labels.get(sample);
        if (label == null || !dated) {
            return label == null ? Double.NaN : Numbers.parse(label);
        }
        double seconds = clock.applyAsDouble(label);
        return Double.isNaN(seconds) ? LabelTime.seconds(label) : seconds;
    }

    /** Collects samples, and refuses as bad input any that cannot be analysed. It builds one series. */
    public static final class Builder {
        private final DoubleStream.Builder values = DoubleStream.builder();
        private final IntStream.Builder ends = IntStream.builder();
        private final DoubleStream.Builder exposures = DoubleStream.builder();
        private final DoubleStream.Builder places = DoubleStream.builder();
        private final List<@Nullable String> labels = new ArrayList<>();
        private ToDoubleFunction<String> clock = label -> Double.NaN;
        private int count;
        private long place;
        private boolean exposed;

        private Builder() {}

        /** Adds one value, or a subgroup. A label that is an ISO 8601 date, or a number, places it in its season. */
        public Builder add(@Nullable String label, double... sample) {
            return add(label, sample, false);
        }

        /** Adds a count, with the area, time or number of items that it covers. Either all samples have one, or none. */
        public Builder addCount(@Nullable String label, double events, double exposure) {
            Range.atLeast(1 / LARGEST).atMost(LARGEST).check("An exposure", exposure);
            add(label, new double[] {events}, true);
            exposures.add(exposure);
            return this;
        }

        private Builder add(@Nullable String label, double[] sample, boolean hasExposure) {
            if (sample.length == 0 || (count > 0 && hasExposure != exposed)) {
                throw ShiftwatchException.badInput(
                        "Each sample needs a value, and either all have an exposure or none has.");
            }
            if (sample.length > MOST_VALUES - count) {
                throw ShiftwatchException.badInput(
                        "A series to analyze may hold " + MOST_VALUES + " values. Monitor a longer one.");
            }
            for (double value : sample) {
                if (!(Math.abs(value) <= LARGEST)) {
                    throw ShiftwatchException.badInput("The value " + Numbers.exact(value)
                            + " is too large to add up, or is no number. Use a larger unit, or leave it out.");
                }
            }
            for (double value : sample) {
                values.add(value);
            }
            exposed = hasExposure;
            count += sample.length;
            ends.add(count);
            places.add((double) ++place);
            labels.add(label);
            return this;
        }

        /** Notes that so many samples are missing before the next, so that they do not move a season. */
        public Builder skip(long missing) {
            place += (long) Range.atLeast(0).check("The number of missing samples", (double) missing);
            return this;
        }

        /** Sets how a label is read as seconds since 1970. It gives NaN for one that is no date. */
        @Internal
        public Builder timedBy(ToDoubleFunction<String> seconds) {
            clock = seconds;
            return this;
        }

        /** Returns the series. */
        public Series build() {
            return new Series(this);
        }
    }
}
