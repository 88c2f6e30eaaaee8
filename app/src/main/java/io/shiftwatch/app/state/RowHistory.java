package io.shiftwatch.app.state;

import java.util.Arrays;

/** Short fingerprints of a stream's last rows, against which an input that overlaps them is checked. */
final class RowHistory {
    /** How many one stream remembers, and how many each of many does. */
    static final int ALONE = 4096;

    static final int AMONG_MANY = 64;

    /** The keys beyond these keep no history, so that it costs a large fleet little memory. */
    static final int KEYS = 10_000;

    private int[] prints;
    private int size;

    /** Takes the fingerprints, oldest first. */
    RowHistory(int... prints) {
        this.prints = prints;
        this.size = prints.length;
    }

    /** Adds a row's. It forgets in batches, and so holds from {@code most} to half as many again. */
    void add(long print, int most) {
        if (size >= most + most / 2) {
            System.arraycopy(prints, size - most + 1, prints, 0, most - 1);
            size = most - 1;
        } else if (size == prints.length) {
            prints = Arrays.copyOf(prints, Math.min(size + size / 4 + 8, most + most / 2));
        }
        prints[size++] = (int) print;
    }

    /** Returns the last {@code most}, oldest first. */
    int[] last(int most) {
        return Arrays.copyOfRange(prints, Math.max(0, size - most), size);
    }
}
