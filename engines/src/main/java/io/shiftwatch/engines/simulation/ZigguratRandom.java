package io.shiftwatch.engines.simulation;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** The generator that simulations draw from: xoroshiro128++, with ziggurats for normal and exponential numbers. */
public final class ZigguratRandom implements RandomGenerator {
    private final UniformRandomProvider bits;
    private final ZigguratSampler.NormalizedGaussian gaussian;
    private final ZigguratSampler.Exponential exponential;

    private ZigguratRandom(UniformRandomProvider bits) {
        this.bits = bits;
        this.gaussian = ZigguratSampler.NormalizedGaussian.of(bits);
        this.exponential = ZigguratSampler.Exponential.of(bits);
    }

    /** Returns one of a seed's numbered streams. Both numbers are hashed, so neighbours are unrelated. */
    public static ZigguratRandom of(long seed, long stream) {
        SplittableRandom hash = new SplittableRandom(new SplittableRandom(seed).nextLong() + stream);
        long[] state = {hash.nextLong(), hash.nextLong()};
        return new ZigguratRandom(RandomSource.XO_RO_SHI_RO_128_PP.create(state));
    }

    @Override
    public long nextLong() {
        return bits.nextLong();
    }

    @Override
    public double nextGaussian() {
        return gaussian.sample();
    }

    @Override
    public double nextGaussian(double mean, double sd) {
        return mean + sd * gaussian.sample();
    }

    @Override
    public double nextExponential() {
        return exponential.sample();
    }
}
