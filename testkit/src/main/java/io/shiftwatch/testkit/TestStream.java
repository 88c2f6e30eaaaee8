package io.shiftwatch.testkit;

import io.shiftwatch.api.InControl;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Random and awkward data, for the contracts and for testing a chart against its definition. Later releases may add
 * constants.
 */
public enum TestStream {
    /** Normal noise. */
    NOISE,
    /** Noise that rises by one standard deviation after a third of the stream, and falls by two after another. */
    STEPS,
    /** Noise with a value about a thousand standard deviations out at every 61st sample. */
    SPIKES,
    /** A line with no noise, from one standard deviation below the mean to two above. */
    RAMP,
    /** A constant, a fifth of a standard deviation above the mean. */
    CONSTANT,
    /** The mean itself. */
    FLAT,
    /** Whole numbers of standard deviations from -3 to 3, which make ties and land on limits. */
    LATTICE,
    /** A sine wave two standard deviations high. */
    WAVE,
    /** Noise with tails too heavy to have a mean. */
    HEAVY_TAILS;

    /** Returns the stream in the data's units. One seed gives one stream. */
    public double[] values(InControl inControl, int length, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = new double[length];
        for (int i = 0; i < length; i++) {
            values[i] = inControl.mean() + inControl.sd() * deviation(i, length, random);
        }
        return values;
    }

    /** Returns {@link #values} rounded to the nearest of 0, 1, 2 and so on. */
    public double[] counts(InControl inControl, int length, long seed) {
        return Arrays.stream(values(inControl, length, seed))
                .map(value -> Math.max(0, Math.rint(value)))
                .toArray();
    }

    private double deviation(int i, int length, RandomGenerator random) {
        return switch (this) {
            case NOISE -> random.nextGaussian();
            case STEPS -> random.nextGaussian() + (i < length / 3 ? 0 : i < 2 * (length / 3) ? 1 : -1);
            case SPIKES -> random.nextGaussian() * (i % 61 == 40 ? 1e3 : 1);
            case RAMP -> 3.0 * i / length - 1;
            case CONSTANT -> 0.2;
            case FLAT -> 0;
            case LATTICE -> random.nextInt(7) - 3;
            case WAVE -> 2 * Math.sin(i / 17.0);
            case HEAVY_TAILS -> random.nextGaussian() / (1 - random.nextDouble());
        };
    }
}
