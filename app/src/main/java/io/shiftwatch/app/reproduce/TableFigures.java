package io.shiftwatch.app.reproduce;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.engines.reproduce.CheckedCell;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Arranges a table's cells as figures. A row such as "lambda 0.05, shift 0.1" is a point at 0.1 in the figure for
 * lambda 0.05, on the curve of its column. A row that does not end in a number, such as "RMI", is a figure of its own,
 * across the columns.
 */
final class TableFigures {
    private static final Pattern ROW = Pattern.compile("(?:(.*), )?([^,]+) (-?[0-9.]+)");
    private static final int MOST_CURVES = 8;

    private record Point(String figure, String axis, String place, String curve, CheckedCell cell) {}

    private TableFigures() {}

    static List<Json> of(List<CheckedCell> cells) {
        List<Point> points = cells.stream().map(TableFigures::point).toList();
        // Columns such as "GLR ARL" and "GLR SD" hold different measures, which a crowded figure would mix.
        boolean crowded = distinct(points, Point::curve).size() > MOST_CURVES;
        Map<List<String>, List<Point>> figures = points.stream()
                .collect(Collectors.groupingBy(
                        point -> List.of(point.figure(), point.axis(), crowded ? lastWord(point.curve()) : ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return figures.entrySet().stream()
                .map(entry -> figure(entry.getKey().get(2), entry.getValue()))
                .toList();
    }

    private static Point point(CheckedCell cell) {
        String column = cell.published().column();
        Matcher row = ROW.matcher(cell.published().row());
        return row.matches()
                ? new Point(Objects.requireNonNullElse(row.group(1), ""), row.group(2), row.group(3), column, cell)
                : new Point(cell.published().row(), "", column, "", cell);
    }

    private static String lastWord(String text) {
        return text.substring(text.lastIndexOf(' ') + 1);
    }

    private static List<String> distinct(List<Point> points, Function<Point, String> part) {
        return points.stream().map(part).distinct().toList();
    }

    private static Json figure(String measure, List<Point> points) {
        Point first = points.get(0);
        List<String> places = distinct(points, Point::place);
        List<String> curves = distinct(points, Point::curve);
        return new Json()
                .put(
                        "title",
                        Stream.of(measure, first.figure(), first.axis().isEmpty() ? "" : "by " + first.axis())
                                .filter(words -> !words.isEmpty())
                                .collect(Collectors.joining(", ")))
                .put("axis", first.axis())
                .put("places", places)
                .put("curves", curves)
                .put(
                        "points",
                        points.stream()
                                .map(point -> json(point.cell())
                                        .put("place", places.indexOf(point.place()))
                                        .put("curve", curves.indexOf(point.curve())))
                                .toList());
    }

    private static Json json(CheckedCell cell) {
        return new Json()
                .put("printed", Numbers.parse(cell.published().printed()))
                .estimate("computed", "error", Optional.of(cell.computed()));
    }
}
