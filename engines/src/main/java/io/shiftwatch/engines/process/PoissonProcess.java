package io.shiftwatch.engines.process;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.ShiftwatchException;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** Independent Poisson counts. A shift takes the mean {@code m} to {@code m + shift * sqrt(m)}. */
final class PoissonProcess implements ProcessModel {
    private static final Range MEANS = Range.above(0).atMost(1e9);
    private static final Parameter<Double> MEAN =
            Parameter.number("mean", MEANS, "The in-control mean count; monitor can estimate it from the baseline.");

    static final ProcessType TYPE = ProcessType.of(
                    "poisson",
                    "Independent Poisson counts, such as defects or events in a period.",
                    List.of(MEAN),
                    spec -> new PoissonProcess(spec.get(MEAN)))
            .forCounts(PoissonRules.INSTANCE)
            .fittedBy(ProcessFit.ofMean(MEAN));

    private final InControl inControl;

    private PoissonProcess(double mean) {
        this.inControl = InControl.of(mean, Math.sqrt(mean));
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

    private Poisson shifted(double shift) {
        double mean = inControl.mean() + shift * inControl.sd();
        if (!MEANS.contains(mean)) {
            String fix = mean > 0
                    ? "at most 1000000000. Use a smaller shift."
                    : "above 0. Use a shift above " + Numbers.significant(-inControl.sd(), 6) + ".";
            throw ShiftwatchException.badInput("A shift of " + Numbers.exact(shift) + " takes the Poisson mean from "
                    + Numbers.exact(inControl.mean()) + " to " + Numbers.significant(mean, 6) + ", but it must be "
                    + fix);
        }
        return new Poisson(mean);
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
