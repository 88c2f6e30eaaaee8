package io.shiftwatch.data.sample;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.layout.ColumnRoles;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.option.DateOrder;
import io.shiftwatch.data.source.DataSource;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a file before they are dealt to streams or made into subgroups, for a caller that does both itself. It
 * keeps nothing for a key, and goes on after a row that cannot be read.
 */
public final class RowReader implements AutoCloseable {
    private final Table table;
    private final SampleRules rules;
    private final Layout layout;
    private final List<String> notices;

    private RowReader(Table table, DataOptions options, List<String> notices) {
        table.keepWideRows();
        this.table = table;
        this.notices = notices;
        this.rules = new SampleRules(table, ColumnFinder.choose(table.name(), table, options), options);
        this.layout = new Layout(table.names(), rules.columns, options.rowsEach());
    }

    /** Opens the data, finding the columns that are not named. It may have no row under its header. */
    public static RowReader open(DataSource source, DataOptions options) {
        List<String> notices = new ArrayList<>();
        RowSource rows = new FormatFinder(source).open(options, notices);
        try {
            return new RowReader(
                    new Table(source.name(), rows, options.header(), options.names(), notices), options, notices);
        } catch (RuntimeException refusal) {
            rows.close();
            throw refusal;
        }
    }

    /** Returns the milliseconds since 1970 of a date with its year, which is taken as UTC unless it has an offset. */
    public static OptionalLong millis(String label, DateOrder reading) {
        return Dates.millis(label, reading);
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
        String date = cell(row, rules.columns.order());
        try {
            table.checkWidth(row);
            key = rules.isKeyed() ? rules.key(row) : "";
            return new KeyedRow(key, rules.reduce(row), date, null);
        } catch (ShiftwatchException refusal) {
            if (!refusal.isBadInput()) {
                throw refusal;
            }
            ParsedRow cells = new ParsedRow(
                    row.number(),
                    cell(row, rules.columns.time()),
                    cell(row, rules.columns.subgroup()).strip(),
                    new double[0]);
            return new KeyedRow(key, cells, date, refusal.getMessage());
        }
    }

    private static String cell(Row row, int column) {
        return column == ColumnRoles.NONE ? "" : row.cell(column);
    }

    /** Returns notices about the rows read so far, in whole sentences. */
    public List<String> warnings() {
        return Stream.concat(notices.stream(), rules.warnings().stream()).toList();
    }

    @Override
    public void close() {
        table.close();
    }
}
