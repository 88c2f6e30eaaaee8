package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.option.ReadLimits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's column names, and its data rows, of which the first few can be looked at before they are read. */
final class Table implements AutoCloseable {
    private static final int TOP_ROWS = 50;
    private static final int ROWS_SEEN = 20;
    private static final int ROWS_THAT_SET_A_PATTERN = 10;

    private final String name;
    private final List<String> notices;
    private final char delimiter;
    private final List<String> names;
    private final int width;
    private final boolean oneColumn;
    private final long rivalHeader;
    private final String choice;
    private final List<Row> ahead = new ArrayList<>();
    private RowSource source;
    private boolean keepsWideRows;
    private long charactersAhead;
    private long blanksOwed;
    private @Nullable Row afterBlanks;

    /** Reads the header. The columns of a table that has none are named 1, 2 and so on. */
    Table(String name, RowSource source, long headerRow, List<String> wanted, List<String> notices) {
        this.name = name;
        this.source = source;
        this.notices = notices;
        this.delimiter = source.delimiter();
        this.choice = source.choice();
        if (!choice.isEmpty()) {
            notice(choice);
        }
        List<Row> top = readTop(headerRow);
        int joined = headerRow < 0 ? Header.NONE : Tiers.join(top, headerRow == 0 ? top.size() : 1);
        Header finder = new Header(top, wanted);
        int header = joined != Header.NONE ? joined : headerRow == 0 ? finder.find() : headerRow > 0 ? 0 : Header.NONE;
        int first = header != Header.NONE ? header + 1 : headerRow == 0 ? finder.firstData() : 0;
        this.rivalHeader = headerRow == 0 ? finder.rival(first) : 0;
        Row heading = header == Header.NONE ? new Row(0) : top.get(header);
        noteSkipped(top.subList(0, header == Header.NONE ? first : header), heading);
        if (header != Header.NONE && finder.isUnits(first)) {
            notice("Row " + top.get(first++).number() + " was taken for units and left out.");
        }
        List<Row> data = top.subList(first, top.size());
        this.width = delimiter == 0
                ? top.stream().mapToInt(Row::size).max().orElseThrow()
                : (header == Header.NONE ? data.get(0) : heading).size();
        this.names = IntStream.range(0, width)
                .mapToObj(i -> heading.cell(i).isBlank() ? Integer.toString(i + 1) : Cells.asName(heading.cell(i)))
                .toList();
        this.oneColumn = heading.filled() <= 1 && data.stream().allMatch(row -> row.filled() == 1);
        this.source = new Replay(new ArrayList<>(data), header != Header.NONE ? top.get(first - 1) : null, source);
    }

    /** Gives the rows that were read to find the header again, with the blank ones between them, and then the rest. */
    private static final class Replay implements RowSource {
        private final List<Row> rows;
        private final RowSource rest;
        private long expected;

        Replay(List<Row> rows, @Nullable Row above, RowSource rest) {
            this.rows = rows;
            this.rest = rest;
            this.expected = above == null ? Long.MAX_VALUE : lineAfter(above);
        }

        private static long lineAfter(Row row) {
            return row.number()
                    + Math.max(1, String.join(" ", row.cells()).lines().count());
        }

        @Override
        public @Nullable Row next() {
            if (rows.isEmpty()) {
                return rest.next();
            }
            if (expected < rows.get(0).number()) {
                return new Row(expected++);
            }
            expected = lineAfter(rows.get(0));
            return rows.remove(0);
        }

        @Override
        public boolean isAtHand() {
            return !rows.isEmpty() || rest.isAtHand();
        }

        @Override
        public void needOnlyNumbers(BitSet columns, char mark) {
            rest.needOnlyNumbers(columns, mark);
        }

        @Override
        public void close() {
            rest.close();
        }
    }

    /** Reads down to the first row with a number, and past it as far as is needed or costs no wait. */
    private List<Row> readTop(long headerRow) {
        List<Row> top = new ArrayList<>();
        int numeric = 0;
        boolean enough = false;
        while (top.size() < TOP_ROWS && (!enough || source.isAtHand())) {
            Row row = source.next();
            if (row == null) {
                break;
            }
            if (row.number() >= headerRow && !row.isBlankFrom(0)) {
                top.add(row);
                numeric += row.hasNumber() ? 1 : 0;
                enough = numeric
                        > (top.size() == numeric && Cells.isWords(top.get(0).firstFilled()) ? 1 : 0);
            }
        }
        if (headerRow > 0 && (top.isEmpty() || top.get(0).number() != headerRow)) {
            throw ShiftwatchException.badInput(name + " has nothing in row " + headerRow + ". Check --header.");
        }
        if (top.isEmpty()) {
            throw ShiftwatchException.badInput(name + " is empty. It needs a row for each sample.");
        }
        return top;
    }

    /** A plain title is left out without a word; a row that might have been the header or data is not. */
    private void noteSkipped(List<Row> skipped, Row heading) {
        if (skipped.stream().anyMatch(row -> row.hasNumber() || row.filled() >= heading.filled())) {
            notice("Everything down to row " + skipped.get(skipped.size() - 1).number()
                    + " was taken for a title and left out. If that is wrong, give the header's row with --header.");
        }
    }

    /** Adds a hint to a refusal that a wrong guess at the header may have caused. */
    ShiftwatchException withHint(ShiftwatchException refusal) {
        return rivalHeader > 0
                ? adding(refusal, "If the header is row " + rivalHeader + ", give --header " + rivalHeader + ".")
                : refusal;
    }

    /** Adds to a refusal which sheet was read, if there was a choice. */
    ShiftwatchException withChoice(ShiftwatchException refusal) {
        return choice.isEmpty() ? refusal : adding(refusal, choice);
    }

    private static ShiftwatchException adding(ShiftwatchException refusal, String hint) {
        return refusal.isBadInput() && !String.valueOf(refusal.getMessage()).endsWith(hint)
                ? ShiftwatchException.badInput(refusal.getMessage() + " " + hint, refusal)
                : refusal;
    }

    String name() {
        return name;
    }

    List<String> names() {
        return names;
    }

    char delimiter() {
        return delimiter;
    }

    /** See {@link RowSource#needOnlyNumbers}. */
    void needOnlyNumbers(BitSet columns, char mark) {
        source.needOnlyNumbers(columns, mark);
    }

    /** Records something that the user should know about how the table was read. */
    void notice(String sentence) {
        notices.add(sentence);
    }

    /** Says where a cell stands, to begin a message about it. */
    String place(Row row, int column) {
        return name + ", row " + row.number() + ", column " + Names.quote(names.get(column));
    }

    /** Returns the row that many places after the next one, without taking it; or null past the end, or too far on. */
    @Nullable
    Row peek(int places) {
        while (ahead.size() <= places) {
            Row row = charactersAhead > ReadLimits.LOOK_AHEAD ? null : read();
            if (row == null) {
                return null;
            }
            ahead.add(row);
            charactersAhead += weight(row);
        }
        return ahead.get(places);
    }

    /** As {@link #peek}, for places asked in turn, but null where a live pipe has yet to send the row. */
    @Nullable
    Row peekAtHand(int places) {
        return places < ahead.size() || afterBlanks != null || source.isAtHand() ? peek(places) : null;
    }

    /** Returns a column's first cell that is not a gap, or a blank if there is none near the top. */
    String firstEntry(int column) {
        for (int i = 0; i < ROWS_SEEN; i++) {
            Row row = peek(i);
            if (row == null) {
                break;
            }
            if (!Cells.isGap(row.cell(column))) {
                return row.cell(column);
            }
        }
        return "";
    }

    /** Returns the first few rows that are at hand. */
    List<Row> firstRows() {
        return IntStream.range(0, ROWS_SEEN)
                .mapToObj(this::peekAtHand)
                .takeWhile(Objects::nonNull)
                .toList();
    }

    /** Tells whether enough of the first rows are at hand to set a pattern, and they all pass the test. */
    boolean beginsWith(Predicate<Row> test) {
        return firstRows().stream().takeWhile(test).count() >= ROWS_THAT_SET_A_PATTERN;
    }

    /** Takes the next row, or returns null at the end. */
    @Nullable
    Row next() {
        if (ahead.isEmpty()) {
            return read();
        }
        charactersAhead -= weight(ahead.get(0));
        return ahead.remove(0);
    }

    private static long weight(Row row) {
        long characters = 0;
        for (int i = 0; i < row.size(); i++) {
            characters += row.cell(i).length() + 32;
        }
        return characters;
    }

    /** Takes the remaining rows through {@code kept}, and turns those that it gives upside down. */
    void reverse(Supplier<@Nullable Row> kept) {
        RowSource reversed = new ReversedRows(name, kept);
        source.close();
        source = reversed;
    }

    /** Passes over empty rows, except between the values of a lone column, where they are its blank cells. */
    private @Nullable Row read() {
        if (afterBlanks != null) {
            Row held = afterBlanks;
            afterBlanks = blanksOwed == 0 ? null : held;
            return blanksOwed == 0 ? held : new Row(held.number() - blanksOwed--);
        }
        long blanks = 0;
        Row row = source.next();
        while (row != null && row.isBlankFrom(0)) {
            blanks++;
            row = source.next();
        }
        if (row != null && !keepsWideRows) {
            checkWidth(row);
        }
        if (row != null && blanks > 0 && oneColumn) {
            afterBlanks = row;
            blanksOwed = blanks;
            return read();
        }
        return row;
    }

    /** Gives rows with too many cells as they are, so that the caller can {@link #checkWidth} and go on. */
    void keepWideRows() {
        keepsWideRows = true;
    }

    /** Refuses a row with more cells than the table has columns. */
    void checkWidth(Row row) {
        if (delimiter != 0 && !row.isBlankFrom(width)) {
            throw ShiftwatchException.badInput(name + ", row " + row.number() + " has " + row.size()
                    + " cells, but the table has " + width + (width == 1 ? " column" : " columns")
                    + ". Put quotes round a cell that holds the separator, or see --delimiter and --header.");
        }
    }

    @Override
    public void close() {
        source.close();
    }
}
