package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.Sampler;

/** Observations of a process at one shift, drawn a block at a time. */
final class ObservationFeed {
    /** Takes observations as {@link ChartRun#scan} does. */
    interface Scanner {
        int scan(double[] values, int from, int to);
    }

    /** Stands for a count when the scanner did not stop. */
    static final long NO_STOP = -1;

    private static final int FIRST_BLOCK = 8;
    private static final int LARGEST_BLOCK = 512;

    private final Sampler sampler;
    private final double shift;
    private final boolean independent;
    private final Runnable checkpoint;
    private final double[] values = new double[LARGEST_BLOCK];
    private int block = FIRST_BLOCK;
    private int position;
    private int end;
    private long taken;

    ObservationFeed(Sampler sampler, double shift, boolean independent, Runnable checkpoint) {
        this.sampler = sampler;
        this.shift = shift;
        this.independent = independent;
        this.checkpoint = checkpoint;
    }

    /** Begins a new series. Independent draws that are left over are as good as new ones, and are kept. */
    void restart() {
        if (!independent) {
            sampler.restart();
            position = end;
            block = FIRST_BLOCK;
        }
    }

    /**
     * Feeds up to {@code most} observations, and returns how many it took to stop the scanner, or {@link #NO_STOP}.
     * Nothing is drawn beyond {@code most}, so another feed of the same sampler can carry the series on.
     */
    long until(Scanner scanner, long most) {
        long left = most;
        while (left > 0) {
            if (position == end) {
                checkpoint.run();
                position = 0;
                end = (int) Math.min(block, left);
                sampler.fill(values, 0, end, shift);
                block = Math.min(LARGEST_BLOCK, 2 * block);
            }
            int to = (int) Math.min(end, position + left);
            int stop = scanner.scan(values, position, to);
            int used = Math.min(stop + 1, to) - position;
            position += used;
            taken += used;
            left -= used;
            if (stop < to) {
                return most - left;
            }
        }
        return NO_STOP;
    }

    /** Returns the observations fed so far, over all series. */
    long taken() {
        return taken;
    }
}
