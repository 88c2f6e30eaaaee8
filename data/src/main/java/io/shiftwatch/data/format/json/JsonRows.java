package io.shiftwatch.data.format.json;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.FormatTraits;
import io.shiftwatch.data.cell.GapCell;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.RowSource;
import io.shiftwatch.data.option.ReadLimits;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON's records as a table, whose columns are the fields of the first records. Text files never load its library. */
public final class JsonRows implements RowSource {
    private static final int RECORDS_ASKED = 1000;
    private static final int FIELDS_HELD = 100_000;

    private final JsonRecords records;
    private final long lastAtHand;
    private final boolean oneRowOfArrays;
    private final List<String> notices;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Deque<JsonRecords.Entry> ahead = new ArrayDeque<>();
    private @Nullable ShiftwatchException fault;
    private boolean headed;
    private boolean noticed;

    private JsonRows(String name, JsonRecords records, long lastAtHand, List<String> notices) {
        this.records = records;
        this.lastAtHand = lastAtHand;
        this.notices = notices;
        long fields = 0;
        long characters = 0;
        while (ahead.isEmpty()
                || (ahead.size() < RECORDS_ASKED
                        && fields < FIELDS_HELD
                        && characters < ReadLimits.LOOK_AHEAD
                        && hasArrived())) {
            JsonRecords.Entry entry = lookAhead();
            if (entry == null) {
                break;
            }
            ahead.add(entry);
            for (Map.Entry<String, Cell> field : entry.fields().entrySet()) {
                if (columns.size() < ReadLimits.COLUMNS) {
                    columns.putIfAbsent(field.getKey(), columns.size());
                }
                characters += field.getKey().length() + field.getValue().text().length();
                fields++;
            }
        }
        this.oneRowOfArrays = ahead.size() == 1 && columns.keySet().stream().anyMatch(field -> field.endsWith(".2"));
        if (columns.isEmpty()) {
            throw fault != null
                    ? fault
                    : ShiftwatchException.badInput(
                            name + " is JSON with no field. It needs an object for each sample.");
        }
    }

    /**
     * Returns the rows, of which the first is the names.
     *
     * @param lines whether each line is known to be a record
     * @param lastAtHand the last line that can be had without waiting
     */
    public static RowSource open(String name, Reader text, boolean lines, long lastAtHand, List<String> notices)
            throws IOException {
        return new JsonRows(name, new JsonRecords(name, text, lines, notices), lastAtHand, notices);
    }

    /** Keeps a refusal for its turn, so that the records above it are read first. */
    private JsonRecords.@Nullable Entry lookAhead() {
        try {
            return records.next();
        } catch (ShiftwatchException refusal) {
            fault = refusal;
            return null;
        }
    }

    @Override
    public @Nullable Row next() {
        if (!headed) {
            headed = true;
            return Row.ofTexts(0, List.copyOf(columns.keySet()));
        }
        if (ahead.isEmpty() && fault != null) {
            throw fault;
        }
        JsonRecords.Entry entry = ahead.isEmpty() ? records.next() : ahead.remove();
        if (entry == null) {
            return null;
        }
        Cell[] cells = new Cell[columns.size()];
        Arrays.fill(cells, GapCell.BLANK);
        entry.fields().forEach((field, cell) -> {
            Integer column = columns.get(field);
            if (column != null) {
                cells[column] = cell;
            } else if (!noticed && !records.isPrometheus()) {
                noticed = true;
                notices.add("The field " + Names.quote(field) + " first comes at row " + entry.line()
                        + ", and was not read. To read it, give it to the first object too, as null.");
            }
        });
        return new Row(entry.line(), cells);
    }

    @Override
    public boolean isAtHand() {
        return !ahead.isEmpty() || hasArrived();
    }

    /** An array is a document that will end, so it is waited for. */
    private boolean hasArrived() {
        return records.isInArray() || records.line() < lastAtHand;
    }

    @Override
    public FormatTraits traits() {
        return records.isPrometheus()
                ? new FormatTraits("Prometheus's JSON", '\0', "", true, "time", "value", "series")
                : new FormatTraits(
                        "JSON",
                        '\0',
                        oneRowOfArrays
                                ? "The JSON is one object, which was read as one row. For a series, write an object for each row, not an array for each column."
                                : "",
                        true,
                        "",
                        "",
                        "");
    }

    @Override
    public void close() {
        records.close();
    }
}
