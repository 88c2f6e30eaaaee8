package io.shiftwatch.data.cell;

import io.shiftwatch.data.option.DateOrder;

/** A missing value, and the text that stood for it. */
public record GapCell(String text) implements Cell {
    /** A cell with nothing in it. */
    public static final Cell BLANK = new GapCell("");

    @Override
    public boolean isGap() {
        return true;
    }

    /** In a column of labels, a code for a missing value is a label like any other. */
    @Override
    public double time(DateOrder reading) {
        return DateText.key(text, reading);
    }
}
