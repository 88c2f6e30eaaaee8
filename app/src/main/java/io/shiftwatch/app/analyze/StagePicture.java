package io.shiftwatch.app.analyze;

import io.shiftwatch.analysis.Analysis;
import io.shiftwatch.analysis.Capability;
import io.shiftwatch.analysis.ChartSignal;
import io.shiftwatch.analysis.Series;
import io.shiftwatch.analysis.Stage;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Text;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the page's plots need of one series. A long one is cut into stretches, of which each keeps its extremes. */
final class StagePicture {
    private static final int DIGITS = 9;
    private static final int MOST_BARS = 40;

    private final AnalyzedSeries series;
    private final Analysis analysis;
    private final FlagValues flags;
    private final int most;
    private final int stretch;
    private final int[] indices;
    private final Stage[] stages;

    /** Takes the most stretches, and the most changes, outliers and signals that are sure to be shown. */
    StagePicture(AnalyzedSeries series, FlagValues flags, int stretches, int most) {
        this.series = series;
        this.analysis = series.analysis();
        this.flags = flags;
        this.most = most;
        int length = analysis.series().length();
        this.stretch = length <= 2 * stretches ? 1 : (length + stretches - 1) / stretches;
        IntStream ends = analysis.stages().stream()
                .limit(stretches)
                .flatMapToInt(stage -> IntStream.of(stage.firstIndex(), stage.lastIndex()));
        IntStream marked = Stream.of(
                        analysis.outliers(),
                        analysis.excluded(),
                        analysis.stages().stream()
                                .flatMap(stage -> SeriesTables.signalled(stage).stream())
                                .toList())
                .flatMap(list -> list.stream().limit(most))
                .mapToInt(Integer::intValue);
        IntStream extremes = IntStream.iterate(1, first -> first <= length, first -> first + stretch)
                .flatMap(first -> extremes(first, Math.min(length, first + stretch - 1)));
        this.indices = IntStream.concat(
                        IntStream.concat(ends, marked), IntStream.concat(extremes, IntStream.of(length)))
                .sorted()
                .distinct()
                .toArray();
        this.stages = new Stage[indices.length];
        Iterator<Stage> later = analysis.stages().iterator();
        Stage stage = later.next();
        for (int at = 0; at < indices.length; at++) {
            while (stage.lastIndex() < indices[at]) {
                stage = later.next();
            }
            stages[at] = stage;
        }
    }

    private IntStream extremes(int first, int last) {
        Series data = analysis.series();
        int least = first;
        int greatest = first;
        for (int index = first + 1; index <= last; index++) {
            least = data.value(index) < data.value(least) ? index : least;
            greatest = data.value(index) > data.value(greatest) ? index : greatest;
        }
        return IntStream.of(least, greatest);
    }

    int stretch() {
        return stretch;
    }

    /** Names the level's chart, and the spread's if there is one. Stages of counts may differ in theirs. */
    List<String> chartTitles() {
        return IntStream.range(0, 2)
                .mapToObj(place -> analysis.stages().stream()
                        .filter(stage -> stage.charts().size() > place)
                        .map(stage -> stage.charts().get(place).name())
                        .distinct()
                        .collect(Collectors.joining(" and ")))
                .filter(title -> !title.isEmpty())
                .toList();
    }

    Json json() {
        return new Json()
                .put("samples", analysis.series().length())
                .put("stretch", stretch)
                .put("index", IntStream.of(indices).boxed().toList())
                .put(
                        "labels",
                        IntStream.of(indices)
                                .mapToObj(index -> series.label(index).equals(Integer.toString(index))
                                        ? null
                                        : Text.printable(series.label(index)))
                                .toList())
                .put("value", each(at -> analysis.series().value(indices[at])))
                .put("level", each(at -> analysis.level(stages[at], indices[at])))
                .put(
                        "adjusted",
                        analysis.periods().isEmpty()
                                ? null
                                : each(at -> analysis.series().value(indices[at]) - analysis.season(indices[at])))
                .put("starts", analysis.stages().stream().map(Stage::firstIndex).toList())
                .put(
                        "changes",
                        analysis.changes().stream()
                                .map(change -> new Json()
                                        .put("index", change.index())
                                        .put("first", change.earliest())
                                        .put("last", change.latest()))
                                .toList())
                .put("outliers", analysis.outliers().stream().limit(most).toList())
                .put("excluded", analysis.excluded().stream().limit(most).toList())
                .put(
                        "specification",
                        new Json()
                                .put("LSL", flags.number(AnalyzeOptions.LSL))
                                .put("Target", flags.number(AnalyzeOptions.TARGET))
                                .put("USL", flags.number(AnalyzeOptions.USL)))
                .put(
                        "charts",
                        IntStream.range(0, chartTitles().size())
                                .mapToObj(this::chart)
                                .toList())
                .put("histogram", analysis.capability().map(this::histogram).orElse(null));
    }

    private List<Double> each(IntToDoubleFunction number) {
        return IntStream.range(0, indices.length)
                .mapToDouble(number)
                .map(value -> Double.isFinite(value) ? Double.parseDouble(Numbers.significant(value, DIGITS)) : value)
                .boxed()
                .toList();
    }

    private Json chart(int place) {
        double[][] readings = IntStream.range(0, indices.length)
                .mapToObj(at -> stages[at].charts().size() > place
                        ? stages[at].charts().get(place).at(indices[at])
                        : null)
                .toArray(double[][]::new);
        IntFunction<List<Double>> column = part -> each(at -> readings[at] == null ? Double.NaN : readings[at][part]);
        List<Integer> signals = analysis.stages().stream()
                .filter(stage -> stage.charts().size() > place)
                .flatMap(stage -> stage.charts().get(place).signals().stream())
                .map(ChartSignal::index)
                .filter(index -> Arrays.binarySearch(indices, index) >= 0)
                .toList();
        return new Json()
                .put("statistic", column.apply(0))
                .put("lower", column.apply(1))
                .put("centre", column.apply(2))
                .put("upper", column.apply(3))
                .put("signals", signals);
    }

    /** Counts the last stage's values in bars of a round width, so that rounded values fall evenly among them. */
    private Json histogram(Capability capability) {
        Stage last = series.last();
        Set<Integer> excluded = Set.copyOf(analysis.excluded());
        double[] values = IntStream.rangeClosed(last.firstIndex(), last.lastIndex())
                .filter(index -> !excluded.contains(index))
                .mapToObj(analysis.series()::values)
                .flatMapToDouble(DoubleStream::of)
                .toArray();
        DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
        double rough = (range.getMax() - range.getMin()) / Math.min(MOST_BARS, 2.5 * Math.cbrt(values.length) + 2);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double width = DoubleStream.of(1, 2, 5, 10)
                .map(step -> step * power)
                .filter(step -> step >= rough)
                .findFirst()
                .orElse(rough);
        double start = width * Math.floor(range.getMin() / width);
        DoubleToIntFunction bar = value -> (int) ((value - start) / width + 1e-7);
        int[] counts = new int[bar.applyAsInt(range.getMax()) + 1];
        DoubleStream.of(values).forEach(value -> counts[bar.applyAsInt(value)]++);
        return new Json()
                .put("start", start)
                .put("width", width)
                .put("counts", IntStream.of(counts).boxed().toList())
                .put("mean", capability.mean())
                .put("overall", capability.overallSd())
                .put("within", last.sd());
    }
}
