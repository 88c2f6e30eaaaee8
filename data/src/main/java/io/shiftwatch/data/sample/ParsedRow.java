package io.shiftwatch.data.sample;

import io.shiftwatch.data.cell.DateText;
import io.shiftwatch.data.option.DateOrder;

/** One row, reduced to the cells that samples are made from. */
public final class ParsedRow {
    private static final int READINGS = DateOrder.values().length;

    private final long row;
    private final String label;
    private final String subgroup;
    private final double[] numbers;

    /** Takes blanks for columns that do not exist, and the values, exogenous values and exposure with NaN for a gap. */
    public ParsedRow(long row, String label, String subgroup, double[] numbers) {
        this.row = row;
        this.label = label;
        this.subgroup = subgroup;
        this.numbers = numbers;
    }

    /** Returns the number of ways in which {@link #times} can read a label. */
    public static int calendars() {
        return READINGS;
    }

    /** Returns a number that rises with time, or NaN, for each order of the day, month and year. */
    public static double[] times(String label) {
        double[] times = new double[READINGS];
        DateText.keys(label, times);
        return times;
    }

    /** Returns the row's number in its file. */
    public long row() {
        return row;
    }

    /** Returns the time column's cell. */
    public String label() {
        return label;
    }

    /** Returns the subgroup column's cell, without spaces at its ends. */
    public String subgroup() {
        return subgroup;
    }

    /** Returns the numbers, which are not to be changed. */
    public double[] numbers() {
        return numbers;
    }
}
