package io.shiftwatch.data.cell;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table read once from top to bottom. Each file format has one. */
public interface RowSource extends AutoCloseable {
    /** Returns the next row, blank or not, or null at the end. */
    @Nullable
    Row next();

    /** Tells whether another row that is not blank, or the end, can be had without waiting on a live pipe. */
    default boolean isAtHand() {
        return true;
    }

    /** Returns what the format knows about the table. */
    FormatTraits traits();

    /** Returns the names of the file's sheets, if it has any, with the one that is read first. */
    default List<String> sheets() {
        return List.of();
    }

    /** Allows later rows to give a plain decimal in these columns as a number, without its text. */
    default void needOnlyNumbers(BitSet columns, char mark) {}

    @Override
    void close();
}
