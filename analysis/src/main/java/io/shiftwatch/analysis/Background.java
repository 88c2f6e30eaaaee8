package io.shiftwatch.analysis;

import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.SeriesModel;
import io.shiftwatch.api.SeriesRun;
import io.shiftwatch.api.Spec;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** What a series does whether or not it changes: its seasons, its dependence and the shape of its noise. */
final class Background {
    /** A longer series is learnt from so many samples at its start. Two weeks of minutes fit. */
    static final int LEARNT_FROM = 21_000;

    /** Independent normal values. */
    static final Background PLAIN = new Background(List.of(), List.of(), "normal", new double[0], null);

    private static final Set<String> COUNTS = Set.of("poisson", "overdispersed");
    private static final Set<String> NEAR_NORMAL = Set.of("normal", "light-tailed", "constant");

    /** More weights than these hardly move the sum, on which a change's evidence rests. */
    private static final int MOST_LAGS = 3;

    private static final int FEWEST_FOR_TWO_LAGS = 30;

    private final List<Double> periods;
    private final List<Double> autoregression;
    private final String shape;
    private final double[] seasons;
    private final @Nullable SeriesModel model;

    private Background(
            List<Double> periods,
            List<Double> autoregression,
            String shape,
            double[] seasons,
            @Nullable SeriesModel model) {
        this.periods = periods;
        this.autoregression = autoregression;
        this.shape = shape;
        this.seasons = seasons;
        this.model = model;
    }

    /** Has a process that learns series fit the values of the samples from one on. NaN leaves a sample out. */
    static Background learn(Spec<ProcessModel> process, Series series, int from, double[] values) {
        boolean dated = series.isDated();
        DoubleSummaryStatistics used =
                DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
        int to = from + values.length;
        BaselineData data = BaselineData.of((int) used.getCount(), used.getAverage())
                .withSamples(
                        values,
                        IntStream.range(from, to).mapToDouble(series::size).toArray())
                .withTimes(
                        IntStream.range(from, to)
                                .mapToLong(i -> (long) series.place(i))
                                .toArray(),
                        IntStream.range(from, to)
                                .mapToDouble(i -> series.time(i, dated))
                                .toArray(),
                        dated);
        SeriesModel model = ((ProcessType) process.type())
                .fit()
                .orElseThrow()
                .fit(process, data)
                .series()
                .orElseThrow();
        double level = StatUtils.mean(model.expected());
        return new Background(
                model.periods(),
                model.autoregression(),
                model.shape(),
                model.periods().isEmpty()
                        ? new double[0]
                        : DoubleStream.of(model.expected())
                                .map(expected -> expected - level)
                                .toArray(),
                model);
    }

    /** Carries the seasons on from the samples that they were learnt from to the end of the series. */
    Background throughout(Series series) {
        if (model == null || seasons.length == 0 || seasons.length == series.length()) {
            return this;
        }
        double[] all = Arrays.copyOf(seasons, series.length());
        boolean dated = series.isDated();
        double level = StatUtils.mean(model.expected());
        SeriesRun run = model.start(series.length(), 0);
        for (int i = seasons.length; i < all.length; i++) {
            run.next(level, series.size(i), (long) series.place(i), series.time(i, dated));
            all[i] = run.expected() - level;
        }
        return new Background(periods, autoregression, shape, all, model);
    }

    Background withShapeOf(Background other) {
        return new Background(periods, autoregression, other.shape, seasons, model);
    }

    Background withoutSeasons() {
        return new Background(List.of(), autoregression, shape, new double[0], model);
    }

    /** Keeps the seasons alone. */
    Background asIndependentNormal() {
        return new Background(periods, List.of(), PLAIN.shape, seasons, null);
    }

    List<Double> periods() {
        return periods;
    }

    /** A season that grows, or follows the weekdays, brings odd periods near and below its own. They are no seasons to a user. */
    List<Double> mainPeriods() {
        double whole =
                periods.stream().filter(period -> period == Math.rint(period)).reduce(0.0, Math::max);
        return periods.stream()
                .filter(period -> period == Math.rint(period) || period > 1.2 * whole)
                .toList();
    }

    List<Double> autoregression() {
        return autoregression;
    }

    /** Returns the share of a lasting shift that a forecast would take over. */
    double persistence() {
        return autoregression.stream().mapToDouble(Double::doubleValue).sum();
    }

    String shape() {
        return shape;
    }

    boolean isOfCounts() {
        return COUNTS.contains(shape);
    }

    boolean isNearNormal() {
        return NEAR_NORMAL.contains(shape);
    }

    /** Returns the most weights to allow for. A weak dependence may have been missed, so that is at least 2 where the series is long enough. */
    int lags(int samples) {
        return model == null
                ? 0
                : Math.max(samples < FEWEST_FOR_TWO_LAGS ? 1 : 2, Math.min(MOST_LAGS, autoregression.size()));
    }

    double season(int sample) {
        return seasons.length == 0 ? 0 : seasons[sample];
    }
}
