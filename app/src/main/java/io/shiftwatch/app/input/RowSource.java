package io.shiftwatch.app.input;

import org.jspecify.annotations.Nullable;

/** A table read once from top to bottom. Each file format has one. */
interface RowSource extends AutoCloseable {
    /** Returns the next row, blank or not, or null at the end. */
    @Nullable
    Row next();

    @Override
    void close();
}
