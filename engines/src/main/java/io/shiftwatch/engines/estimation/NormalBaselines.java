package io.shiftwatch.engines.estimation;

import io.shiftwatch.api.Estimation;

/** Baselines of normal data: the mean's error is normal, and independent of the ratio. */
final class NormalBaselines implements BaselineLaw {
    private static final double WIDEST = 5.5;

    private final RatioLaw ratio;
    private final double meanSd;
    private final int half;

    NormalBaselines(Estimation baseline, double tolerance) {
        this.ratio = RatioLaw.of(baseline);
        this.meanSd = 1 / Math.sqrt(baseline.samples());
        this.half = tolerance > 1e-3 ? 40 : 300;
    }

    @Override
    public int size() {
        return 2 * half + 1;
    }

    @Override
    public double weight(int point) {
        return WIDEST / half * Math.exp(-z(point) * z(point) / 2) / Math.sqrt(2 * Math.PI);
    }

    @Override
    public double z(int point) {
        return WIDEST * (point - half) / half;
    }

    @Override
    public double above(int point, double x) {
        return ratio.above(x);
    }

    @Override
    public double meanSd() {
        return meanSd;
    }

    @Override
    public double ratioCentre() {
        return -ratio.variance() / 2;
    }

    @Override
    public double ratioSd() {
        return Math.sqrt(ratio.variance());
    }

    @Override
    public double misfit(double x) {
        double r = Math.exp(x);
        return ratio.misfit() * Math.max(ratio.variance(), (r - 1) * (r - 1) - ratio.variance()) / r;
    }

    @Override
    public boolean isSampled() {
        return false;
    }
}
