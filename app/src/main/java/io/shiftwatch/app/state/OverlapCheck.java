package io.shiftwatch.app.state;

import io.shiftwatch.data.sample.ParsedRow;
import java.util.Arrays;

/** Finds, among the rows passed over for their labels, those that no earlier run has read. */
final class OverlapCheck {
    private final int[] remembered;
    private final boolean remembersAll;
    private long known;
    private long above;
    private long among;
    private String firstAbove = "";
    private String firstAmong = "";

    OverlapCheck(int[] remembered, boolean remembersAll) {
        this.remembered = remembered;
        this.remembersAll = remembersAll;
        Arrays.sort(remembered);
    }

    void see(ParsedRow row, long print) {
        if (Arrays.binarySearch(remembered, (int) print) >= 0) {
            known++;
        } else if (known == 0) {
            firstAbove = above++ == 0 ? name(row) : firstAbove;
        } else {
            firstAmong = among++ == 0 ? name(row) : firstAmong;
        }
    }

    private static String name(ParsedRow row) {
        return "row " + row.row() + " ('" + row.label().strip() + "')";
    }

    /** The rows above the first that it knows may only be older than its memory. */
    private boolean judgesTop() {
        return remembersAll || above + among + known <= remembered.length;
    }

    /** Returns the number of rows that were never read as they are now. */
    long strangers() {
        return among + (judgesTop() ? above : 0);
    }

    /** Names the first of them. */
    String firstStranger() {
        return judgesTop() && above > 0 ? firstAbove : firstAmong;
    }

    /** Tells whether they are too many to be a few late or corrected rows. */
    boolean isAnotherStretch() {
        return strangers() > 1 && strangers() > known / 2 && known < remembered.length;
    }
}
