package io.shiftwatch.data.sample;

import io.shiftwatch.data.cell.NumberText;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.layout.ColumnRoles;
import io.shiftwatch.data.layout.DataTable;
import io.shiftwatch.data.layout.Dialect;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knows a total that has no label, by its being the sum of other rows. It is shown the rows in the file's order. */
final class BareTotals {
    private static final int FEWEST_TERMS = 3;

    /** Where blank labels are usual, or there are none, a sum must have this many terms not to be chance. */
    private static final int CONVINCING_TERMS = 10;

    /** The terms may have been rounded since they were added. */
    private static final double TOLERANCE = 0.005;

    /** A total is at least this many times its largest term. */
    private static final double STANDS_OUT = 1.2;

    /** The row of a total that stands above its terms, or -1. */
    private final long onTop;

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
    private double first;
    private long firstRow;

    BareTotals(DataTable table, ColumnRoles roles) {
        this.labels = roles.time();
        this.values = roles.values().get(0);
        Row first = table.peekAtHand(0);
        this.onTop = first != null
                        && labels != ColumnRoles.NONE
                        && first.cell(labels).isBlank()
                        && sumsTheRest(table.survey())
                ? first.number()
                : -1;
    }

    /** Some dashboards put the total first. The decimal mark may not be known yet, so either will do. */
    private boolean sumsTheRest(List<Row> rows) {
        return rows.size() > FEWEST_TERMS
                && ".,".chars().anyMatch(mark -> {
                    double[] numbers = rows.stream()
                            .map(row -> row.cell(values))
                            .mapToDouble(cell -> cell instanceof TextCell
                                    ? NumberText.number(Dialect.numeralOf(cell.text()), (char) mark)
                                    : cell.value())
                            .toArray();
                    double[] rest = Arrays.stream(numbers)
                            .skip(1)
                            .filter(number -> Math.abs(number) > 0)
                            .toArray();
                    return rest.length >= FEWEST_TERMS
                            && isNear(numbers[0], Arrays.stream(rest).sum())
                            && Arrays.stream(rest)
                                    .allMatch(number -> STANDS_OUT * Math.abs(number) < Math.abs(numbers[0]));
                });
    }

    /** Takes a row whose cells are typed, and whether it is already known to have a label. */
    boolean skips(Row row, boolean labelled) {
        double value = row.cell(values).value();
        if (Double.isNaN(value)) {
            return false;
        }
        double size = Math.abs(value);
        boolean total = size > STANDS_OUT * largest
                && terms >= FEWEST_TERMS
                && (isNear(value, sum) || isNear(value, sinceTotal));
        boolean blank =
                !labelled && labels != ColumnRoles.NONE && row.cell(labels).isBlank();
        if (blank && (row.number() == onTop || (total && (!sparse || terms >= CONVINCING_TERMS)))) {
            firstLeftOut = leftOut++ == 0 ? row.number() : firstLeftOut;
            sinceTotal = 0;
            return true;
        }
        lastIfSum = total && terms >= CONVINCING_TERMS ? row.number() : 0;
        if (terms == 0) {
            first = value;
            firstRow = row.number();
        }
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
                    + " as a total: it has no label, and is the sum of other rows. If it is a sample, give it a label.";
        }
        long suspect = terms > CONVINCING_TERMS && Math.abs(first) >= largest && isNear(first, sum - first)
                ? firstRow
                : lastIfSum;
        return suspect == 0
                ? null
                : "Row " + suspect + " is the sum of other rows, but was read as data. If it is a total, delete it.";
    }
}
