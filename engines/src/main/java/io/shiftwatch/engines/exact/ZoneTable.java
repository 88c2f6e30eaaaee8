package io.shiftwatch.engines.exact;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.structure.ZoneAutomaton;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The states that an automaton can reach, with those merged that no series of samples tells apart: Moore (1956),
 * "Gedanken-experiments on sequential machines". State 0 is the start.
 */
final class ZoneTable {
    static final int SIGNAL = -1;

    private static final int MOST_REACHED = 30_000;
    private static final int MOST_MERGED = 2100;

    /** Zone z holds the values above {@code cuts[z]}, up to and with {@code cuts[z + 1]}. */
    private final double[] cuts;

    private final int[][] next;

    private ZoneTable(double[] cuts, int[][] next) {
        this.cuts = cuts;
        this.next = next;
    }

    /** Returns the table, unless it has too many states to solve. */
    static Optional<ZoneTable> of(ZoneAutomaton automaton, boolean counts) {
        double[] cuts = cuts(automaton.edges(), counts);
        return reach(automaton, values(cuts, counts))
                .map(ZoneTable::merge)
                .filter(next -> next.length <= MOST_MERGED)
                .map(next -> new ZoneTable(cuts, next));
    }

    /** Tells whether there is a table, without the work of merging where that cannot matter. */
    static boolean fits(ZoneAutomaton automaton, boolean counts) {
        return reach(automaton, values(cuts(automaton.edges(), counts), counts))
                .filter(next -> next.length <= MOST_MERGED || merge(next).length <= MOST_MERGED)
                .isPresent();
    }

    private static double[] values(double[] cuts, boolean counts) {
        double[] values = new double[cuts.length - 1];
        Arrays.setAll(values, zone -> inside(cuts[zone], cuts[zone + 1], counts));
        return values;
    }

    /** The count nearest to an edge gets a zone of its own, so that the chart itself says on which side it lies. */
    private static double[] cuts(List<Double> edges, boolean counts) {
        DoubleStream inner = edges.stream().mapToDouble(Double::doubleValue);
        if (counts) {
            inner = inner.flatMap(edge -> DoubleStream.of(Math.rint(edge) - 1, Math.rint(edge) + 0.0))
                    .filter(cut -> cut >= 0);
        }
        return DoubleStream.concat(
                        inner, DoubleStream.of(counts ? -1 : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .sorted()
                .distinct()
                .toArray();
    }

    private static double inside(double low, double high, boolean counts) {
        if (counts) {
            return low + 1;
        }
        if (Double.isInfinite(low)) {
            return high - Math.max(1, Math.abs(high));
        }
        return Double.isInfinite(high) ? low + Math.max(1, Math.abs(low)) : (low + high) / 2;
    }

    private static Optional<int[][]> reach(ZoneAutomaton automaton, double[] values) {
        List<Long> states = new ArrayList<>(List.of(0L));
        Map<Long, Integer> numbers = new HashMap<>(Map.of(0L, 0, ZoneAutomaton.SIGNAL, SIGNAL));
        List<int[]> rows = new ArrayList<>();
        while (rows.size() < states.size() && states.size() <= MOST_REACHED) {
            long state = states.get(rows.size());
            int[] row = new int[values.length];
            for (int zone = 0; zone < row.length; zone++) {
                row[zone] = numbers.computeIfAbsent(automaton.next(state, values[zone]), found -> {
                    states.add(found);
                    return states.size() - 1;
                });
            }
            rows.add(row);
        }
        return rows.size() < states.size() ? Optional.empty() : Optional.of(rows.toArray(int[][]::new));
    }

    /** Splits the states by the groups that they lead to, until no group splits. */
    private static int[][] merge(int[][] next) {
        int[] groups = new int[next.length];
        int count = 1;
        while (true) {
            Map<IntBuffer, Integer> numbers = new HashMap<>();
            List<int[]> rows = new ArrayList<>();
            int[] split = new int[next.length];
            for (int state = 0; state < next.length; state++) {
                int[] row = new int[next[state].length];
                for (int zone = 0; zone < row.length; zone++) {
                    row[zone] = next[state][zone] == SIGNAL ? SIGNAL : groups[next[state][zone]];
                }
                split[state] = numbers.computeIfAbsent(IntBuffer.wrap(row), unused -> {
                    rows.add(row);
                    return rows.size() - 1;
                });
            }
            if (rows.size() == count) {
                return rows.toArray(int[][]::new);
            }
            groups = split;
            count = rows.size();
        }
    }

    int states() {
        return next.length;
    }

    /** Returns the probability of each zone, from the nearer tail so that a small one keeps its digits. */
    double[] chances(Distribution data) {
        double[] chances = new double[cuts.length - 1];
        Arrays.setAll(
                chances,
                zone -> cuts[zone] > data.mean()
                        ? data.survival(cuts[zone]) - data.survival(cuts[zone + 1])
                        : data.cdf(cuts[zone + 1]) - data.cdf(cuts[zone]));
        return chances;
    }

    /** Adds to a row where one sample takes a mass that is on a state, and returns the part of it that signals. */
    double spread(int state, double mass, double[] chances, double[] row) {
        double exit = 0;
        for (int zone = 0; zone < chances.length; zone++) {
            if (next[state][zone] == SIGNAL) {
                exit += mass * chances[zone];
            } else {
                row[next[state][zone]] += mass * chances[zone];
            }
        }
        return exit;
    }
}
