package io.shiftwatch.processes.series;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Fits what can be foreseen of some samples on one scale, and finds their one-step errors and their outliers. */
final class ForecastFit {
    /** An outlier is this many times as far out as any other error, if those look normal. */
    private static final double GAP = 2;

    /** And this many if they do not, since a long tail has wide gaps of its own. */
    private static final double WIDE_GAP = 3;

    private static final double MOST_OUTLIERS = 0.02;

    final Samples samples;
    final Forecasting rule;
    final List<Double> doubtfulPeriods;

    /** The transformed values. */
    final double[] values;

    /** The one-step errors, with NaN for an outlier. */
    final double[] errors;

    final Moments moments;
    private final double tolerance;

    /** Takes the samples that are {@code known} to be outliers for such, on this scale too. */
    ForecastFit(Samples samples, Transform transform, Timeline timeline, Wishes wishes, IntPredicate known) {
        this.samples = samples;
        this.values = samples.each(i -> transform.apply(samples.value(i)));
        this.tolerance = 1e-12 * Math.max(1, Stats.quantile(Stats.map(values, Math::abs), 0.9));
        SeasonSearch search = new SeasonSearch(values, samples, timeline, wishes);
        double[] rest = search.rest();
        this.doubtfulPeriods = search.doubtful();
        double level = Stats.mean(rest);
        boolean exact = Moments.of(rest).sd() <= tolerance();
        Autoregression memory =
                exact ? Autoregression.NONE : Autoregression.fit(rest, samples, Autoregression.MOST_WEIGHTS);
        double usualSize = Stats.median(samples.each(samples::size));
        Forecasting rough =
                new Forecasting(transform, level, search.seasons(), memory, usualSize, sizePower(rest, level));
        boolean[] outliers =
                outliers(errors(rough, i -> Double.isNaN(rest[i])), Math.max(1, (int) (MOST_OUTLIERS * values.length)));
        IntStream.range(0, values.length).filter(known).forEach(i -> outliers[i] = true);
        double[] weights = samples.each(i -> outliers[i] ? 0 : Math.pow(rough.spread(samples.size(i)), -2));
        this.rule = rough.movedBy(MathArrays.linearCombination(
                        weights, samples.each(i -> values[i] - rough.base(samples.position(i))))
                / Arrays.stream(weights).sum());
        double[] all = errors(rule, i -> outliers[i]);
        this.errors = samples.each(i -> outliers[i] ? Double.NaN : all[i]);
        this.moments = Moments.of(errors);
    }

    /** Returns the size of an error that is only rounding. */
    double tolerance() {
        return tolerance;
    }

    /** Larger samples vary less, unless most of the variation is between them. The likelihood is Laplace's, which tails do not sway. */
    private double sizePower(double[] rest, double level) {
        double[] logSizes = samples.each(i -> Double.isNaN(rest[i]) ? Double.NaN : Math.log(samples.size(i)));
        double middle = Stats.mean(logSizes);
        double alike = Stats.mean(Stats.map(rest, value -> Math.abs(value - level)));
        double scaled = Stats.mean(samples.each(i -> Math.abs(rest[i] - level) * Math.exp((logSizes[i] - middle) / 2)));
        return values.length * Math.log(scaled / alike) > 2 ? 0 : 0.5;
    }

    private double[] errors(Forecasting by, IntPredicate ignored) {
        double[] found = new double[values.length];
        replay(by, ignored, (forecaster, i) -> found[i] = forecaster.error(values[i]));
        return found;
    }

    /** Shows each sample with its forecast, and returns the forecaster as the last has left it. An outlier is not remembered. */
    Forecaster replay(ObjIntConsumer<Forecaster> viewer) {
        return replay(rule, i -> Double.isNaN(errors[i]), viewer);
    }

    private Forecaster replay(Forecasting by, IntPredicate ignored, ObjIntConsumer<Forecaster> viewer) {
        Forecaster forecaster = new Forecaster(by);
        for (int i = 0; i < values.length; i++) {
            forecaster.foresee(samples.position(i), samples.steps(i), samples.size(i), 0);
            viewer.accept(forecaster, i);
            forecaster.accept((ignored.test(i) ? forecaster.centre : values[i]) - forecaster.base);
        }
        return forecaster;
    }

    /** Marks the most that a gap sets apart from the rest. Where the rest hardly vary, what differs is all the noise that there is. */
    private boolean[] outliers(double[] found, int most) {
        double median = Stats.median(found);
        double[] distances = Stats.map(found, error -> Math.abs(error - median));
        double[] sorted = distances.clone();
        Arrays.sort(sorted);
        boolean[] outliers = new boolean[found.length];
        for (int count = found.length < 8 ? 0 : most; count > 0; count--) {
            double farthestKept = sorted[found.length - 1 - count];
            double gap = sorted[found.length - count] / farthestKept;
            if (farthestKept > tolerance()
                    && gap > GAP
                    && (gap > WIDE_GAP
                            || Moments.of(samples.each(i -> distances[i] > farthestKept ? Double.NaN : found[i]))
                                    .looksNormal())) {
                IntStream.range(0, found.length).forEach(i -> outliers[i] = distances[i] > farthestKept);
                break;
            }
        }
        return outliers;
    }

    int outliers() {
        return values.length - moments.count();
    }

    /** Returns Laplace's log-likelihood in the data's units, less the price of the parameters, at the samples that another fit keeps too. */
    double worthBeside(ForecastFit other) {
        double[] shared = samples.each(i -> Double.isNaN(other.errors[i]) ? Double.NaN : errors[i]);
        double median = Stats.median(shared);
        double[] slopes = samples.each(
                i -> Double.isNaN(shared[i]) ? Double.NaN : rule.transform().logSlope(samples.value(i)));
        int n = values.length;
        return n * (Stats.mean(slopes) - Math.log(Stats.mean(Stats.map(shared, error -> Math.abs(error - median)))))
                - rule.parameters() * Math.log(n) / 2;
    }
}
