package io.shiftwatch.engines.process;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.ShiftwatchException;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** Independent counts from a family of distributions. A shift takes the mean m to {@code m + shift * sd}. */
final class CountProcess implements ProcessModel {
    /** The means that counts may have. */
    static final Range MEANS = Range.above(0).atMost(1e9);

    private final String family;
    private final InControl inControl;
    private final Range means;
    private final DoubleFunction<CountLaw> withMean;

    CountProcess(String family, InControl inControl, Range means, DoubleFunction<CountLaw> withMean) {
        this.family = family;
        this.inControl = inControl;
        this.means = means;
        this.withMean = withMean;
    }

    @Override
    public InControl inControl() {
        return inControl;
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        return new Draws(random::nextLong);
    }

    @Override
    public Optional<Distribution> distribution(double shift) {
        return Optional.of(shifted(shift));
    }

    private CountLaw shifted(double shift) {
        double mean = inControl.mean() + shift * inControl.sd();
        if (!means.contains(mean)) {
            String fix = mean > 0
                    ? (means.contains(means.upper()) ? "at most " : "below ") + Numbers.exact(means.upper())
                            + ". Use a smaller shift."
                    : "above 0. Use a shift above " + Numbers.significant(-inControl.mean() / inControl.sd(), 6) + ".";
            throw ShiftwatchException.badInput("A shift of " + Numbers.exact(shift) + " takes the " + family
                    + " mean from " + Numbers.exact(inControl.mean()) + " to " + Numbers.significant(mean, 6)
                    + ", but it must be " + fix);
        }
        return withMean.apply(mean);
    }

    /** Keeps two samplers, since a simulation of a late change goes back and forth between them. */
    private final class Draws implements Sampler {
        private final UniformRandomProvider bits;
        private final DiscreteSampler before;
        private DiscreteSampler after;
        private double lastShift;

        Draws(UniformRandomProvider bits) {
            this.bits = bits;
            this.before = shifted(0).draws(bits);
            this.after = before;
        }

        @Override
        public void fill(double[] values, int from, int to, double shift) {
            if (shift != 0 && shift != lastShift) {
                after = shifted(shift).draws(bits);
                lastShift = shift;
            }
            DiscreteSampler counts = shift == 0 ? before : after;
            for (int i = from; i < to; i++) {
                values[i] = counts.sample();
            }
        }
    }
}
