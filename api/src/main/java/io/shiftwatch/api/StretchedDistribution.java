package io.shiftwatch.api;

import java.util.List;

/** The distribution of {@code to + ratio (X - from)}, for a continuous X and a positive ratio. */
record StretchedDistribution(Distribution law, double from, double to, double ratio) implements Distribution {
    @Override
    public double mean() {
        return stretch(law.mean());
    }

    @Override
    public double sd() {
        return ratio * law.sd();
    }

    @Override
    public double cdf(double x) {
        return law.cdf(shrink(x));
    }

    @Override
    public double survival(double x) {
        return law.survival(shrink(x));
    }

    @Override
    public double density(double x) {
        return law.density(shrink(x)) / ratio;
    }

    @Override
    public List<Double> breakpoints() {
        return law.breakpoints().stream().map(this::stretch).toList();
    }

    private double stretch(double value) {
        return to + ratio * (value - from);
    }

    private double shrink(double value) {
        return from + (value - to) / ratio;
    }
}
