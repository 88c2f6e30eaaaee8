package io.shiftwatch.data.sample;

import java.util.BitSet;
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

    /** Says which of the file's tables this is and how to choose another, or is empty if there was no choice. */
    default String choice() {
        return "";
    }

    /** Allows later rows to give a plain decimal in these columns as a stored number, without its text. */
    default void needOnlyNumbers(BitSet columns, char mark) {}

    @Override
    void close();
}
