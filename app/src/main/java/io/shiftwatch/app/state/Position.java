package io.shiftwatch.app.state;

import io.shiftwatch.data.cell.LabelTimes;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.data.sample.ParsedRow;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** How far a stream's rows have been read: enough to know them when they come again. */
final class Position {
    /** How many of the last rows are remembered one by one. */
    static final int RECENT = 16;

    long rows;
    /** The fingerprint of the first row. */
    long first;
    /** The fingerprint of all the rows together. */
    long digest;
    /** The last label that was not blank, and the number of rows since it first stood. */
    String label = "";

    long tied;
    /** A bit for each of {@link LabelTimes#CALENDARS} by which every label so far is later than the one before. */
    int calendars = (1 << LabelTimes.CALENDARS) - 1;

    /** The times of the label, once they have been needed. */
    private double @Nullable [] times;

    /** The fingerprints of the last rows, each at its number modulo the length. There may be very many streams. */
    private final long[] recent = new long[RECENT];

    /** Null while it remembers no more than the recent rows. */
    @Nullable
    RowHistory history;

    /** The line of the last row of a followed file, counted on through rotations and runs; or 0. */
    long line;

    /** The rows of a subgroup that is not yet whole. They have been read, but not charted. */
    final List<ParsedRow> held = new ArrayList<>();
    /** The name of the last subgroup, and the most rows that any has had. */
    String subgroup = "";

    long mostRows;

    /** Digests what a row says, not how it is written. It is saved, so it can never change. */
    static long fingerprint(ParsedRow row) {
        long print = chain(row.label().strip().hashCode(), row.subgroup().hashCode());
        for (double number : row.numbers()) {
            print = chain(print, Double.doubleToLongBits(number));
        }
        return print;
    }

    static long chain(long digest, long next) {
        long mixed = (digest * 0x9e3779b97f4a7c15L + next + 1) * 0xbf58476d1ce4e5b9L;
        return mixed ^ (mixed >>> 31);
    }

    Position copy() {
        Position copy = new Position();
        copy.rows = rows;
        copy.first = first;
        copy.digest = digest;
        copy.label = label;
        copy.tied = tied;
        copy.calendars = calendars;
        System.arraycopy(recent, 0, copy.recent, 0, RECENT);
        copy.history = history == null ? null : new RowHistory(history.last(RowHistory.ALONE));
        copy.line = line;
        copy.held.addAll(held);
        copy.subgroup = subgroup;
        copy.mostRows = mostRows;
        return copy;
    }

    /** Sets the fingerprint of one of the last rows, counted from 0. */
    void remember(long row, long print) {
        recent[(int) (row % RECENT)] = print;
    }

    /** Returns the fingerprints of the last rows, oldest first. */
    List<Long> recent() {
        return LongStream.range(Math.max(0, rows - RECENT), rows)
                .mapToObj(row -> recent[(int) (row % RECENT)])
                .toList();
    }

    /** Returns short fingerprints of the last rows, oldest first: the recent ones, or up to {@code most} of its history. */
    int[] remembered(int most) {
        return history == null ? recent().stream().mapToInt(Long::intValue).toArray() : history.last(most);
    }

    boolean isRecent(long print) {
        for (int i = 0; i < Math.min(rows, RECENT); i++) {
            if (recent[i] == print) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a row is one that has been read, as far as its fingerprint or its label shows. */
    boolean knows(ParsedRow row, LabelTimes reader) {
        long print = fingerprint(row);
        return (rows > 0 && print == first)
                || isRecent(print)
                || (isOrdered() && isEarlier(row.label().strip(), reader));
    }

    /** Takes a new row, and how many to keep in the history. */
    void advance(ParsedRow row, int remembered, LabelTimes reader) {
        long print = fingerprint(row);
        if (remembered <= RECENT || rows < RECENT) {
            history = null;
        } else {
            history = history == null ? new RowHistory(remembered(RECENT)) : history;
            history.add(print, remembered);
        }
        if (rows++ == 0) {
            first = print;
        }
        digest = chain(digest, print);
        remember(rows - 1, print);
        String next = row.label().strip();
        if (!next.isEmpty() && !next.equals(label)) {
            if (calendars != 0) {
                followCalendars(reader.of(next));
            }
            label = next;
            tied = 0;
        }
        tied++;
    }

    /** Tells whether the held rows could have come from data laid out as these are. */
    boolean fits(Layout layout) {
        return (layout.rowsEach() == 0 || held.size() < layout.rowsEach())
                && held.stream()
                        .allMatch(row ->
                                row.numbers().length == layout.roles().numeric().size());
    }

    private boolean keeps(int calendar) {
        return (calendars >> calendar & 1) == 1;
    }

    private void followCalendars(double[] next) {
        double[] last = lastTimes();
        for (int calendar = 0; calendar < next.length; calendar++) {
            if (!(next[calendar] > (label.isEmpty() ? Double.NEGATIVE_INFINITY : last[calendar]))) {
                calendars &= ~(1 << calendar);
            }
            last[calendar] = next[calendar];
        }
    }

    private double[] lastTimes() {
        if (times == null) {
            times = new LabelTimes().of(label);
        }
        return times;
    }

    boolean isOrdered() {
        return calendars != 0 && !label.isEmpty();
    }

    /** Tells whether a row has the last label. A blank continues the label above, as merged cells do. */
    boolean isTied(ParsedRow row) {
        return row.label().isBlank() || row.label().strip().equals(label);
    }

    /** Tells whether a label is earlier than the last, however the labels so far can be read. They must be ordered. */
    boolean isEarlier(String other, LabelTimes reader) {
        double[] last = lastTimes();
        double[] given = reader.of(other);
        for (int calendar = 0; calendar < given.length; calendar++) {
            if (keeps(calendar) && !(given[calendar] < last[calendar])) {
                return false;
            }
        }
        return true;
    }
}
