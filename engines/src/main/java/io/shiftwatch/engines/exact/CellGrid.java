package io.shiftwatch.engines.exact;

import java.util.stream.IntStream;

/**
 * Equal cells, each standing for its midpoint: Brook and Evans (1972), "An approach to the probability distribution of
 * CUSUM run length". On a smooth density the error falls with the square of the cells' width.
 */
final class CellGrid extends StateGrid {
    private final double width;

    CellGrid(StateSpan span, int cells) {
        super(
                span,
                IntStream.range(0, cells)
                        .mapToDouble(i -> span.low() + span.width() * (i + 0.5) / cells)
                        .toArray());
        this.width = span.width() / cells;
    }

    @Override
    void share(RecursionStep step, double carry, double from, double to, double[] row) {
        int first = Math.min(nodes.length - 1, (int) ((from - span.low()) / width));
        double drift = step.drift();
        double start = from - carry;
        double startTail = start > drift ? step.above(start) : step.below(start);
        for (int j = first; j < nodes.length && start < to - carry; j++) {
            double end = Math.min(to, span.low() + (j + 1) * width) - carry;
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
