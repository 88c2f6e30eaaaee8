package io.shiftwatch.app.input;

import org.jspecify.annotations.Nullable;

/** Rows that are read once, in order. */
public interface Entries {
    /** Takes the next, or returns null at the end. */
    @Nullable
    Entry next();
}
