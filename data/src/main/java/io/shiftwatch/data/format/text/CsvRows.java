package io.shiftwatch.data.format.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.FormatTraits;
import io.shiftwatch.data.cell.GapCell;
import io.shiftwatch.data.cell.NumberCell;
import io.shiftwatch.data.cell.NumberText;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.RowSource;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.option.ReadLimits;
import io.shiftwatch.data.source.DataSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of text whose cells have a separator between them. */
final class CsvRows implements RowSource {

    private static final int LINES_OF_A_NOTE = 1000;

    private final String name;
    private final char delimiter;
    private final long lastAtHand;
    private final Builder builder = new Builder();
    private final PlainLines plain;
    private final CsvReader.CsvReaderBuilder parser;
    private final boolean byLine;
    /** Lines that were looked at for the end of a quote, and are still to be taken. */
    private final List<String> held = new ArrayList<>();

    /** Null until a line needs the parser. */
    private @Nullable Iterator<Row> rows;

    /** If {@code byLine}, a quote out of place spoils only its own row. */
    CsvRows(String name, TextOpening text, char delimiter, boolean byLine) {
        this.byLine = byLine;
        this.name = name;
        this.delimiter = delimiter;
        this.lastAtHand = text.lastLineAtHand(delimiter);
        this.plain = new PlainLines(text, delimiter);
        this.parser = CsvReader.builder()
                .fieldSeparator(delimiter)
                .trimWhitespacesAroundQuotes(text.hasSpacedQuotes(delimiter))
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(2 * ReadLimits.LINE);
        if (text.declared() != 0) {
            next();
        }
    }

    /** Collects a row's cells, within the limits. */
    private final class Builder extends CsvCallbackHandler<Row> implements PlainLines.Taker {
        private Cell[] cells = {};
        private boolean[] textless = {};
        private char mark;

        private long number;
        private int count;
        private int characters;
        private int breaks;

        @Override
        protected void beginRecord(long line) {
            begin(byLine ? plain.lines() - held.size() : plain.lines() + line);
        }

        @Override
        public void cell(char[] text, int from, int to) {
            addField(text, from, to - from, false);
        }

        @Override
        public void begin(long line) {
            number = line;
            // Rows are mostly as wide as the one above, so the array can go to the row without a copy.
            cells = new Cell[count];
            count = 0;
            characters = 0;
            breaks = 0;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            characters += length + 1;
            if (characters > ReadLimits.LINE + 1) {
                throw tooLong();
            }
            if (count == ReadLimits.COLUMNS) {
                throw refusal(
                        "has more than " + ReadLimits.COLUMNS + " columns, which is the limit. Put samples in rows.");
            }
            if (count == cells.length) {
                cells = Arrays.copyOf(cells, 2 * count + 1);
            }
            if (count < textless.length && textless[count]) {
                double value = NumberText.plainDecimal(buffer, offset, offset + length, mark);
                if (!Double.isNaN(value)) {
                    cells[count++] = new NumberCell(value);
                    return;
                }
            }
            cells[count++] = length == 0 ? GapCell.BLANK : new TextCell(new String(buffer, offset, length));
            for (int i = offset; quoted && i < offset + length; i++) {
                breaks += buffer[i] == '\n' || (buffer[i] == '\r' && !isLineFeed(buffer, i + 1)) ? 1 : 0;
            }
        }

        private boolean isLineFeed(char[] buffer, int at) {
            return at < buffer.length && buffer[at] == '\n';
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            addField(buffer, offset, length, false);
        }

        @Override
        protected void setEmpty() {
            addField(new char[0], 0, 0, false);
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return count;
        }

        @Override
        protected Row buildRecord() {
            return new Row(number, count < cells.length ? Arrays.copyOf(cells, count) : cells);
        }
    }

    @Override
    public @Nullable Row next() {
        try {
            if (rows == null) {
                if (held.isEmpty() && plain.split(builder)) {
                    return builder.buildRecord();
                }
                if (byLine) {
                    return parseLine();
                }
                rows = parser.build(builder, plain).iterator();
            }
            if (!rows.hasNext()) {
                return null;
            }
            Row row = rows.next();
            if (builder.breaks > 0 && row.texts().stream().anyMatch(cell -> holdsRows(cell, row))) {
                throw refusal("opens a quote that takes in the rows below it. Close it or remove it.");
            }
            return row;
        } catch (CsvParseException malformed) {
            throw explain(malformed);
        } catch (IOException | UncheckedIOException unreadable) {
            throw DataSource.unreadable(name, unreadable);
        }
    }

    private @Nullable Row parseLine() throws IOException {
        String line = held.isEmpty() ? plain.wholeLine() : held.remove(0);
        if (line == null) {
            return null;
        }
        if (line.length() > ReadLimits.LINE) {
            throw tooLong();
        }
        try {
            Row row = parse(line);
            row = builder.breaks == 0 ? row : withNote(line);
            return row != null
                    ? row
                    : faulty(line, refusal("opens a quote that it does not close. Close it or remove it."));
        } catch (CsvParseException malformed) {
            return faulty(line, explain(malformed));
        }
    }

    private Row parse(String lines) throws IOException {
        try (CsvReader<Row> one = parser.build(builder, lines + "\n")) {
            return one.iterator().next();
        }
    }

    /** Joins the lines below to one whose quote is open. Returns null, and leaves them, unless they end a note. */
    private @Nullable Row withNote(String first) throws IOException {
        StringBuilder text = new StringBuilder(first);
        for (int joined = 1; joined <= LINES_OF_A_NOTE && text.length() <= ReadLimits.LINE; joined++) {
            if (held.size() < joined) {
                String next = plain.wholeLine();
                if (next == null) {
                    break;
                }
                held.add(next);
            }
            text.append('\n').append(held.get(joined - 1));
            if (held.get(joined - 1).contains("\"")) {
                Row row = parse(text.toString());
                if (row.texts().stream().anyMatch(cell -> holdsRows(cell, row))) {
                    break;
                }
                if (builder.breaks == joined) {
                    held.subList(0, joined).clear();
                    return row;
                }
            }
        }
        return null;
    }

    private Row faulty(String line, ShiftwatchException fault) {
        builder.breaks = 0;
        return Row.faulty(builder.number, line, String.valueOf(fault.getMessage()));
    }

    /** Tells rows lost inside a quote, which have separators and numbers as rows do, from a note of several lines. */
    private boolean holdsRows(String cell, Row row) {
        List<String> lines = (cell + " ").lines().toList();
        if (lines.size() == 1) {
            return false;
        }
        List<String[]> parts = lines.stream()
                .map(line -> line.split(Pattern.quote(String.valueOf(delimiter)), -1))
                .toList();
        int separators = parts.stream().mapToInt(cells -> cells.length - 1).sum();
        return separators >= Math.max(1, row.size() - 1)
                && parts.stream().flatMap(Stream::of).anyMatch(NumberText::isNumber);
    }

    private ShiftwatchException explain(CsvParseException malformed) {
        for (Throwable cause = malformed; cause != null; cause = cause.getCause()) {
            if (cause instanceof ShiftwatchException refusal) {
                return refusal;
            }
            if (String.valueOf(cause.getMessage()).contains("buffer size")) {
                return tooLong();
            }
        }
        return refusal("has a quote out of place. Close it, double it or remove it.");
    }

    private ShiftwatchException tooLong() {
        return refusal(
                "is longer than " + ReadLimits.LINE + " characters, which is the limit. Look for an unclosed quote.");
    }

    private ShiftwatchException refusal(String fault) {
        return ShiftwatchException.badInput(name + ", row " + Math.max(1, builder.number) + " " + fault);
    }

    @Override
    public void needOnlyNumbers(BitSet columns, char mark) {
        builder.mark = mark;
        builder.textless = new boolean[columns.length()];
        columns.stream().forEach(column -> builder.textless[column] = true);
    }

    @Override
    public boolean isAtHand() {
        return builder.number + builder.breaks < lastAtHand;
    }

    @Override
    public FormatTraits traits() {
        return FormatTraits.plain("text", delimiter, "");
    }

    @Override
    public void close() {
        try {
            plain.close();
        } catch (IOException unreadable) {
            throw DataSource.unreadable(name, unreadable);
        }
    }
}
