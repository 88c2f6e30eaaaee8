package io.shiftwatch.data.cell;

import io.shiftwatch.data.option.DateOrder;

/**
 * A date, a time of day or both.
 *
 * @param key its place on the scale of {@link DateText#key}
 */
public record InstantCell(double key, String text) implements Cell {
    /** Makes the instant that is this long after the start of 1970. */
    public static InstantCell ofEpoch(double seconds, String text) {
        return new InstantCell(DateText.EPOCH + seconds, text);
    }

    @Override
    public double time(DateOrder reading) {
        return key;
    }

    /** One that shows only the name of its month or day is words to whoever reads the sheet. */
    @Override
    public boolean isDate() {
        return hasDigit();
    }
}
