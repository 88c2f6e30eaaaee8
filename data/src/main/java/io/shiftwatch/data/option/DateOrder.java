package io.shiftwatch.data.option;

/** The order of day, month and year in a date that does not show it. State files know these by their places. */
public enum DateOrder {
    DMY,
    MDY,
    YMD
}
