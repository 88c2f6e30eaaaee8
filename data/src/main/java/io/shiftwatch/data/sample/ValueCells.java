package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.CellText;
import io.shiftwatch.data.cell.DurationText;
import io.shiftwatch.data.cell.GapCell;
import io.shiftwatch.data.cell.NumberCell;
import io.shiftwatch.data.cell.NumberText;
import io.shiftwatch.data.cell.Quantity;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.layout.DataTable;
import io.shiftwatch.data.layout.Dialect;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.data.layout.MissingCodes;
import io.shiftwatch.data.option.CensoredRule;
import io.shiftwatch.data.option.DataOptions;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives the cells that are read as numbers their types: a finite number or duration, or a gap. */
final class ValueCells {
    private static final Pattern NOT_DETECTED =
            Pattern.compile("(?i)n\\.?d\\.?|bdl|bql|blq|bld|not detected|non-?detect|< ?(lod|loq|lloq|dl|mdl|rl)");

    private final DataTable table;
    private final DecimalMark mark;
    private final MissingCodes missing;
    private final @Nullable CensoredRule censored;
    private final int[] columns;
    private long censoredCount;
    private String firstCensored = "";

    ValueCells(DataTable table, Layout layout, DataOptions options) {
        this.table = table;
        this.mark = new DecimalMark(table, layout);
        this.missing = table.missing();
        this.censored = options.censored();
        this.columns =
                layout.roles().numeric().stream().mapToInt(Integer::intValue).toArray();
    }

    /**
     * Types a row's cells, while the rows below it are still to come. One that cannot be read stays as it is, so that its
     * refusal falls on its own stream, and in its turn.
     */
    void typeAll(Row row) {
        for (int column : columns) {
            Cell cell = row.cell(column);
            if (cell instanceof TextCell text) {
                cell = parse(text.text(), row, column);
                row.set(column, cell);
            }
            if (missing.has(cell.value())) {
                row.set(column, new GapCell(cell.text()));
            } else if (cell instanceof NumberCell number) {
                mark.see(number.value());
            }
        }
    }

    /** Returns the refusal of a cell that {@link #typeAll} could not read. */
    ShiftwatchException refusal(Row row, int column) {
        String text = row.text(column);
        String start = table.place(row, column) + ": " + Names.quote(text);
        Quantity quantity = row.cell(column) instanceof TextCell ? Quantity.of(text) : null;
        String numeral = row.cell(column) instanceof TextCell ? Dialect.numeralOf(text) : "";
        if (text.startsWith("=")) {
            return ShiftwatchException.badInput(start
                    + " is a formula without its result. Open the file in a spreadsheet, recalculate it and save it.");
        }
        if (quantity != null && quantity.bound() != 0 && censored == null) {
            return ShiftwatchException.badInput(start
                    + (quantity.bound() < 0
                            ? " is below a detection limit. Say what it counts as, with --censored limit, --censored half or --censored zero."
                            : " is above a limit of measurement. To count it as that limit, give --censored limit."));
        }
        if (mark.refuses(numeral)) {
            return table.withHint(mark.refusal(numeral, row, column));
        }
        if (table.names().stream().anyMatch(name -> CellText.isSameName(name, text))) {
            return table.withHint(
                    ShiftwatchException.badInput(
                            start
                                    + " is a column's name, so the header comes again with other columns. Make the columns agree, or read each part alone with --range."));
        }
        String flag = missing.flagWith(text);
        if (NOT_DETECTED.matcher(CellText.trim(text)).matches()) {
            return ShiftwatchException.badInput(start
                    + " is below a detection limit that it does not state. To count it as 0, give --censored zero. To skip it, give "
                    + flag + ".");
        }
        return table.withHint(ShiftwatchException.badInput(start + " is not a finite number. "
                + (flag == null || !(row.cell(column) instanceof TextCell)
                        ? "Correct it"
                        : "If it stands for a missing value, give " + flag + ". Otherwise correct it")
                + ", leave it blank to skip it, or delete the row if it holds units or notes."));
    }

    private Cell parse(String text, Row row, int column) {
        double value = NumberText.plainDecimal(text, mark.known());
        // Long decimals are common, and need none of the clean-up.
        value = Double.isNaN(value) && mark.known() == '.' ? Numbers.parse(text) : value;
        if (Double.isNaN(value) && (CellText.isGap(text) || missing.has(text))) {
            return new GapCell(text);
        }
        value = Double.isNaN(value) ? mark.read(text, row, column) : value;
        if (!Double.isNaN(value)) {
            return Double.isFinite(value) ? new NumberCell(value, "", text) : row.cell(column);
        }
        Quantity quantity = Quantity.of(text);
        if (quantity == null) {
            boolean zero = censored == CensoredRule.ZERO
                    && NOT_DETECTED.matcher(CellText.trim(text)).matches();
            return zero
                    ? censor(0, "", row, column)
                    : Objects.requireNonNullElse(DurationText.seconds(text), row.cell(column));
        }
        mark.seeMoney(quantity);
        value = quantity.value(mark.read(quantity.numeral(), row, column));
        if (!Double.isFinite(value) || (quantity.bound() != 0 && censored == null)) {
            return row.cell(column);
        }
        if (quantity.bound() == 0) {
            return new NumberCell(value, quantity.unit(), text);
        }
        return censor(
                quantity.bound() > 0 || censored == CensoredRule.LIMIT
                        ? value
                        : censored == CensoredRule.HALF ? value / 2 : 0,
                quantity.unit(),
                row,
                column);
    }

    private Cell censor(double value, String unit, Row row, int column) {
        if (censoredCount++ == 0) {
            firstCensored =
                    Names.quote(row.text(column)) + " at row " + row.number() + " counts as " + Numbers.exact(value);
        }
        return new NumberCell(value, unit, row.text(column));
    }

    @Nullable
    String notice() {
        return censoredCount == 0
                ? null
                : (censoredCount == 1 ? "1 value is" : censoredCount + " values are")
                        + " beyond a limit of measurement: " + firstCensored
                        + ". Such stand-ins distort the spread, and so the rate of false alarms.";
    }
}
