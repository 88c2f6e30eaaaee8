package io.shiftwatch.engines.exact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Cells that are equal between kinks, each standing for its midpoint: Brook and Evans (1972), "An approach to the probability distribution of
 * CUSUM run length". On a smooth density the error falls with the square of the cells' width.
 */
final class CellGrid extends StateGrid {
    private final double[] edges;

    private CellGrid(StateSpan span, double[] edges) {
        super(
                span,
                IntStream.range(1, edges.length)
                        .mapToDouble(i -> (edges[i - 1] + edges[i]) / 2)
                        .toArray());
        this.edges = edges;
    }

    /** Shares about so many cells among the pieces between kinks, and then halves each cell {@code level} times. */
    static CellGrid of(StateSpan span, List<Double> kinks, double cells, int level) {
        DoubleStream.Builder edges = DoubleStream.builder();
        double start = span.low();
        for (int piece = 0; piece <= kinks.size(); piece++) {
            double end = piece < kinks.size() ? kinks.get(piece) : span.high();
            int count = (int) (kinks.isEmpty() ? cells : Math.ceil(cells * (end - start) / span.width())) << level;
            for (int i = 0; i < count; i++) {
                edges.add(start + (end - start) * i / count);
            }
            start = end;
        }
        return new CellGrid(span, edges.add(span.high()).build().toArray());
    }

    @Override
    void share(RecursionStep step, double carry, double from, double to, double[] row) {
        int found = Arrays.binarySearch(edges, from);
        int first = Math.min(nodes.length - 1, found < 0 ? -found - 2 : found);
        double drift = step.drift();
        double start = from - carry;
        double startTail = start > drift ? step.above(start) : step.below(start);
        for (int j = first; j < nodes.length && start < to - carry; j++) {
            double end = Math.min(to, edges[j + 1]) - carry;
            double endTail = end > drift ? step.above(end) : step.below(end);
            if (end <= drift) {
                row[j] = endTail - startTail;
            } else {
                row[j] = start > drift ? startTail - endTail : 1 - startTail - endTail;
            }
            start = end;
            startTail = endTail;
        }
    }
}
