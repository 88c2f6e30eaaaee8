package io.shiftwatch.app.input;

import org.jspecify.annotations.Nullable;

/** A table read once from top to bottom. Each file format has one. */
interface RowSource extends AutoCloseable {
    /** Returns the next row, blank or not, or null at the end. */
    @Nullable
    Row next();

    /** Tells whether another row that is not blank, or the end, can be had without waiting on a live pipe. */
    default boolean isAtHand() {
        return true;
    }

    /** Returns what separates the cells, or 0 if the format keeps them apart itself. */
    default char delimiter() {
        return 0;
    }

    @Override
    void close();
}
