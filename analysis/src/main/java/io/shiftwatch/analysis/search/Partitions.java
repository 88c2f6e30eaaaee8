package io.shiftwatch.analysis.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The least-squares partitions of a series for a ladder of prices, by dynamic programming over its {@link Knots}. Jackson
 * and others (2005), "An algorithm for optimal partitioning of data on an interval".
 */
final class Partitions {
    /** Each rung's price is this many times the one below. */
    private static final double STEP = 1.5;

    /** Only a long series has rungs this many times the lowest, and every other one of them will do. */
    private static final double COARSE_FROM = 300;

    static final int FEWEST_FOR_A_SLOPE = 5;

    private final Points points;
    private final SearchRules rules;
    private final int[] knots;
    private final double[] prices;

    /** For each knot and rung: the least cost up to it, and the knot where its last piece begins, complemented if that slopes. */
    private final double[][] costs;

    private final int[][] starts;

    private Partitions(Points points, SearchRules rules, double[] prices) {
        this.points = points;
        this.rules = rules;
        this.knots = Knots.of(points);
        this.prices = prices;
        this.costs = new double[knots.length][prices.length];
        this.starts = new int[knots.length][prices.length];
    }

    /** Returns the different partitions that are best when a break costs from {@code least} to {@code most}, with one level and one line. */
    static List<List<Piece>> of(Points points, SearchRules rules, double least, double most) {
        double[] prices = DoubleStream.iterate(
                        most,
                        price -> price > least / STEP,
                        price -> price / (price > COARSE_FROM * least ? STEP * STEP : STEP))
                .toArray();
        Partitions search = new Partitions(points, rules, prices);
        search.fill();
        Set<List<Piece>> found = new LinkedHashSet<>();
        found.add(List.of(new Piece(0, points.length(), false)));
        found.add(List.of(new Piece(0, points.length(), rules.slopes())));
        IntStream.range(0, prices.length).mapToObj(search::best).forEach(found::add);
        return List.copyOf(found);
    }

    private void fill() {
        LineFit[] cells = new LineFit[knots.length - 1];
        Arrays.setAll(cells, k -> points.fit(knots[k], knots[k + 1]));
        for (int end = 1; end < knots.length; end++) {
            Arrays.fill(costs[end], Double.POSITIVE_INFINITY);
            LineFit fit = new LineFit();
            for (int start = end - 1; start >= 0; start--) {
                fit.add(cells[start]);
                int length = knots[end] - knots[start];
                if (length >= rules.shortest() || length == points.length()) {
                    offer(
                            start,
                            end,
                            fit.misfit(false),
                            rules.slopes() && length >= FEWEST_FOR_A_SLOPE
                                    ? fit.misfit(true)
                                    : Double.POSITIVE_INFINITY);
                }
            }
        }
    }

    private void offer(int start, int end, double flat, double line) {
        double[] before = costs[start];
        double[] least = costs[end];
        for (int rung = 0; rung < prices.length; rung++) {
            double sloped = line + SearchRules.SLOPE_SHARE * prices[rung];
            double cost = before[rung] + prices[rung] + (sloped < flat ? sloped : flat);
            if (cost < least[rung]) {
                least[rung] = cost;
                starts[end][rung] = sloped < flat ? ~start : start;
            }
        }
    }

    private List<Piece> best(int rung) {
        List<Piece> pieces = new ArrayList<>();
        int end = knots.length - 1;
        while (end > 0) {
            int mark = starts[end][rung];
            int start = mark < 0 ? ~mark : mark;
            pieces.add(new Piece(knots[start], knots[end], mark < 0));
            end = start;
        }
        Collections.reverse(pieces);
        return pieces;
    }
}
