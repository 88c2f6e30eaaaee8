package io.shiftwatch.data.sample;

import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.layout.ColumnRoles;
import org.jspecify.annotations.Nullable;

/** Knows a total that has no label, by its being the sum of the rows above. It is shown the rows in the file's order. */
final class BareTotals {
    private static final int FEWEST_TERMS = 3;

    /** Where blank labels are usual, or there are none, a sum must have this many terms not to be chance. */
    private static final int CONVINCING_TERMS = 10;

    /** The terms may have been rounded since they were added. */
    private static final double TOLERANCE = 0.005;

    private final int labels;
    private final int values;
    private double sum;
    private double sinceTotal;
    private double largest;
    private long terms;
    private boolean sparse;
    private long firstLeftOut;
    private long leftOut;
    private long lastIfSum;

    BareTotals(ColumnRoles roles) {
        this.labels = roles.time();
        this.values = roles.values().get(0);
    }

    /** Takes a row whose cells are typed. */
    boolean skips(Row row) {
        double value = row.cell(values).value();
        if (Double.isNaN(value)) {
            return false;
        }
        double size = Math.abs(value);
        boolean total =
                size > 1.2 * largest && terms >= FEWEST_TERMS && (isNear(value, sum) || isNear(value, sinceTotal));
        boolean blank = labels != ColumnRoles.NONE && row.cell(labels).isBlank();
        if (total && blank && (!sparse || terms >= CONVINCING_TERMS)) {
            firstLeftOut = leftOut++ == 0 ? row.number() : firstLeftOut;
            sinceTotal = 0;
            return true;
        }
        lastIfSum = total && terms >= CONVINCING_TERMS ? row.number() : 0;
        sparse |= blank;
        sum += value;
        sinceTotal += value;
        largest = size > largest ? size : largest;
        terms += value == 0 ? 0 : 1;
        return false;
    }

    private static boolean isNear(double value, double total) {
        return Math.abs(value - total) <= TOLERANCE * Math.abs(total);
    }

    @Nullable
    String notice() {
        if (leftOut > 0) {
            return "Left out row " + firstLeftOut + (leftOut > 1 ? " and " + (leftOut - 1) + " more" : "")
                    + " as a total: it has no label, and is the sum of rows above. If it is a sample, give it a label.";
        }
        return lastIfSum == 0
                ? null
                : "Row " + lastIfSum
                        + " is the sum of the rows above, but was read as data. If it is a total, delete it.";
    }
}
