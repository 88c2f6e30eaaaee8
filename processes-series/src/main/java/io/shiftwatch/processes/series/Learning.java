package io.shiftwatch.processes.series;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Learns what is usual from some samples: it chooses their scale, and joins the fits of the forecast and the noise. */
final class Learning {
    final ForecastFit fit;
    final Shape shape;
    final Usual usual;
    final List<Double> doubtfulPeriods;

    /** The forecaster after the last sample. */
    final Forecaster forecaster;

    /** By how much the level wanders beyond the model. */
    final double wander;

    Learning(Samples samples, Timeline timeline, Wishes wishes) {
        ForecastFit chosen = new ForecastFit(samples, Transform.NONE, timeline, wishes, i -> false);
        double[] plainErrors = chosen.errors;
        this.doubtfulPeriods = chosen.doubtfulPeriods;
        NoiseFit noise = NoiseFit.of(chosen);
        boolean positive = IntStream.range(0, samples.length()).allMatch(i -> samples.value(i) > 0);
        boolean plain = Set.of(Shape.NORMAL, Shape.POISSON, Shape.OVERDISPERSED, Shape.CONSTANT, Shape.ROUNDED)
                .contains(noise.shape());
        // A scale matters to what is foreseen. With nothing to foresee, ranks do as well on any.
        if (positive && !plain && chosen.rule.parameters() > 0) {
            Wishes same = new Wishes(
                    chosen.rule.seasons().stream().map(Season::period).toList(), false, false);

            for (Transform transform : List.of(Transform.LOG, Transform.ROOT)) {
                ForecastFit other =
                        new ForecastFit(samples, transform, timeline, same, i -> Double.isNaN(plainErrors[i]));
                double price = chosen.rule.transform() == Transform.NONE ? Math.log(samples.length()) : 0;
                chosen = other.worthBeside(chosen) - price > chosen.worthBeside(other) ? other : chosen;
            }
            noise = chosen.rule.transform() == Transform.NONE ? noise : NoiseFit.of(chosen);
        }
        this.fit = chosen;
        this.shape = noise.shape();
        Noise scatter = noise.noise();
        double[] scores = new double[samples.length()];
        this.forecaster = fit.replay((sample, i) -> scores[i] =
                Double.isNaN(fit.errors[i]) ? Double.NaN : scatter.score(fit.values[i], sample.centre, sample));
        this.wander = Widening.forWander(scores, 0.99, 1);
        double widening = Math.max(wander, Widening.forEstimates(fit.rule, samples.length()));
        this.usual = new Usual(
                fit.rule,
                scatter,
                Extremes.of(samples.each(i -> Double.isNaN(fit.errors[i]) ? Double.NaN : samples.value(i))),
                widening,
                bias(),
                StuckRule.repeats(samples),
                StuckRule.longestRun(samples));
    }

    private double bias() {
        Samples samples = fit.samples;
        double[] kept = samples.each(i -> Double.isNaN(fit.errors[i]) ? Double.NaN : samples.value(i));
        double[] bases = samples.each(i -> Double.isNaN(fit.errors[i])
                ? Double.NaN
                : fit.rule.transform().undo(fit.rule.base(samples.position(i))));
        return fit.rule.transform() == Transform.NONE || !(Stats.mean(bases) > 0)
                ? 1
                : Stats.mean(kept) / Stats.mean(bases);
    }
}
