package io.shiftwatch.app.input;

import io.shiftwatch.api.ShiftwatchException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The samples of one column, read once and in order. Gaps are counted and passed over. */
public final class Series implements AutoCloseable {
    private static final int GAPS_NAMED = 5;

    /**
     * A finite value from a row.
     *
     * @param label the time column's cell as written, if there is such a column
     */
    public record Sample(long row, @Nullable String label, double value) {}

    private final String name;
    private final Table table;
    private final Columns columns;
    private final Queue<Sample> ahead = new ArrayDeque<>();
    private final List<String> firstGaps = new ArrayList<>();
    private long gaps;

    private Series(String name, Table table, Columns columns) {
        this.name = name;
        this.table = table;
        this.columns = columns;
    }

    /** Opens the data, finding the value and time columns where they are not named. It has at least one sample. */
    public static Series open(DataSource source, @Nullable String valueColumn, @Nullable String timeColumn) {
        RowSource rows = source.open();
        try {
            String name = source.name();
            Table table = new Table(name, rows);
            if (table.peek(0) == null) {
                throw ShiftwatchException.badInput(name + " has a header but no data. It needs a row for each sample.");
            }
            Series series = new Series(name, table, Columns.choose(name, table, valueColumn, timeColumn));
            if (series.readAhead(1) == 0) {
                throw ShiftwatchException.badInput(name + " has only gaps in column "
                        + Cells.quote(series.valueColumn()) + ". Choose another with --column.");
            }
            return series;
        } catch (RuntimeException refusal) {
            rows.close();
            throw refusal;
        }
    }

    /** Returns the name of the values' column. */
    public String valueColumn() {
        return table.names().get(columns.value());
    }

    /** Returns the name of the labels' column, if there is one. */
    public Optional<String> timeColumn() {
        return columns.time() == Columns.NONE
                ? Optional.empty()
                : Optional.of(table.names().get(columns.time()));
    }

    /** Counts the samples still to come, up to {@code most}, and holds them for {@link #next}. */
    public int readAhead(int most) {
        while (ahead.size() < most) {
            Sample sample = read();
            if (sample == null) {
                break;
            }
            ahead.add(sample);
        }
        return ahead.size();
    }

    /** Takes the next sample, or returns null at the end. */
    public @Nullable Sample next() {
        return ahead.isEmpty() ? read() : ahead.remove();
    }

    /** Returns the number of gaps so far. */
    public long gaps() {
        return gaps;
    }

    /** Returns notices about the rows read so far, in whole sentences. */
    public List<String> warnings() {
        if (gaps == 0) {
            return List.of();
        }
        return List.of("Skipped " + (gaps == 1 ? "1 gap" : gaps + " gaps") + " (blank, NA or NaN) in column "
                + Cells.quote(valueColumn()) + ", at " + (gaps == 1 ? "row " : "rows ") + String.join(", ", firstGaps)
                + (gaps > GAPS_NAMED ? " and others" : "") + " of the file. A gap is not a sample.");
    }

    /** Says where a value stands, to begin a message about it. */
    public String place(long row) {
        return name + ", row " + row + ", column " + Cells.quote(valueColumn());
    }

    private @Nullable Sample read() {
        for (Row row = table.next(); row != null; row = table.next()) {
            if (!row.isBlankFrom(table.names().size())) {
                throw ShiftwatchException.badInput(name + ", row " + row.number() + " has "
                        + row.cells().size()
                        + " cells, but the first row has " + table.names().size()
                        + ". Separate cells with commas, write decimals with a point, and quote text with a comma.");
            }
            String cell = row.cell(columns.value());
            double value = Cells.number(cell);
            if (Double.isFinite(value)) {
                return new Sample(
                        row.number(), columns.time() == Columns.NONE ? null : row.cell(columns.time()), value);
            }
            if (!Cells.isGap(cell)) {
                throw ShiftwatchException.badInput(place(row.number()) + ": " + Cells.quote(cell)
                        + " is not a finite number. Correct it, or leave it blank to skip it.");
            }
            if (++gaps <= GAPS_NAMED) {
                firstGaps.add(Long.toString(row.number()));
            }
        }
        return null;
    }

    @Override
    public void close() {
        table.close();
    }
}
