package io.shiftwatch.data.layout;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.DateText;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.option.DateOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows which way in time a column's labels run, under each reading of its dates that they have not ruled out. */
public final class OrderTracker {
    private static final int FEWEST_COUNTED = 5;
    private static final int LONGEST_CODE = 40;

    /** A bare number this large, in a column named like a time, is a count of seconds or a date without marks. */
    private static final double FIRST_STAMP = 1e7;

    private static final int ROWS_ASKED = 200;
    private static final int ROWS_ALL_CHECKED = 2000;

    /** Reading a date costs more than all the rest of a row, so only one row in so many is checked further down. */
    private static final int STRIDE = 1024;

    /** One stream of many is checked less, as all their top rows together may be the whole file. */
    private static final int KEYED_SHARE = 64;

    private static final List<DateOrder> ALL_READINGS = List.of(DateOrder.values());

    private final DataTable table;
    private final int column;
    private final List<DateOrder> readings;

    /** The first reading's. The others follow it only once a label tells them apart: there may be very many streams. */
    private final Course first;

    private final int share;
    private final boolean stamps;
    private long seen;

    /** The columns that could name streams which stand one below the other, and what each holds at the top. */
    private Map<Integer, String> constants = Map.of();

    private @Nullable String stacked;

    private static final class Course {
        final DateOrder reading;
        double last = Double.NaN;
        long forward;
        long back;
        long unread;
        long firstBack;
        boolean dated;

        @Nullable
        Course next;

        Course(DateOrder reading) {
            this.reading = reading;
        }

        Course under(DateOrder other) {
            Course copy = new Course(other);
            copy.last = last;
            copy.forward = forward;
            copy.back = back;
            copy.unread = unread;
            copy.firstBack = firstBack;
            copy.dated = dated;
            return copy;
        }

        void see(long row, Cell label, boolean stamps) {
            double key = label.time(reading);
            if (Double.isNaN(key)) {
                unread++;
                return;
            }
            if (key > last) {
                forward++;
            } else if (key < last && back++ == 0) {
                firstBack = row;
                dated = DateText.hasYear(key)
                        || (stamps && key >= FIRST_STAMP && label.isNumber())
                        || (isYear(key) && isYear(last));
            }
            last = key;
        }

        boolean runsBack() {
            return back >= 2 && back > 4 * forward;
        }
    }

    /** Follows one stream of a table, in the column that shows its order. */
    public OrderTracker(DataTable table, ColumnRoles roles, @Nullable DateOrder given, boolean keyed) {
        this.share = keyed ? KEYED_SHARE : 1;
        this.table = table;
        this.column = roles.order();
        this.readings = given == null ? ALL_READINGS : List.of(given);
        this.first = new Course(readings.get(0));
        this.stamps = ColumnNames.namesTime(table.names().get(column));
    }

    /** Notes the columns that do not change in these first rows, so as to tell a second stream from disorder. */
    public void expectConstant(List<Row> top, ColumnRoles roles) {
        constants = new LinkedHashMap<>();
        for (int i = 0; i < table.names().size() && top.size() > 1; i++) {
            int asked = i;
            String text = top.get(0).text(i);
            if (i != column
                    && !roles.numeric().contains(i)
                    && !top.get(0).cell(i).isDate()
                    && top.stream()
                            .limit(FEWEST_COUNTED)
                            .allMatch(row -> row.text(asked).equals(text))) {
                constants.put(i, text);
            }
        }
    }

    static boolean isYear(double number) {
        return number >= 1000 && number < 3000 && number % 1 == 0;
    }

    /** Looks at the first rows of one stream without taking them. It waits for more only while they might run backwards. */
    boolean startsNewestFirst(Predicate<Row> ofStream) {
        for (int i = 0; i < ROWS_ALL_CHECKED; i++) {
            if (i >= ROWS_ASKED && likeliest().anyMatch(course -> course.forward + course.back > 2)) {
                break;
            }
            boolean doubt = likeliest().anyMatch(course -> course.back > course.forward);
            Row row = doubt ? table.peek(i) : table.peekAtHand(i);
            if (row == null) {
                break;
            }
            if (ofStream.test(row)) {
                see(row);
            }
        }
        if (likeliest().noneMatch(Course::runsBack)) {
            return false;
        }
        if (likeliest().anyMatch(course -> course.back == 0 && course.forward > 0)) {
            throw ShiftwatchException.badInput(table.name() + " has dates in column " + name()
                    + " that run forwards or backwards, depending on which part is the day."
                    + " Give --date-order dmy, mdy or ymd.");
        }
        // Numbers that fall need not be times: they may be depths, or lots used in that order.
        return likeliest().anyMatch(course -> course.dated)
                || table.firstEntry(column).isDate()
                || ColumnNames.namesTime(table.names().get(column));
    }

    /** Takes the stream's next row. */
    public void see(Row row) {
        if (++seen * share <= ROWS_ALL_CHECKED || (seen * share) % STRIDE == 0) {
            check(row);
        }
    }

    private void check(Row row) {
        Cell label = row.cell(column);
        if (first.next == null && tellsApart(label)) {
            Course last = first;
            for (DateOrder reading : readings.subList(1, readings.size())) {
                last.next = first.under(reading);
                last = last.next;
            }
        }
        for (Course course = first; course != null; course = course.next) {
            course.see(row.number(), label, stamps);
        }
        if (!constants.isEmpty() && wentBack()) {
            stacked = constants.keySet().stream()
                    .filter(i -> !row.text(i).equals(constants.get(i)))
                    .findFirst()
                    .map(table.names()::get)
                    .orElse(null);
            constants = Map.of();
        }
    }

    private boolean tellsApart(Cell label) {
        double time = label.time(first.reading);
        for (int i = 1; i < readings.size(); i++) {
            if (Double.compare(time, label.time(readings.get(i))) != 0) {
                return true;
            }
        }
        return false;
    }

    private boolean wentBack() {
        for (Course course = first; course != null; course = course.next) {
            if (course.back > 0) {
                return likeliest().allMatch(likely -> likely.back > 0);
            }
        }
        return false;
    }

    private Stream<Course> likeliest() {
        long fewest = courses().mapToLong(course -> course.unread).min().orElseThrow();
        return courses().filter(course -> course.unread == fewest);
    }

    private Stream<Course> courses() {
        return Stream.iterate(first, Objects::nonNull, course -> course.next);
    }

    /** Returns a notice if the rows seen are out of order however they are read. */
    public @Nullable String notice() {
        if (!likeliest().allMatch(course -> course.dated || course.back > course.forward)) {
            return null;
        }
        return "The labels in column " + name() + " go back in time by row "
                + likeliest().mapToLong(course -> course.firstBack).max().orElseThrow()
                + (stacked == null
                        ? "."
                        : ", where column " + Names.quote(stacked)
                                + " has changed. If it names several streams, give it to --group-by.")
                + " Give --order sort to put the rows in order, --order newest-first to chart from the bottom up,"
                + " or --order oldest-first if the file's order is right.";
    }

    /** Warns if the column's first codes count down, as B-90, B-89 and B-88 do. That alone does not prove an order. */
    static void noticeCountdown(DataTable table, int column) {
        List<String> codes = table.firstRows().stream()
                .map(row -> row.text(column).strip())
                .takeWhile(
                        code -> code.length() <= LONGEST_CODE && code.matches(".*\\d") && new TextCell(code).isWords())
                .distinct()
                .toList();
        if (codes.size() >= FEWEST_COUNTED
                && IntStream.range(1, codes.size()).allMatch(i -> precedes(codes.get(i), codes.get(i - 1)))) {
            table.notice("The labels in column " + Names.quote(table.names().get(column))
                    + " count down, but the rows were charted from the top. Give --order newest-first to chart from"
                    + " the bottom up, or --order oldest-first if the file's order is right.");
        }
    }

    private static boolean precedes(String code, String other) {
        return code.replaceAll("\\d", "").equals(other.replaceAll("\\d", ""))
                && (code.length() == other.length() ? code.compareTo(other) < 0 : code.length() < other.length());
    }

    private String name() {
        return Names.quote(table.names().get(column));
    }
}
