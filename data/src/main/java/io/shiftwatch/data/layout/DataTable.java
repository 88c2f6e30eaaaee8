package io.shiftwatch.data.layout;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.CellText;
import io.shiftwatch.data.cell.FormatTraits;
import io.shiftwatch.data.cell.GapCell;
import io.shiftwatch.data.cell.NumberCell;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.RowSource;
import io.shiftwatch.data.format.FormatFinder;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.option.ReadLimits;
import io.shiftwatch.data.source.DataSource;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's column names, and its data rows, of which the first few can be looked at before they are read. */
public final class DataTable implements AutoCloseable {
    private static final int ROWS_SEEN = 20;
    private static final int ROWS_SURVEYED = 2000;

    /** A live source that has not paused has sent at least this much. */
    private static final int SURVEYED_LIVE = 1 << 16;

    private static final int ROWS_THAT_SET_A_PATTERN = 10;

    private final String name;
    private final List<String> notices;
    private final boolean live;
    private final char delimiter;
    private final FormatTraits traits;
    private final List<String> names = new ArrayList<>();
    private final int width;
    private final boolean oneColumn;
    private final long headerRow;
    private final long rivalHeader;
    private final List<PassedOver> passedOver;
    private final RepeatedHeaders repeats;
    private final MissingCodes missing;
    private final List<Row> ahead = new ArrayList<>();
    private final RowSource source;
    private final boolean keepsFaultyRows;
    private JoinedLabels[] joins = {};

    /** Met while surveying, and kept until the rows above it have been taken. */
    private @Nullable ShiftwatchException refusalAhead;

    /** A column in which a number shows that its row is plain data, which needs no look beyond its width. */
    private int telltale = Integer.MAX_VALUE;

    private long charactersAhead;
    private long blanksOwed;
    private @Nullable Row afterBlanks;

    private DataTable(DataSource data, RowSource rows, DataOptions options, List<String> notices) {
        this.name = data.name();
        this.live = data.isLive();
        this.notices = notices;
        this.keepsFaultyRows = options.isTolerant();
        this.missing = new MissingCodes(options);
        if (!rows.traits().choice().isEmpty()) {
            notices.add(rows.traits().choice());
        }
        TableTop top = new TableTop(name, rows, options, notices);
        this.traits = rows.traits();
        this.delimiter = traits.delimiter();
        this.headerRow = top.heading.size() == 0 ? DataOptions.NO_HEADER : top.heading.number();
        this.rivalHeader = top.rival;
        this.passedOver = List.copyOf(top.passedOver);
        this.repeats = new RepeatedHeaders(top.preamble, notices);
        this.width = delimiter == 0 ? top.widest : (top.heading.size() == 0 ? top.data.get(0) : top.heading).size();
        for (int i = 0; i < width; i++) {
            names.add(top.heading.cell(i).isBlank() ? Integer.toString(i + 1) : nameOf(top.heading.text(i), options));
        }
        this.oneColumn = top.heading.filled() <= 1 && top.data.stream().allMatch(row -> row.filled() == 1);
        Row above =
                top.heading.size() == 0 || top.preamble.isEmpty() ? null : top.preamble.get(top.preamble.size() - 1);
        this.source = new Replay(new ArrayList<>(top.data), above, rows);
    }

    /** Opens the data and reads their header. The columns of a table that has none are named 1, 2 and so on. */
    public static DataTable open(DataSource data, DataOptions options) {
        List<String> notices = new ArrayList<>();
        RowSource rows = FormatFinder.open(data, options, notices);
        try {
            return new DataTable(data, rows, options, notices);
        } catch (RuntimeException refusal) {
            rows.close();
            throw refusal;
        }
    }

    /** A name keeps a workbook's escapes if it is asked for with them, as a stored state may do. */
    private static String nameOf(String written, DataOptions options) {
        String escaped = CellText.asName(written);
        return options.names().contains(escaped) ? escaped : CellText.asName(CellText.unescape(written));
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
                    + Math.max(1, String.join(" ", row.texts()).lines().count());
        }

        @Override
        public @Nullable Row next() {
            if (rows.isEmpty()) {
                return rest.next();
            }
            if (expected < rows.get(0).number() && !rest.traits().named()) {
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
        public FormatTraits traits() {
            return rest.traits();
        }

        @Override
        public void close() {
            rest.close();
        }
    }

    /** Adds a hint to a refusal that a wrong guess at the header may have caused. */
    public ShiftwatchException withHint(ShiftwatchException refusal) {
        return rivalHeader > 0
                ? adding(refusal, "If the header is row " + rivalHeader + ", give --header " + rivalHeader + ".")
                : refusal;
    }

    /** Adds to a refusal which sheet was read, if there was a choice. */
    public ShiftwatchException withChoice(ShiftwatchException refusal) {
        return traits.choice().isEmpty() ? refusal : adding(refusal, traits.choice());
    }

    private static ShiftwatchException adding(ShiftwatchException refusal, String hint) {
        return refusal.isBadInput() && !String.valueOf(refusal.getMessage()).endsWith(hint)
                ? ShiftwatchException.badInput(refusal.getMessage() + " " + hint, refusal)
                : refusal;
    }

    /** Returns what messages call the data. */
    public String name() {
        return name;
    }

    /** Returns the names of the columns. */
    public List<String> names() {
        return names;
    }

    /** Returns what the format knows about the table. */
    public FormatTraits traits() {
        return traits;
    }

    /** Returns the codes that the user has given for a missing value. */
    public MissingCodes missing() {
        return missing;
    }

    /** Returns the notices so far. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** Returns the number of the header's row, or {@link DataOptions#NO_HEADER}. */
    public long headerRow() {
        return headerRow;
    }

    List<PassedOver> passedOver() {
        return passedOver;
    }

    /** Adds a column that joins others, and returns its place. */
    int join(List<Integer> parts) {
        JoinedLabels join = new JoinedLabels(parts, names.size());
        names.add(parts.stream().map(names::get).collect(Collectors.joining(",")));
        joins = Stream.concat(Stream.of(joins), Stream.of(join)).toArray(JoinedLabels[]::new);
        ahead.forEach(join::addTo);
        charactersAhead = ahead.stream().mapToLong(DataTable::weight).sum();
        return names.size() - 1;
    }

    /** Returns as many of the first rows as are at hand, up to some thousands. It refuses nothing. */
    public List<Row> survey() {
        return survey(ROWS_SURVEYED);
    }

    List<Row> survey(int most) {
        int count = 0;
        try {
            while (count < most
                    && (count < ahead.size() || !live || charactersAhead < SURVEYED_LIVE)
                    && peekAtHand(count) != null) {
                count++;
            }
        } catch (ShiftwatchException refusal) {
            refusalAhead = refusal;
        }
        return List.copyOf(ahead.subList(0, count));
    }

    /** Tells whether the {@link #survey} holds every row. */
    boolean isSurveyedWhole() {
        return survey().size() < ROWS_SURVEYED
                && !live
                && refusalAhead == null
                && charactersAhead <= ReadLimits.LOOK_AHEAD;
    }

    /** See {@link RowSource#needOnlyNumbers}. */
    public void needOnlyNumbers(BitSet columns, char mark) {
        source.needOnlyNumbers(columns, mark);
        int first = columns.nextSetBit(0);
        telltale = first >= 0 && repeats.hasNoNumberIn(first) && missing.isEmpty() && joins.length == 0
                ? first
                : Integer.MAX_VALUE;
    }

    /** Records something that the user should know about how the table was read. */
    public void notice(String sentence) {
        notices.add(sentence);
    }

    /** Says where a cell stands, to begin a message about it. */
    public String place(Row row, int column) {
        return name + ", row " + row.number() + ", column " + Names.quote(names.get(column));
    }

    /** Returns the row that many places after the next one, without taking it; or null past the end, or too far on. */
    public @Nullable Row peek(int places) {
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
    public @Nullable Row peekAtHand(int places) {
        return places < ahead.size() || afterBlanks != null || source.isAtHand() ? peek(places) : null;
    }

    /** Returns a column's first cell that is not a gap, or a blank if there is none near the top. */
    Cell firstEntry(int column) {
        for (int i = 0; i < ROWS_SEEN; i++) {
            Row row = peek(i);
            if (row == null) {
                break;
            }
            if (!row.cell(column).isGap()) {
                return row.cell(column);
            }
        }
        return GapCell.BLANK;
    }

    /** Returns the first few rows that are at hand. */
    public List<Row> firstRows() {
        return IntStream.range(0, ROWS_SEEN)
                .mapToObj(this::peekAtHand)
                .takeWhile(Objects::nonNull)
                .toList();
    }

    /** Tells whether enough of the first rows are at hand to set a pattern, and they all pass the test. */
    public boolean beginsWith(Predicate<Row> test) {
        return firstRows().stream().takeWhile(test).count() >= ROWS_THAT_SET_A_PATTERN;
    }

    /** Takes the next row, or returns null at the end. */
    public @Nullable Row next() {
        if (ahead.isEmpty()) {
            return read();
        }
        charactersAhead -= weight(ahead.get(0));
        return ahead.remove(0);
    }

    /** Returns about how many bytes a row takes. */
    public static long weight(Row row) {
        long characters = 0;
        for (Cell cell : row.cells()) {
            characters += 32 + (cell instanceof NumberCell ? 0 : cell.text().length());
        }
        return characters;
    }

    /** Passes over empty rows, except between the values of a lone column, where they are its blank cells. */
    private @Nullable Row read() {
        if (afterBlanks != null) {
            Row held = afterBlanks;
            afterBlanks = blanksOwed == 0 ? null : held;
            return blanksOwed == 0 ? held : new Row(held.number() - blanksOwed--);
        }
        if (refusalAhead != null) {
            throw refusalAhead;
        }
        Row row = source.next();
        return row != null && row.size() <= width && row.cell(telltale) instanceof NumberCell ? row : readFrom(row);
    }

    private @Nullable Row readFrom(@Nullable Row first) {
        long blanks = 0;
        Row row = first;
        while (row != null && (row.isBlankFrom(0) || repeats.skips(row))) {
            blanks = row.isBlankFrom(0) ? blanks + 1 : 0;
            row = source.next();
        }
        if (row != null) {
            row = prepared(row);
        }
        if (row != null && blanks > 0 && oneColumn) {
            afterBlanks = row;
            blanksOwed = blanks;
            return read();
        }
        return row;
    }

    private Row prepared(Row row) {
        String fault = row.fault();
        if (fault == null && delimiter != 0 && !row.isBlankFrom(width)) {
            fault = name + ", row " + row.number() + " has " + row.size() + " cells, but the table has " + width
                    + (width == 1 ? " column" : " columns")
                    + ". Put quotes round a cell that holds the separator, or see --delimiter and --header.";
        }
        if (fault != null && !keepsFaultyRows) {
            throw ShiftwatchException.badInput(fault);
        }
        missing.mark(row);
        for (JoinedLabels join : joins) {
            join.addTo(row);
        }
        return fault == null ? row : row.withFault(fault);
    }

    @Override
    public void close() {
        source.close();
    }
}
