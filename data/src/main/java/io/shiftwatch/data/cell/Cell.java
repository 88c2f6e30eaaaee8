package io.shiftwatch.data.cell;

import io.shiftwatch.data.option.DateOrder;

/**
 * One cell of a table. A format that has types gives them. Text files give {@link TextCell}s, since what a text spells
 * depends on the file's dialect; they get their types once the layout is known.
 */
public sealed interface Cell permits TextCell, GapCell, NumberCell, InstantCell, DurationCell {

    /** Returns the cell as it is written or shown, for a label or a message. */
    String text();

    /** Returns its amount, or NaN if it is not known to have one. */
    default double value() {
        return Double.NaN;
    }

    /** Returns the unit of its amount, or a blank. */
    default String unit() {
        return "";
    }

    /** Returns a number that grows with time, on the scale of {@link DateText#key}, or NaN. */
    default double time(DateOrder reading) {
        return Double.NaN;
    }

    /** Tells whether it shows nothing. */
    default boolean isBlank() {
        return text().isBlank();
    }

    /** Tells whether it stands for a missing value. */
    default boolean isGap() {
        return false;
    }

    /** Tells whether it is a bare number, with either decimal mark. */
    default boolean isNumber() {
        return false;
    }

    /** Tells whether it is an amount that is more than a bare number, as a price or a duration is. */
    default boolean isMeasure() {
        return false;
    }

    /** Tells whether it is a date or a time of day. */
    default boolean isDate() {
        return false;
    }

    /** Tells whether it holds words: no number, date or gap. */
    default boolean isWords() {
        return !isGap() && !isNumber() && !isDate();
    }

    /** Tells whether it has a digit, as dates, numbers and codes do. */
    default boolean hasDigit() {
        return CellText.hasDigit(text());
    }
}
