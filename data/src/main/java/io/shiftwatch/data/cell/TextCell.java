package io.shiftwatch.data.cell;

import io.shiftwatch.data.option.DateOrder;

/** Text, which may yet spell a number, a date or a gap. */
public record TextCell(String text) implements Cell {
    @Override
    public double time(DateOrder reading) {
        return DateText.key(text, reading);
    }

    @Override
    public boolean isBlank() {
        return text.isEmpty() || ((text.charAt(0) <= ' ' || text.charAt(0) > '~') && text.isBlank());
    }

    @Override
    public boolean isGap() {
        return CellText.isGap(text);
    }

    @Override
    public boolean isNumber() {
        return NumberText.isNumber(text);
    }

    @Override
    public boolean isMeasure() {
        return !isNumber() && (Quantity.of(text) != null || DurationText.seconds(text) != null);
    }

    @Override
    public boolean isDate() {
        return DateText.isDate(text);
    }
}
