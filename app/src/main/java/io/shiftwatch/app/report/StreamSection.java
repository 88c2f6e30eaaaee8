package io.shiftwatch.app.report;

import io.shiftwatch.api.Signal;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.app.output.Text;
import io.shiftwatch.app.plot.Point;
import io.shiftwatch.app.plot.Trace;
import java.util.AbstractList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One stream's part of a page.
 *
 * @param account its table has a row for each of {@code alarms}, in their order
 * @param charts a title for each chart's plot
 * @param variables the plots that take the place of the data's, if the samples are vectors
 * @param trace it has the sample of each alarm pinned
 */
public record StreamSection(
        String title,
        Account account,
        List<String> charts,
        List<VariablePlot> variables,
        Trace trace,
        List<Level> baselines,
        List<Mark> alarms,
        Events events) {

    /**
     * An in-control mean, estimated from samples {@code first} to {@code last} and in force up to {@code until}. A mean
     * that was given has {@code last} before {@code first}. A model gives what it {@code expected} of each of those samples.
     */
    public record Level(long first, long last, long until, double mean, List<Double> expected) {}

    /** An alarm, its change point with a confidence set from {@code first} to {@code last}, and the mean since, or NaN if it is about the spread. */
    public record Mark(long index, int chart, Signal direction, long change, long first, long last, double mean) {}

    /** The largest events of a stream with many alarms, and otherwise none. The table has a row for each span. */
    public record Events(Table table, String legend, List<Span> spans) {}

    /** An event's samples: where it began, its peak and its last signal. */
    public record Span(long first, long peak, long last) {}

    @Override
    public String title() {
        return Text.printable(title);
    }

    String kind() {
        return !alarms.isEmpty() ? "alarm" : account.warnings().isEmpty() ? "quiet" : "plain";
    }

    String json() {
        List<Point> points = trace.points();

        return new Json()
                .put("samples", trace.samples())
                .put("stretch", trace.stretch())
                .put("index", each(points, Point::index))
                .put("labels", each(points, point -> point.label() == null ? null : Text.printable(point.name())))
                .put("value", each(points, Point::value))
                .put(
                        "charts",
                        IntStream.range(0, charts.size())
                                .mapToObj(chart -> json(points, chart))
                                .toList())
                .put("variables", each(variables, variable -> variable.json(points)))
                .put("expected", isModelled() ? each(points, this::expected) : null)
                .put("baselines", each(baselines, StreamSection::json))
                .put("alarms", each(alarms, StreamSection::json))
                .put(
                        "events",
                        each(
                                events.spans(),
                                span -> new Json()
                                        .put("first", span.first())
                                        .put("peak", span.peak())
                                        .put("last", span.last())))
                .toLine();
    }

    /** Tells whether a model of the series gives each sample its own expected value. */
    boolean isModelled() {
        return trace.points().stream().anyMatch(point -> !Double.isNaN(expected(point)));
    }

    private double expected(Point point) {
        for (Level level : baselines) {
            long place = point.index() - level.first();
            if (place >= 0 && place < level.expected().size()) {
                return level.expected().get((int) place);
            }
        }
        return point.expected();
    }

    private static Json json(List<Point> points, int chart) {
        List<Point.Shown> shown =
                points.stream().map(point -> point.charts().get(chart)).toList();
        return new Json()
                .put("statistic", each(shown, Point.Shown::statistic))
                .put("lower", each(shown, Point.Shown::lower))
                .put("upper", each(shown, Point.Shown::upper))
                .put("signal", each(shown, one -> one.signal() == Signal.NONE ? 0 : 1));
    }

    private static Json json(Level level) {
        return new Json()
                .put("first", level.first())
                .put("last", level.last())
                .put("until", level.until())
                .put("mean", level.mean());
    }

    private static Json json(Mark mark) {
        return new Json()
                .put("index", mark.index())
                .put("chart", mark.chart())
                .put("direction", mark.direction().name().toLowerCase(Locale.ROOT))
                .put("change", mark.change())
                .put("first", mark.first())
                .put("last", mark.last())
                .put("mean", mark.mean());
    }

    /** A view, so that no more than one item's JSON is in memory at a time. */
    private static <T> List<@Nullable Object> each(List<T> items, Function<T, @Nullable Object> part) {
        return new AbstractList<@Nullable Object>() {
            @Override
            public @Nullable Object get(int at) {
                return part.apply(items.get(at));
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }
}
