package io.shiftwatch.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** What a {@link ProcessFit} is told of a stream while it was in control. Immutable. */
public final class BaselineData {
    private final int used;
    private final double mean;
    private final double[] values;
    private final double[] sizes;
    private final Map<String, double[]> exogenous;
    private long[] places = {};
    private double[] times = {};
    private boolean dated;

    private BaselineData(int used, double mean, double[] values, double[] sizes, Map<String, double[]> exogenous) {
        this.used = used;
        this.mean = Range.any().check("The mean", mean);
        this.values = values;
        this.sizes = sizes;
        this.exogenous = exogenous;
    }

    /** Describes a baseline of {@code used} samples, or with 0 a mean that the user gave. */
    public static BaselineData of(int used, double mean) {
        if (used < 0) {
            throw new IllegalArgumentException("A baseline cannot have " + used + " samples");
        }
        return new BaselineData(used, mean, new double[0], new double[0], Map.of());
    }

    /** Returns this baseline with its samples, as {@link #values()} and {@link #sizes()} describe them. */
    public BaselineData withSamples(double[] sampleValues, double[] sampleSizes) {
        if (sampleValues.length != sampleSizes.length || !exogenous.isEmpty()) {
            throw new IllegalArgumentException("Give a size for each value, before any exogenous variable");
        }
        return new BaselineData(used, mean, sampleValues.clone(), sampleSizes.clone(), exogenous);
    }

    /** Returns this baseline with one more exogenous variable, which has a value for each sample. */
    public BaselineData withExogenous(String name, double[] column) {
        if (column.length != values.length || exogenous.containsKey(name)) {
            throw new IllegalArgumentException(name + " must be new, and have " + values.length + " values");
        }
        Map<String, double[]> more = new LinkedHashMap<>(exogenous);
        more.put(name, column.clone());
        return new BaselineData(used, mean, values, sizes, more).timed(places, times, dated);
    }

    /** Returns this baseline with its samples' {@link #places()} and {@link #times()}, and whether those are {@link #isDated()}. */
    public BaselineData withTimes(long[] samplePlaces, double[] sampleTimes, boolean dates) {
        if (samplePlaces.length != values.length || sampleTimes.length != values.length) {
            throw new IllegalArgumentException("Give a place and a time for each of the " + values.length + " samples");
        }
        return new BaselineData(used, mean, values, sizes, exogenous)
                .timed(samplePlaces.clone(), sampleTimes.clone(), dates);
    }

    /** Completes an instance that is not yet shared. */
    private BaselineData timed(long[] samplePlaces, double[] sampleTimes, boolean dates) {
        places = samplePlaces;
        times = sampleTimes;
        dated = dates;
        return this;
    }

    /** Returns each sample's number, with the gaps before it counted. */
    public long[] places() {
        return places.length > 0
                ? places.clone()
                : LongStream.rangeClosed(1, values.length).toArray();
    }

    /** Returns each sample's time: seconds since 1970 on its own clock, or the number that labels it, or NaN. */
    public double[] times() {
        return times.length > 0
                ? times.clone()
                : DoubleStream.generate(() -> Double.NaN).limit(values.length).toArray();
    }

    /** Tells whether the times are dates rather than plain numbers. */
    public boolean isDated() {
        return dated;
    }

    /** Returns the number of samples that were not excluded, or 0 if the user gave the mean in their place. */
    public int used() {
        return used;
    }

    /** Returns the mean of one observation, in data units. */
    public double mean() {
        return mean;
    }

    /** Returns each sample's mean, oldest first. An excluded sample keeps its place, as NaN. */
    public double[] values() {
        return values.clone();
    }

    /** Returns each sample's number of observations, or for counts its exposure. */
    public double[] sizes() {
        return sizes.clone();
    }

    /** Names the exogenous variables, in the order that a {@link Whitening} will be given their values. */
    public List<String> exogenousNames() {
        return List.copyOf(exogenous.keySet());
    }

    /** Returns one exogenous variable's value at each sample. */
    public double[] exogenous(String name) {
        return Objects.requireNonNull(exogenous.get(name), name).clone();
    }
}
