package io.shiftwatch.data.cell;

import io.shiftwatch.data.option.DateOrder;

/**
 * Gives the {@linkplain DateText#key keys} of one label after another. Most differ from the one before only in the digits
 * of their clock, and then only those are read. Mutable, and for one thread at a time.
 */
public final class LabelTimes {
    private static final DateOrder[] READINGS = DateOrder.values();

    /** The number of ways to read a label. */
    public static final int CALENDARS = READINGS.length;

    private final double[] keys = new double[CALENDARS];
    private final double[] days = new double[CALENDARS];

    /** The label that was last read in full, and what stands before and after its clock. */
    private String model = "";

    private String before = "";
    private String after = "";

    private DateScanner.Clock clock = DateScanner.Clock.NONE;

    /** Returns a label's key in each reading, at its ordinal. The array is good until the next call. */
    public double[] of(String label) {
        if (!differsOnlyInClock(label)) {
            scan(label);
        } else if (clock.end() > 0) {
            double seconds = clock.seconds(label);
            keys[0] = days[0] + seconds;
            keys[1] = days[1] + seconds;
            keys[2] = days[2] + seconds;
        }
        return keys;
    }

    private boolean differsOnlyInClock(String label) {
        if (model.isEmpty()
                || label.length() != model.length()
                || !label.endsWith(after)
                || !label.startsWith(before)) {
            return false;
        }
        for (int i = clock.start(); i < clock.end(); i++) {
            char like = model.charAt(i);
            if (DateScanner.isDigit(like) ? !DateScanner.isDigit(label.charAt(i)) : label.charAt(i) != like) {
                return false;
            }
        }
        return true;
    }

    private void scan(String label) {
        DateScanner scanned = new DateScanner(label);
        model = label;
        clock = scanned.clock();
        before = label.substring(0, clock.start());
        after = label.substring(clock.end());
        for (int i = 0; i < CALENDARS; i++) {
            keys[i] = scanned.key(READINGS[i]);
            days[i] = scanned.day(READINGS[i]);
        }
    }
}
