package io.shiftwatch.processes.series;

import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.TDistribution;

/** Normal errors, whose sd was estimated with so many degrees of freedom. */
record NormalNoise(double sd, double freedom) implements Noise {
    @Override
    public double score(double value, double centre, Forecaster sample) {
        return (value - centre) / (sd * sample.spread);
    }

    @Override
    public double value(double score, double centre, Forecaster sample) {
        return centre + score * sd * sample.spread;
    }

    @Override
    public double rareScore(double chance) {
        return rareScore(chance, freedom);
    }

    static double rareScore(double chance, double freedom) {
        return TDistribution.of(freedom).inverseSurvivalProbability(chance) * Math.sqrt(1 + 1 / freedom);
    }

    @Override
    public void save(DoubleStream.Builder out) {
        out.add(0).add(sd).add(freedom);
    }
}
