package io.shiftwatch.data.option;

/** How the user says that the rows run in time. */
public enum RowOrder {
    AUTO,
    OLDEST_FIRST,
    NEWEST_FIRST,
    SORT
}
