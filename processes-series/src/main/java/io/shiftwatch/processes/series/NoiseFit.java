package io.shiftwatch.processes.series;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The simplest noise that describes a fit's errors: none, counts, normal, or else their own ranks. */
record NoiseFit(Noise noise, Shape shape) {
    /** Rounding to less than this share of the sd hardly changes a rate. */
    private static final double COARSE = 0.3;

    static NoiseFit of(ForecastFit fit) {
        Moments moments = fit.moments;
        if (moments.sd() <= fit.tolerance()) {
            return new NoiseFit(RankedNoise.none(1000 * fit.tolerance()), Shape.CONSTANT);
        }
        // Errors are smaller in the samples that were fitted than in new ones.
        double freedom = Math.max(1, moments.count() - 1 - fit.rule.parameters());
        double inflation = Math.sqrt((moments.count() - 1 + fit.rule.parameters()) / freedom);
        double step = step(fit);
        return counts(fit, freedom, inflation).orElseGet(() -> {
            if (moments.looksNormal() && (step == 0 || moments.count() < Moments.FEWEST_FOR_SHAPE)) {
                return new NoiseFit(
                        new NormalNoise(moments.sd() * inflation, freedom),
                        fit.rule.transform() == Transform.NONE ? Shape.NORMAL : Shape.SKEWED);
            }
            Shape shape = step > 0
                    ? Shape.ROUNDED
                    : fit.rule.transform() == Transform.NONE ? Shape.of(moments) : Shape.SKEWED;
            // Equal errors must meet their own scores again.
            double stretch = step > 0 ? 1 : inflation;
            return new NoiseFit(RankedNoise.of(Stats.map(fit.errors, error -> error * stretch), step), shape);
        });
    }

    /** Returns the least distance between different errors, if that is coarse, and otherwise 0. */
    private static double step(ForecastFit fit) {
        double[] sorted = Stats.present(fit.errors);
        Arrays.sort(sorted);
        double[] gaps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > 0)
                .toArray();
        double least = Arrays.stream(gaps).min().orElse(0);
        return least > COARSE * fit.moments.sd() && gaps.length < sorted.length / 2 ? least : 0;
    }

    /** Whole numbers are taken for counts where that explains their spread or their skew, or where their exposures differ. */
    private static Optional<NoiseFit> counts(ForecastFit fit, double freedom, double inflation) {
        Samples samples = fit.samples;
        Forecasting rule = fit.rule;
        boolean whole = Arrays.stream(samples.each(i -> samples.value(i) * samples.size(i)))
                .allMatch(count -> count >= 0 && count < 1e12 && Math.abs(count - Math.rint(count)) < 1e-6);
        if (!whole || rule.transform() != Transform.NONE || rule.memory().order() > 0) {
            return Optional.empty();
        }
        double floor = rule.level() / 20;
        double[] rates = samples.each(i -> Math.max(floor, rule.base(samples.position(i))));
        Moments pearson = Moments.of(samples.each(i -> fit.errors[i] / Math.sqrt(rates[i])));
        double dispersion = Math.pow(pearson.sd() * inflation, 2);
        double ratio = dispersion * rule.usualSize();
        double mean = rule.level() * rule.usualSize();
        double excess = (ratio - 1) / Math.sqrt((2 + 1 / mean) / freedom);
        double skewness = (2 * Math.max(1, ratio) - 1) / Math.sqrt(mean * Math.max(1, ratio));
        boolean exposed = IntStream.range(0, samples.length()).anyMatch(i -> samples.size(i) != rule.usualSize());
        if (excess < -2.5
                || (excess > 2.5 && !exposed && fit.moments.looksNormal())
                || Math.abs(pearson.skewness() - skewness) > 2 * pearson.skewnessError() * (1 + skewness)) {
            return Optional.empty();
        }
        CountNoise noise = new CountNoise(dispersion, excess < 0.5, floor, freedom);
        double[] scores = new double[samples.length()];
        fit.replay((forecaster, i) -> scores[i] =
                Double.isNaN(fit.errors[i]) ? 0 : noise.score(fit.values[i], forecaster.centre, forecaster));
        boolean tailsFit =
                Arrays.stream(scores).allMatch(score -> Stats.upperTail(Math.abs(score)) * scores.length > 0.02);
        return tailsFit
                ? Optional.of(new NoiseFit(noise, excess > 2.5 ? Shape.OVERDISPERSED : Shape.POISSON))
                : Optional.empty();
    }
}
