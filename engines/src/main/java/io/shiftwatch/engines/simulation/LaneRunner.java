package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.Lanes;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.ShiftwatchException;
import java.util.BitSet;
import java.util.Optional;

/**
 * Makes runs on independent observations in {@link Lanes}. A lane that signals begins the next run. The runs in hand at
 * the end are the longer ones, so the caller must finish them all: dropping any would bias the ARL downwards.
 */
final class LaneRunner {
    private static final int LANES = 128;

    /** Signals are looked for after so many samples. Until then, what a lane takes after its signal is wasted. */
    private static final int ROWS = 8;

    private final Lanes lanes;
    private final Sampler sampler;
    private final double shift;
    private final double[][] rows = new double[ROWS][LANES];
    /** Positive for a lane that signalled in these rows. */
    private final double[] excess = new double[LANES];

    private final int[] begun = new int[LANES];
    /** The lanes that hold no run. */
    private final BitSet idle = new BitSet(LANES);

    private int time;
    private long taken;

    private LaneRunner(Lanes lanes, Sampler sampler, double shift) {
        this.lanes = lanes;
        this.sampler = sampler;
        this.shift = shift;
    }

    /** Returns lanes for the run's chart, if it has them and there are enough runs to fill them twice. */
    static Optional<LaneRunner> of(ChartRun run, Sampler sampler, double shift, int runs) {
        return runs >= 2 * LANES && run instanceof Lanes.Source source
                ? source.lanes(LANES).map(lanes -> new LaneRunner(lanes, sampler, shift))
                : Optional.empty();
    }

    /**
     * Records lengths until only the runs in hand are lacking, and returns how many. It also stops if the runs prove far
     * longer than expected.
     */
    int fill(int[] lengths, Runnable checkpoint) {
        int done = 0;
        while (done + LANES < lengths.length && time < SampleBudget.LONGEST_AVERAGE) {
            checkpoint.run();
            for (double[] row : rows) {
                sampler.fill(row, 0, LANES, shift);
                lanes.advance(row);
            }
            for (int row = 0; row < ROWS; row += 4) {
                addPositiveParts(rows[row], rows[row + 1], rows[row + 2], rows[row + 3], excess);
            }
            for (int lane = 0; lane < LANES; lane++) {
                if (excess[lane] != 0) {
                    lengths[done++] = end(lane);
                    idle.set(lane, done + LANES > lengths.length);
                }
            }
            time += ROWS;
        }
        return done;
    }

    /** Takes four rows at a time: the loop is so short that entering it costs as much as running it. */
    private static void addPositiveParts(double[] a, double[] b, double[] c, double[] d, double[] totals) {
        for (int i = 0; i < totals.length; i++) {
            totals[i] += ((a[i] + Math.abs(a[i])) + (b[i] + Math.abs(b[i])))
                    + ((c[i] + Math.abs(c[i])) + (d[i] + Math.abs(d[i])));
        }
    }

    private int end(int lane) {
        if (!Double.isFinite(excess[lane])) {
            throw ShiftwatchException.failure("The process drew a value that is not a finite number.", null);
        }
        int row = 0;
        while (rows[row][lane] <= 0) {
            row++;
        }
        int length = age(lane) + row + 1;
        taken += length;
        lanes.reset(lane);
        excess[lane] = 0;
        begun[lane] = time + ROWS;
        return length;
    }

    boolean hasRunInHand() {
        return idle.nextClearBit(0) < LANES;
    }

    /** Moves a run that is in hand into {@code run}, and returns the samples that it has taken. */
    int handOver(ChartRun run) {
        int lane = idle.nextClearBit(0);
        idle.set(lane);
        run.restore(lanes.save(lane));
        taken += age(lane);
        return age(lane);
    }

    /** Returns the samples that runs took in the lanes, once they ended or were handed over. */
    long taken() {
        return taken;
    }

    private int age(int lane) {
        return time - begun[lane];
    }
}
