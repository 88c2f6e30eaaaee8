package io.shiftwatch.app.output;

import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import java.util.List;
import java.util.Optional;

/** Writes CSV a cell at a time. Text stays text: a spreadsheet never runs it as a formula. */
public final class Csv {
    private final Terminal terminal;
    private final StringBuilder row = new StringBuilder();
    private boolean begun;

    /** Writes to standard output. */
    public Csv(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Writes a whole row of text, such as the header. */
    public void row(List<String> cells) {
        cells.forEach(this::text);
        endRow();
    }

    /** Adds text. An apostrophe goes before anything but a plain number that begins as a formula does. */
    public Csv text(String text) {
        String cell = Text.printable(text);
        String start = cell.stripLeading();
        if (!start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && Double.isNaN(Numbers.parse(start))) {
            cell = "'" + cell;
        }
        // Some spreadsheets split at semicolons, which would let a formula begin in the middle of a bare cell.
        boolean quoted = cell.indexOf(',') >= 0 || cell.indexOf('"') >= 0 || cell.indexOf(';') >= 0;
        next().append(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
        return this;
    }

    /** Adds a whole number. */
    public Csv integer(long value) {
        next().append(value);
        return this;
    }

    /** Adds a number at full precision, or an empty cell if it is not finite. */
    public Csv number(double value) {
        next().append(Double.isFinite(value) ? Numbers.exact(value) : "");
        return this;
    }

    /** Adds two cells: the value and its error, each empty if unknown. */
    public Csv estimate(Optional<Estimate> estimate) {
        return number(estimate.filter(Estimate::isKnown).map(Estimate::value).orElse(Double.NaN))
                .number(estimate.map(known -> known.error().orElse(Double.NaN)).orElse(Double.NaN));
    }

    /** Ends the row. */
    public void endRow() {
        terminal.write(row.append('\n'));
        row.setLength(0);
        begun = false;
    }

    private StringBuilder next() {
        if (begun) {
            row.append(',');
        }
        begun = true;
        return row;
    }
}
