package io.shiftwatch.data.cell;

import io.shiftwatch.data.option.DateOrder;

/**
 * A length of time. As a label, it is a time of day.
 *
 * @param unit {@code h}, {@code min} or {@code s}
 * @param clock whether it is written in several units, as {@code 1:15} is
 */
public record DurationCell(double value, String unit, boolean clock, String text) implements Cell {
    @Override
    public double time(DateOrder reading) {
        return Units.convert(value, unit, "s");
    }

    @Override
    public boolean isNumber() {
        return !clock;
    }

    @Override
    public boolean isMeasure() {
        return clock;
    }

    @Override
    public boolean isDate() {
        return clock;
    }
}
