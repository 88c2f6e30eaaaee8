package io.shiftwatch.data.sample;

/** One row, reduced to the cells that samples are made from. */
public final class ParsedRow {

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
