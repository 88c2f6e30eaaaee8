package io.shiftwatch.testkit;

import static io.shiftwatch.testkit.Check.require;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Checks on the distribution that a process gives to the exact engines. */
final class DistributionChecks {
    /** By the Dvoretzky-Kiefer-Wolfowitz inequality, true draws stray further from their cdf once in a million. */
    private static final double BAND = Math.sqrt(Math.log(2e6) / (2.0 * SamplerChecks.DRAWS));

    private DistributionChecks() {}

    private static Distribution at(ProcessModel process, double shift) {
        return process.distribution(shift)
                .orElseThrow(() -> new AssertionError("Give a distribution at the shift " + shift + " too."));
    }

    static void matchesTheDraws(Spec<ProcessModel> spec) {
        ProcessModel process = spec.create();
        for (double shift : SamplerChecks.shifts(process)) {
            Distribution law = at(process, shift);
            double[] draws = SamplerChecks.draw(process.sampler(new SplittableRandom(6)), SamplerChecks.DRAWS, shift);
            double[] z =
                    Arrays.stream(draws).map(x -> (x - law.mean()) / law.sd()).toArray();
            String name = "distribution(" + shift + ")";
            require(
                    Mean.of(z).agreesWith(0)
                            && Mean.of(Arrays.stream(z).map(x -> x * x).toArray())
                                    .agreesWith(1),
                    () -> name + " must state the mean and sd of the draws at that shift.");
            Mean lagged = Mean.of(IntStream.range(1, z.length)
                    .mapToDouble(i -> z[i] * z[i - 1])
                    .toArray());
            require(
                    lagged.agreesWith(0),
                    () -> "Neighbouring draws have a correlation of " + lagged
                            + ". Give a distribution only if they are independent.");
            Arrays.sort(draws);
            for (int i = 0; i < draws.length; i += 250) {
                double x = draws[i];
                int upTo = i;
                while (upTo < draws.length && draws[upTo] == x) {
                    upTo++;
                }
                double share = (double) upTo / draws.length;
                require(
                        Math.abs(law.cdf(x) - share) <= BAND,
                        () -> name + " has cdf(" + x + ") = " + law.cdf(x) + ", but a share of " + share
                                + " of the draws are that low. Make it and the sampler agree.");
            }
        }
    }

    static void isConsistent(Spec<ProcessModel> spec) {
        ProcessModel process = spec.create();
        for (double shift : SamplerChecks.shifts(process)) {
            Distribution law = at(process, shift);
            double far = Double.POSITIVE_INFINITY;
            require(
                    law.cdf(-far) == 0
                            && law.survival(far) == 0
                            && Math.abs(law.cdf(far) - 1) + Math.abs(law.survival(-far) - 1) < 1e-12,
                    () -> "cdf and survival must give 0 and 1 at infinite arguments.");
            require(
                    law.breakpoints().stream().sorted().toList().equals(law.breakpoints()),
                    () -> "List the breakpoints in rising order.");
            for (int i = -30; i <= 30; i++) {
                double point = law.mean() + 0.137 * i * law.sd();
                atPoint(law, law.isCount() ? Math.rint(point) : point);
            }
        }
    }

    private static void atPoint(Distribution law, double x) {
        require(
                Math.abs(law.cdf(x) + law.survival(x) - 1) <= 1e-9,
                () -> "cdf and survival must add up to 1, but do not at " + x + ".");
        double step = 1e-5 * law.sd();
        if (!law.isCount() && law.breakpoints().stream().anyMatch(point -> Math.abs(point - x) < 1000 * step)) {
            return;
        }
        double slope = law.isCount()
                ? law.cdf(x) - law.cdf(x - 1)
                : (law.cdf(x + step) - law.cdf(x - step)) / ((x + step) - (x - step));
        require(
                Math.abs(law.density(x) - slope) <= 1e-4 * slope + 1e-8 / law.sd(),
                () -> "density(" + x + ") is " + law.density(x) + ", but the cdf rises by " + slope
                        + " a unit there. Make them agree, or list the point in breakpoints().");
    }
}
