package io.shiftwatch.app.plot;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** The statistic and its limits, in ASCII that fits 80 columns. */
public final class TextChart {
    /** Enough stretches for each column to hold several. */
    public static final int STRETCHES = 1024;

    private static final int ROWS = 11;
    private static final int COLUMNS = 64;
    private static final int LABEL_LENGTH = 28;

    private final List<Point> points;
    private final int chart;
    private final DoubleSummaryStatistics range;
    private final char[][] cells;
    private final long first;
    private final long length;

    private TextChart(List<Point> points, int chart) {
        this.chart = chart;
        this.points = points;
        this.range = points.stream()
                .flatMapToDouble(point -> DoubleStream.of(
                        shown(point).statistic(),
                        shown(point).lower(),
                        shown(point).upper()))
                .filter(Double::isFinite)
                .summaryStatistics();
        this.first = points.get(0).index();
        this.length = points.get(points.size() - 1).index() - first + 1;
        this.cells = new char[ROWS][(int) Math.min(COLUMNS, length)];
    }

    /** Draws the charted samples of a trace, under a title for each chart. If there are none, there are no lines. */
    public static List<String> lines(Trace trace, List<String> titles) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < titles.size(); i++) {
            int chart = i;
            List<Point> charted = trace.points().stream()
                    .filter(point -> Double.isFinite(point.charts().get(chart).statistic()))
                    .toList();
            lines.addAll(charted.isEmpty() ? List.of() : new TextChart(charted, chart).draw(titles.get(chart)));
        }
        return lines;
    }

    private Point.Shown shown(Point point) {
        return point.charts().get(chart);
    }

    private List<String> draw(String title) {
        for (char[] row : cells) {
            Arrays.fill(row, ' ');
        }
        for (Point point : points) {
            put(point, shown(point).lower(), '-');
            put(point, shown(point).upper(), '-');
        }
        points.forEach(point -> put(point, shown(point).statistic(), '*'));
        points.stream()
                .filter(point -> shown(point).signal() != Signal.NONE)
                .forEach(point -> put(
                        point,
                        shown(point).statistic(),
                        shown(point).signal() == Signal.UP ? '^' : shown(point).signal() == Signal.DOWN ? 'v' : '!'));

        String top = tick(range.getMax());
        String bottom = tick(range.getMin());
        int margin = Math.max(top.length(), bottom.length());
        List<String> lines = new ArrayList<>(List.of(title + " (*), its limits (-) and its signals (^ up, v down):"));
        for (int row = 0; row < ROWS; row++) {
            String tick = row == 0 ? top : row == ROWS - 1 ? bottom : "";
            lines.add((" ".repeat(margin - tick.length()) + tick + " |" + new String(cells[row])).stripTrailing());
        }
        String from = shorten(points.get(0).name());
        String to = length == 1 ? "" : shorten(points.get(points.size() - 1).name());
        String gap = " ".repeat(Math.max(2, cells[0].length - from.length() - to.length()));
        lines.add((" ".repeat(margin + 2) + from + gap + to).stripTrailing());
        return lines;
    }

    private void put(Point point, double level, char mark) {
        if (Double.isFinite(level)) {
            double span = range.getMax() - range.getMin();
            double depth = span > 0 ? (range.getMax() - level) / span : 0.5;
            int column = (int) ((point.index() - first) * cells[0].length / length);
            cells[(int) Math.round(depth * (ROWS - 1))][column] = mark;
        }
    }

    /** Writes a level with enough digits to tell the top from the bottom. */
    private String tick(double level) {
        double needed = Math.ceil(Math.log10(Math.abs(level) / (range.getMax() - range.getMin()))) + 2;
        return Numbers.significant(level, needed > 4 && needed < 18 ? (int) needed : 4);
    }

    private static String shorten(String label) {
        return label.length() > LABEL_LENGTH ? label.substring(0, LABEL_LENGTH - 3) + "..." : label;
    }
}
