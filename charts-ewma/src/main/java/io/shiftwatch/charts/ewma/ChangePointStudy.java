package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Signal;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * The experiment of Jones's Tables 6.1 to 6.4. Each run watches subgroup means that shift after sample tau, and at the
 * signal t takes the tau that maximizes {@code (t - tau) mean(Y(tau+1..t))^2}, which looks both ways.
 */
final class ChangePointStudy {
    /** What the chart and the estimator know of the process. An estimate is from m = 4 subgroups of n = 6. */
    enum Knowledge {
        /** Both know the mean and sd, as in Tables 6.1 and 6.3. */
        PARAMETERS,
        /** The chart has estimates, and Y is measured from the true mean, as in Table 6.2. */
        TRUE_MEAN,
        /** Both have estimates, as in Table 6.4. */
        ESTIMATES
    }

    private static final int USUAL_RUNS = 10_000;

    private static final int SUBGROUPS = 4;
    private static final int DEGREES = SUBGROUPS * (6 - 1);
    /** The thesis's c(m, n), which makes the reciprocal of the pooled sd unbiased. */
    private static final double UNBIASING =
            Math.sqrt(2.0 / DEGREES) * Gamma.gamma(DEGREES / 2.0) / Gamma.gamma((DEGREES - 1) / 2.0);

    private static final int MOST_SAMPLES = 1 << 23;
    private static final long ATTEMPTS_PER_RUN = 100;

    private final DescriptiveStatistics estimates = new DescriptiveStatistics();
    private final RandomGenerator random;
    private double[] sums = new double[1024];

    ChangePointStudy(Chart chart, int tau, double shift, Knowledge knowledge, EngineSettings settings) {
        this.random = new SplittableRandom(settings.seed() * 1_000_003 + Objects.hash(tau, shift));
        int runs = settings.runs().orElse(USUAL_RUNS);
        for (long attempt = 0; attempt < ATTEMPTS_PER_RUN * runs && estimates.getN() < runs; attempt++) {
            settings.checkCancelled();
            InControl baseline = knowledge == Knowledge.PARAMETERS ? InControl.STANDARD : drawBaseline();
            int signal =
                    watch(chart.start(baseline), tau, shift, knowledge == Knowledge.ESTIMATES ? baseline.mean() : 0);
            if (signal > tau) {
                estimates.addValue(likeliestChange(signal));
            }
        }
    }

    Estimate mean() {
        return Estimate.simulated(
                estimates.getMean(), estimates.getStandardDeviation() / Math.sqrt((double) estimates.getN()));
    }

    /**
     * Returns the spread, or a lower bound if a few long runs leave it too uncertain to tell from 0. The bound is from
     * the estimates with their top 5% capped, since capping never widens a spread.
     */
    Estimate sd() {
        if (errorOfSd(estimates) < estimates.getStandardDeviation() / 5) {
            return Estimate.simulated(estimates.getStandardDeviation(), errorOfSd(estimates));
        }
        double cap = estimates.getPercentile(95);
        DescriptiveStatistics capped = new DescriptiveStatistics();
        Arrays.stream(estimates.getValues()).forEach(value -> capped.addValue(Math.min(value, cap)));
        double bound = capped.getStandardDeviation() - 4 * errorOfSd(capped);
        return Estimate.boundedBelow(Math.max(0, bound), ErrorKind.STANDARD_ERROR);
    }

    private static double errorOfSd(DescriptiveStatistics sample) {
        return sample.getStandardDeviation() / 2 * Math.sqrt((sample.getKurtosis() + 2) / (double) sample.getN());
    }

    private InControl drawBaseline() {
        double chiSquare = 0;
        for (int i = 0; i < DEGREES; i++) {
            chiSquare += Math.pow(random.nextGaussian(), 2);
        }
        return InControl.of(random.nextGaussian() / Math.sqrt(SUBGROUPS), Math.sqrt(chiSquare / DEGREES) / UNBIASING);
    }

    /** Returns the sample that signals, and leaves the partial sums about the centre up to it. */
    private int watch(ChartRun run, int tau, double shift, double centre) {
        for (int t = 1; t < MOST_SAMPLES; t++) {
            if (t == sums.length) {
                sums = Arrays.copyOf(sums, 2 * t);
            }
            double value = random.nextGaussian() + (t > tau ? shift : 0);
            sums[t] = sums[t - 1] + value - centre;
            if (run.update(value) != Signal.NONE) {
                return t;
            }
        }
        throw ShiftwatchException.failure("A simulated run passed " + MOST_SAMPLES + " samples with no signal.", null);
    }

    private int likeliestChange(int t) {
        int best = 0;
        double most = -1;
        for (int tau = 0; tau < t; tau++) {
            double rise = sums[t] - sums[tau];
            double likelihood = rise * rise / (t - tau);
            if (likelihood > most) {
                most = likelihood;
                best = tau;
            }
        }
        return best;
    }
}
