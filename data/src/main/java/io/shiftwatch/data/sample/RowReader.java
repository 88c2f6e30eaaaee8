package io.shiftwatch.data.sample;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.DateText;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.layout.DataTable;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.data.layout.LayoutFinder;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.option.DateOrder;
import io.shiftwatch.data.source.DataSource;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a file before they are dealt to streams or made into subgroups, for a caller that does both itself. It
 * keeps nothing for a key, and goes on after a row that cannot be read.
 */
public final class RowReader implements AutoCloseable {
    private final DataTable table;
    private final TableRows rules;
    private final Layout layout;

    private RowReader(DataTable table, DataOptions options) {
        this.table = table;
        this.layout = LayoutFinder.find(table, options, Map.of());
        this.rules = new TableRows(table, layout, options);
    }

    /** Opens the data, finding the columns that are not named. It may have no row under its header. */
    public static RowReader open(DataSource source, DataOptions options) {
        DataTable table = DataTable.open(source, options.tolerant());
        try {
            return new RowReader(table, options.tolerant());
        } catch (RuntimeException refusal) {
            table.close();
            throw refusal;
        }
    }

    /** Returns the milliseconds since 1970 of a date with its year, which is taken as UTC unless it has an offset. */
    public static OptionalLong millis(String label, DateOrder reading) {
        return DateText.millis(label, reading);
    }

    /** Returns what the rows and columns were taken to mean. */
    public Layout layout() {
        return layout;
    }

    /** Takes the next row, or returns null at the end. A refusal means that the rest of the file cannot be read. */
    public @Nullable KeyedRow next() {
        Row row = rules.next();
        if (row == null) {
            return null;
        }
        String key = "";
        String date = TableRows.text(row, rules.columns.order());
        try {
            String fault = row.fault();
            if (fault != null) {
                throw ShiftwatchException.badInput(fault);
            }
            key = rules.isKeyed() ? rules.key(row) : "";
            if (key.contains("\ufffd")) {
                key = "";
                throw ShiftwatchException.badInput(table.place(row, rules.columns.key())
                        + " has bytes that are not text in the file's encoding. Correct it, or see --encoding.");
            }
            return new KeyedRow(
                    key,
                    rules.reduce(row, column -> rules.units.read(row, column, rules.units.of(column))),
                    date,
                    null);
        } catch (ShiftwatchException refusal) {
            if (!refusal.isBadInput()) {
                throw refusal;
            }
            ParsedRow cells = new ParsedRow(
                    row.number(),
                    TableRows.text(row, rules.columns.time()),
                    TableRows.text(row, rules.columns.subgroup()).strip(),
                    new double[0]);
            return new KeyedRow(key, cells, date, refusal.getMessage());
        }
    }

    /** Returns notices about the rows read so far, in whole sentences. */
    public List<String> warnings() {
        return Stream.concat(table.notices().stream(), rules.warnings().stream())
                .toList();
    }

    @Override
    public void close() {
        rules.close();
    }
}
