package io.shiftwatch.analysis;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.Cause;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Measure;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.baseline.Spread;
import io.shiftwatch.engines.process.SampleKind;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Estimates each stage's standard deviation, and runs the classic charts that suit its samples. */
final class ClassicCharts {
    private static final double WIDTH = 3;

    /** From this factor on, plain limits would flag one count in eight, and Laney's replace them unasked. */
    private static final double LANEY_FROM = 2;

    /** From this factor on, they are suggested. */
    private static final double LANEY_HINT = 1.3;

    /** From this persistence on, moving ranges understate the spread and runs come by themselves. */
    static final double DEPENDENT = 0.25;

    /**
     * A stage's charts.
     *
     * @param sd the standard deviation of one value, or of one unit's count
     * @param sigma how it was estimated
     */
    record Charted(double sd, Sigma sigma, List<StageChart> charts) {}

    private final Series series;
    private final Background background;
    private final SampleKind.@Nullable Counts counts;
    private final @Nullable Sigma asked;
    private final Offers offers;
    private final boolean dependent;
    private double unheededFactor;

    ClassicCharts(
            Series series,
            Background background,
            SampleKind.@Nullable Counts counts,
            @Nullable Sigma asked,
            Offers offers) {
        this.series = series;
        this.background = background;
        this.counts = counts;
        this.asked = asked;
        this.offers = offers;
        this.dependent = background.persistence() >= DEPENDENT;
    }

    /** Returns the largest factor by which a stage's counts vary more than its limits allow, or 0. */
    double unheededFactor() {
        return unheededFactor;
    }

    Charted of(StageLine stage) {
        IntToDoubleFunction centre = i -> stage.at(series.place(i)) + background.season(i);
        return counts == null ? ofMeasurements(stage, centre) : ofCounts(stage, centre, counts);
    }

    private Charted ofMeasurements(StageLine stage, IntToDoubleFunction centre) {
        int[] sizes = IntStream.of(stage.used()).map(series::count).toArray();
        boolean subgroups = IntStream.of(sizes).anyMatch(size -> size > 1);
        Sigma sigma = asked != null && (subgroups || !asked.needsSubgroups())
                ? asked
                : subgroups ? Sigma.POOLED : dependent ? Sigma.SD : Sigma.MOVING_RANGE;
        double[] deviations = new double[IntStream.of(sizes).sum()];
        int next = 0;
        for (int i : stage.used()) {
            double middle = centre.applyAsDouble(i);
            for (double value : series.values(i + 1)) {
                deviations[next++] = value - middle;
            }
        }
        double sd = sizes.length < 2 ? 0 : Spread.of(sigma, sizes).sd(deviations);
        if (!(sd > 1e-13 * Math.abs(stage.mean()))) {
            return new Charted(0, sigma, List.of());
        }
        Optional<StageChart> level = level(
                subgroups ? "X-bar" : "I",
                stage,
                centre,
                i -> sd / Math.sqrt(series.count(i)),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY);
        Optional<StageChart> spread = subgroups
                ? within(sigma == Sigma.RANGE ? "r" : "s", stage, sd)
                : movingRanges(
                        stage,
                        centre,
                        sigma == Sigma.MOVING_RANGE
                                ? sd
                                : Spread.of(Sigma.MOVING_RANGE, sizes).sd(deviations));
        return new Charted(
                sd,
                sigma,
                level.isEmpty()
                        ? List.of()
                        : Stream.concat(level.stream(), spread.stream()).toList());
    }

    private Charted ofCounts(StageLine stage, IntToDoubleFunction expected, SampleKind.Counts kind) {
        Spec<ProcessModel> process = kind.process();
        double most = kind.rules().largestRate(process);
        int[] used = stage.used();
        if (used.length < 2 || !(stage.mean() > 0 && stage.mean() < most)) {
            return new Charted(0, Sigma.SD, List.of());
        }
        BaselineData data = BaselineData.of(used.length, stage.mean())
                .withSamples(
                        IntStream.of(used).mapToDouble(series::mean).toArray(),
                        IntStream.of(used).mapToDouble(series::size).toArray());
        double own = ((ProcessType) process.type())
                .fit()
                .orElseThrow()
                .fit(process, data)
                .process()
                .create()
                .inControl()
                .sd();
        // A line or a season may leave the range that counts have.
        IntToDoubleFunction centre = i -> Math.max(
                stage.mean() / 20,
                Math.min(most - Math.min(most - stage.mean(), Double.MAX_VALUE) / 20, expected.applyAsDouble(i)));
        DoubleUnaryOperator variance = rate -> rate * (1 - rate / most);
        IntToDoubleFunction plain = i -> own
                * Math.sqrt(variance.applyAsDouble(centre.applyAsDouble(i))
                        / variance.applyAsDouble(stage.mean())
                        / series.size(i));
        double[] scores = IntStream.of(used)
                .mapToDouble(i -> (series.mean(i) - centre.applyAsDouble(i)) / plain.applyAsDouble(i))
                .toArray();
        double factor = Spread.of(
                        Sigma.MOVING_RANGE, IntStream.of(used).map(i -> 1).toArray())
                .sd(scores);
        // The estimate's standard error is about 0.91 / sqrt(samples).
        boolean excess = (factor - 1) * Math.sqrt(used.length - 1.0) > 2 * 0.91;
        boolean laney = factor > 1e-9 && (asked == Sigma.LANEY || (excess && factor >= LANEY_FROM));
        if (!laney && excess && factor >= LANEY_HINT) {
            unheededFactor = Math.max(unheededFactor, factor);
        }
        double widening = laney ? factor : 1;
        String name = (Double.isFinite(most) ? most == 1 ? "p" : "np" : series.hasExposures() ? "u" : "c")
                + (laney ? "'" : "");
        return new Charted(
                widening * own,
                laney ? Sigma.LANEY : Sigma.SD,
                level(name, stage, centre, i -> widening * plain.applyAsDouble(i), 0, most).stream()
                        .toList());
    }

    /** Runs Nelson's first two rules on the standardized samples. */
    private Optional<StageChart> level(
            String name,
            StageLine stage,
            IntToDoubleFunction centre,
            IntToDoubleFunction sd,
            double least,
            double most) {
        return offers.chart(
                        "run-rules",
                        type -> type.parameters().stream()
                                .anyMatch(each -> each.name().equals("rules")))
                .map(spec -> spec.with("rules", dependent || isLopsided(stage, sd) ? "1" : "1/2"))
                .or(() -> offers.chart("shewhart", type -> true))
                .map(spec -> {
                    ChartRun run = spec.create().start(InControl.STANDARD);
                    List<ChartSignal> signals = new ArrayList<>();
                    for (int i = stage.from(); i < stage.to(); i++) {
                        note(
                                signals,
                                i,
                                run,
                                run.update((series.mean(i) - centre.applyAsDouble(i)) / sd.applyAsDouble(i)));
                    }
                    return chart(spec, name, stage, signals, i -> {
                        double middle = centre.applyAsDouble(i);
                        double width = WIDTH * sd.applyAsDouble(i);
                        return new double[] {
                            series.mean(i), Math.max(least, middle - width), middle, Math.min(most, middle + width)
                        };
                    });
                });
    }

    /** Where most values lie on one side of the mean, as small counts do, long runs are usual. */
    private boolean isLopsided(StageLine stage, IntToDoubleFunction sd) {
        return counts != null
                ? 2 * sd.applyAsDouble(stage.from())
                        > Math.min(stage.mean(), counts.rules().largestRate(counts.process()) - stage.mean())
                : background.shape().equals("skewed") || background.shape().equals("rounded");
    }

    private Optional<StageChart> movingRanges(StageLine stage, IntToDoubleFunction centre, double sd) {
        return offers.chart("moving-range", type -> type.kind() == AlarmKind.SPREAD)
                .filter(spec -> sd > 0)
                .map(spec -> {
                    IntToDoubleFunction deviation = i -> series.mean(i) - centre.applyAsDouble(i);
                    ChartRun run = spec.create().start(InControl.of(0, sd));
                    List<ChartSignal> signals = new ArrayList<>();
                    for (int i = stage.from(); i < stage.to(); i++) {
                        note(signals, i, run, run.update(deviation.applyAsDouble(i)));
                    }
                    double upper = run.upperLimit();
                    return chart(spec, "MR", stage, signals, i -> new double[] {
                        i == stage.from()
                                ? Double.NaN
                                : Math.abs(deviation.applyAsDouble(i) - deviation.applyAsDouble(i - 1)),
                        0,
                        2 / Math.sqrt(Math.PI) * sd,
                        upper
                    });
                });
    }

    /** The chart has no memory, so subgroups of each size can have a run of their own. */
    private Optional<StageChart> within(String id, StageLine stage, double sd) {
        return offers.chart(id, type -> type.measure().isPresent() && type.kind() == AlarmKind.SPREAD)
                .map(spec -> {
                    Measure measure = ChartType.of(spec).measure().orElseThrow();
                    InControl values = InControl.of(stage.mean(), sd);
                    IntToDoubleFunction statistic = i -> measure.of(series.values(i + 1), series.count(i), values);
                    Map<Integer, ChartRun> runs = new HashMap<>();
                    Map<Integer, double[]> lines = new HashMap<>();
                    List<ChartSignal> signals = new ArrayList<>();
                    for (int i = stage.from(); i < stage.to(); i++) {
                        if (series.count(i) > 1) {
                            ChartRun run = runs.computeIfAbsent(
                                    series.count(i), count -> spec.create().start(measure.inControl(values, count)));
                            note(signals, i, run, run.update(statistic.applyAsDouble(i)));
                            lines.computeIfAbsent(series.count(i), count -> new double[] {
                                Math.max(0, run.lowerLimit()),
                                measure.inControl(values, count).mean(),
                                run.upperLimit()
                            });
                        }
                    }
                    return chart(spec, id.toUpperCase(Locale.ROOT), stage, signals, i -> {
                        double[] line = lines.get(series.count(i));
                        return line == null
                                ? new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN}
                                : new double[] {statistic.applyAsDouble(i), line[0], line[1], line[2]};
                    });
                });
    }

    private static void note(List<ChartSignal> signals, int sample, ChartRun run, Signal signal) {
        if (signal != Signal.NONE) {
            signals.add(new ChartSignal(
                    sample + 1,
                    run.cause()
                            .map(Cause::reason)
                            .orElse(signal == Signal.UP ? "above the upper limit" : "below the lower limit")));
        }
    }

    private static StageChart chart(
            Spec<Chart> spec, String name, StageLine stage, List<ChartSignal> signals, IntFunction<double[]> readings) {
        DoubleSummaryStatistics lower = new DoubleSummaryStatistics();
        DoubleSummaryStatistics centre = new DoubleSummaryStatistics();
        DoubleSummaryStatistics upper = new DoubleSummaryStatistics();
        for (int i = stage.from(); i < stage.to(); i++) {
            double[] reading = readings.apply(i);
            if (!Double.isNaN(reading[2])) {
                lower.accept(reading[1]);
                centre.accept(reading[2]);
                upper.accept(reading[3]);
            }
        }
        return new StageChart(
                spec.id(),
                name,
                steady(centre).orElse(centre.getAverage()),
                steady(lower),
                steady(upper),
                signals,
                index -> readings.apply(index - 1));
    }

    private static OptionalDouble steady(DoubleSummaryStatistics line) {
        return line.getMin() == line.getMax() ? OptionalDouble.of(line.getMin()) : OptionalDouble.empty();
    }
}
