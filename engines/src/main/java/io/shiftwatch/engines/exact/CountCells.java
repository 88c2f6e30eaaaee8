package io.shiftwatch.engines.exact;

import io.shiftwatch.api.structure.Recursion;
import java.util.Arrays;

/**
 * Mass spread evenly within each of many equal cells. One count moves the state by a whole number of cells, so a step is
 * one shrinking by the decay and then a sum of shifted copies. Sharing each cell among those that it lands on, rather than
 * rounding it to one, makes the result converge steadily as the cells shrink.
 */
final class CountCells {
    private final Recursion rule;
    private final double origin;
    private final double width;
    private final int stride;
    private final double[] mass;
    private final double[] shrunk;

    private final double[] copy;

    // The mass lies between these two positions, which count cells from the origin.
    private double from;
    private double to;

    // What left on the last step.
    private double below;
    private double above;
    private double guarded;

    CountCells(Recursion rule, StateSpan span, int cellsPerCount) {
        this.rule = rule;
        this.origin = span.low();
        this.width = Math.abs(rule.gain()) / cellsPerCount;
        this.stride = rule.gain() > 0 ? cellsPerCount : -cellsPerCount;
        this.mass = new double[(int) (span.width() / width) + 1];
        this.shrunk = new double[mass.length + 2];
        this.copy = new double[mass.length];
    }

    /** Takes one sample, and keeps the mass that lands between two states. */
    void step(CountProbabilities counts, double low, double high) {
        long offset = shrink();
        from = (low - origin) / width;
        to = (high - origin) / width;
        int first = (int) from;
        int end = Math.min(mass.length, (int) to + 1);
        Arrays.fill(mass, 0);
        countLeavers(counts, first - offset, end - offset);
        for (long count = counts.least; count <= counts.most; count++) {
            double probability = counts.probability(count);
            long shift = offset + count * stride;
            int start = (int) Math.max(0, Math.min(shrunk.length, first - shift));
            int stop = (int) Math.max(0, Math.min(shrunk.length, end - shift));

            if (start < stop) {
                // The JIT compiler vectorises a sum of arrays only if both have the same index.
                int target = (int) (start + shift);
                System.arraycopy(shrunk, start, copy, target, stop - start);
                Vectors.addScaled(mass, probability, copy, target, target + stop - start);
            }
        }
        double under = mass[first] * (from - first);
        double over = mass[end - 1] * Math.max(0, end - to);
        mass[first] -= under;
        mass[end - 1] -= over;
        below += under;
        above += over;
    }

    /**
     * Finds the mass that the counts take out of the cells from {@code first} to before {@code end}, which are numbered
     * as in {@link #shrunk}. Each side is summed from its own end, so that a tiny mass keeps its digits.
     */
    private void countLeavers(CountProbabilities counts, long first, long end) {
        below = 0;
        above = 0;
        double before = 0;
        double after = 0;
        int start = 0;
        int stop = shrunk.length;
        for (long i = 0; i <= counts.most - counts.least; i++) {
            long falling = stride > 0 ? counts.most - i : counts.least + i;
            long rising = counts.most + counts.least - falling;
            int nextStart = (int) Math.max(0, Math.min(shrunk.length, first - falling * stride));
            int nextStop = (int) Math.max(0, Math.min(shrunk.length, end - rising * stride));
            before += Vectors.sum(shrunk, start, nextStart);
            after += Vectors.sum(shrunk, nextStop, stop);
            start = nextStart;
            stop = nextStop;
            below += counts.probability(falling) * before;
            above += counts.probability(rising) * after;
        }
        guarded = counts.guarded == 0 ? 0 : counts.guarded * Vectors.sum(shrunk);
    }

    /** Moves the mass by the carry alone, and returns the number of the cell that {@code shrunk[0]} stands for. */
    private long shrink() {
        double decay = rule.decay().orElseThrow();
        double base = (rule.carry(origin) - origin) / width;
        double offset = Math.floor(base);
        base -= offset;
        Arrays.fill(shrunk, 0);
        int first = (int) from;
        int last = Math.max(first, Math.min(mass.length, (int) Math.ceil(to)) - 1);
        spread(mass[first], base + decay * from, base + decay * Math.min(first + 1, to));
        // The cells between the two ends are whole, and land in order, so a running sum can stand in for the array.
        double perLength = decay == 0 ? 0 : 1 / decay;
        int cell = (int) (base + decay * (first + 1));
        double here = shrunk[cell];
        double start = base + decay * (first + 1) - cell;
        for (int i = first + 1; i < last; i++) {
            start += decay;
            if (start < 1) {
                here += mass[i];
            } else {
                start -= 1;
                double next = mass[i] * (start * perLength);
                shrunk[cell++] = here + (mass[i] - next);
                here = next;
            }
        }
        shrunk[cell] = here;
        if (last > first) {
            spread(mass[last], base + decay * last, base + decay * Math.min(last + 1, to));
        }
        return (long) offset;
    }

    /** Shares a mass that lies evenly between two positions, at most a cell apart. */
    private void spread(double amount, double start, double end) {
        int cell = (int) start;
        double spill = end > cell + 1 ? amount * (end - cell - 1) / (end - start) : 0;
        shrunk[cell] += amount - spill;
        shrunk[cell + 1] += spill;
    }

    /** Adds a mass at a state, shared between the two nearest cells so that its mean stays. */
    void add(double state, double amount) {
        int first = (int) from;
        int last = Math.max(first, Math.min(mass.length, (int) Math.ceil(to)) - 1);
        double position = Math.max(first, Math.min(last, (state - origin) / width - 0.5));
        int cell = (int) position;
        mass[cell] += amount * (cell + 1 - position);
        mass[Math.min(last, cell + 1)] += amount * (position - cell);
    }

    double below() {
        return below;
    }

    double above() {
        return above;
    }

    double guarded() {
        return guarded;
    }

    double total() {
        return Vectors.sum(mass);
    }

    void scale(double factor) {
        for (int i = 0; i < mass.length; i++) {
            mass[i] *= factor;
        }
    }
}
