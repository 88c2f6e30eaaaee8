package io.shiftwatch.engines.process;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.ProcessModel;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The normal distribution. The exact engines recognise it, and use its algebra. */
public record Gaussian(double mean, double sd) implements Distribution {
    private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

    /** Tells whether a process is of independent normal values. */
    public static boolean describes(ProcessModel process) {
        return process.distribution(0).orElse(null) instanceof Gaussian;
    }

    @Override
    public double cdf(double x) {
        return STANDARD.cumulativeProbability((x - mean) / sd);
    }

    @Override
    public double survival(double x) {
        return STANDARD.survivalProbability((x - mean) / sd);
    }

    @Override
    public double density(double x) {
        double z = (x - mean) / sd;
        return Math.exp(-0.5 * z * z) / (sd * Math.sqrt(2 * Math.PI));
    }

    @Override
    public Distribution stretched(double from, double to, double ratio) {
        return new Gaussian(to + ratio * (mean - from), ratio * sd);
    }
}
