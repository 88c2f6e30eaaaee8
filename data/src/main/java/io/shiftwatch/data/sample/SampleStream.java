package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.DateText;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.layout.ColumnRoles;
import io.shiftwatch.data.layout.LabelCalendar;
import io.shiftwatch.data.layout.OrderTracker;
import io.shiftwatch.data.option.ReadLimits;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One stream's share of a table: all the rows, or those of one key. It gathers them into samples: a row each, a fixed
 * number of rows each, or the neighbours that name the same subgroup. There may be very many, so its parts come late.
 */
public final class SampleStream {
    private static final int NAMES_REMEMBERED = 1000;
    private static final int NAMES_REMEMBERED_PER_KEY = 16;

    private final TableRows rules;
    private final RowSink released;
    private final @Nullable String key;
    private final int number;
    private final @Nullable OrderTracker order;
    private @Nullable AbsentPeriods periods;
    private @Nullable RowSink filter;

    /** The unit of its values, from the first of them on. */
    private @Nullable String unit;

    private @Nullable String series;
    private @Nullable String mixedSeries;

    private boolean timed;
    private long absent;
    private long filled;
    private @Nullable GapCounter gaps;
    private @Nullable Subgroup subgroup;
    private @Nullable SampleBuffer current;
    private long missed;
    private boolean stopped;

    /** The subgroup being gathered, and what is remembered of earlier ones. */
    private static final class Subgroup {
        final SampleBuffer sample = new SampleBuffer(0);
        final long[] recent;
        long named;
        String name = "";
        int rows;

        @Nullable
        String repeated;

        @Nullable
        String shortEnd;

        Subgroup(int remembered) {
            this.recent = new long[remembered];
        }

        boolean comesAgain(String next) {
            long print = 1;
            for (int i = 0; i < next.length(); i++) {
                print = (print + next.charAt(i)) * 0x9e3779b97f4a7c15L;
            }
            int held = (int) Math.min(named, recent.length);
            for (int i = 0; i < held; i++) {
                if (recent[i] == print) {
                    return true;
                }
            }
            recent[(int) (named++ % recent.length)] = print;
            return false;
        }
    }

    /** Takes, as {@code released}, where a filter puts the rows that it lets through. */
    SampleStream(TableRows rules, RowSink released, @Nullable String key, int number) {
        this.rules = rules;
        this.released = released;
        this.key = key;
        this.number = number;
        this.order = rules.orderTracker();
        if (!rules.isKeyed() || rules.counts || rules.options.fillsZeros()) {
            followPeriods(rules.options.fillsZeros());
        }
    }

    /** Returns its key, or null if the table is one stream. */
    public @Nullable String key() {
        return key;
    }

    /** Returns its place among the table's streams, from 0, in the order of their first rows. */
    public int number() {
        return number;
    }

    /** Returns the row of its current sample, as an editor counts it. That sample is the one just taken from the reader. */
    public long row() {
        return current == null ? 0 : current.row;
    }

    /** Returns how many of its samples are missing just before the current one. A subgroup with a value is not missing. */
    public long gapsBefore() {
        return current == null ? 0 : current.gapsBefore;
    }

    /** Returns the milliseconds since 1970 of one of its labels on its own clock, if that is a date with its year. */
    public OptionalLong instantOf(@Nullable String label) {
        return label == null
                ? OptionalLong.empty()
                : DateText.localMillis(label, rules.layout.dialect().dates());
    }

    void setCurrent(SampleBuffer sample) {
        // Not set afresh: a write on every row slows the thread that reads the memory beside it.
        if (current != sample) {
            current = sample;
        }
    }

    /** Counts a sample as missing, or else tells it how many were. Returns whether it is present. */
    private boolean complete(SampleBuffer sample, boolean present) {
        sample.gapsBefore = missed;
        if (!present) {
            missed++;
        } else if (missed > 0) {
            missed = 0;
        }
        return present;
    }

    /** Makes samples from the rows that a filter passes on. It may drop some, hold some back or put others first. */
    public void filter(UnaryOperator<RowSink> before) {
        filter = before.apply(released);
    }

    /** Learns that a model places its samples by their times, so that no notice says otherwise. */
    public void markPlacedByTime() {
        timed = true;
    }

    /** Tells it the label that its earlier parts ended with, so that the periods absent since are known. */
    public void continueAfter(String label) {
        if (periods != null && rules.columns.time() == rules.columns.order()) {
            periods.continueAfter(label);
        }
    }

    private void followPeriods(boolean exact) {
        LabelCalendar calendar = rules.layout.calendar();
        periods = calendar == null || rules.rowsEach() != 1
                ? null
                : new AbsentPeriods(calendar, rules.columns.order(), exact);
    }

    /** Looks at a row of the file. Returns it, or a zero that is due before it; then it must be given again. */
    Row arrive(Row row) {
        if (filled == 0) {
            checkSeries(row);
            long before = periods == null ? 0 : periods.see(row);
            if (before == 0) {
                return row;
            }

            absent = rules.options.fillsZeros() ? before : 0;
            if (absent > ReadLimits.FILLED) {
                throw ShiftwatchException.badInput(
                        rules.table.place(row, rules.columns.order()) + " comes after more than " + ReadLimits.FILLED
                                + " absent periods, which is the limit. Correct it, or see --every.");
            }
        }
        if (filled == absent || periods == null) {
            filled = 0;
            return row;
        }
        return rules.zero(periods.label(++filled), row);
    }

    private void checkSeries(Row row) {
        int column = rules.columns.series();
        if (column == ColumnRoles.NONE || mixedSeries != null) {
            return;
        }
        if (series != null && !series.equals(row.text(column))) {
            mixedSeries = "Another series begins at row " + row.number() + ", " + Names.quote(row.text(column))
                    + ", but all were charted as one stream. Give --group-by "
                    + rules.table.names().get(column) + ".";
        }
        series = row.text(column);
    }

    /** Passes over its further rows. */
    public void stop() {
        stopped = true;
    }

    boolean isStopped() {
        return stopped;
    }

    /** Hands a row to the filter, or returns false if there is none. */
    boolean filters(Row row) {
        if (filter == null) {
            return false;
        }
        if (order != null) {
            order.see(row);
        }
        filter.take(rules.reduce(row, column -> amount(row, column)));
        return true;
    }

    void endFilter() {
        if (filter != null) {
            filter.end();
        }
    }

    /** Tells whether the row names a new subgroup. A blank continues the one above, as merged cells do. */
    boolean endsBefore(Row row) {
        if (subgroup == null || subgroup.rows == 0 || rules.rowsEach() != 0) {
            return false;
        }
        String name = row.text(rules.columns.subgroup()).strip();
        return !name.isEmpty() && !name.equals(subgroup.name);
    }

    /** Takes a row, and tells whether it completed a sample, which is then in {@code into}. */
    boolean take(Row row, SampleBuffer into) {
        if (rules.rowsEach() == 1) {
            begin(row, into);
            addValues(row, into);
            return complete(into, into.count > 0 && addCovariates(row, into));
        }
        if (subgroup == null) {
            subgroup =
                    new Subgroup(rules.rowsEach() != 0 ? 0 : key == null ? NAMES_REMEMBERED : NAMES_REMEMBERED_PER_KEY);
        }
        Subgroup open = subgroup;
        // A gap keeps its place, so that it does not move every later row into the wrong subgroup.
        if (open.rows++ == 0) {
            begin(row, open.sample);
            name(row, open);
        }
        addValues(row, open.sample);
        return open.rows == rules.rowsEach() && close(into);
    }

    /** Ends the open subgroup, and tells whether it has a value. If so, it is in {@code into}. */
    boolean close(SampleBuffer into) {
        if (subgroup == null || subgroup.rows == 0) {
            return false;
        }
        if (subgroup.rows < rules.rowsEach()) {
            subgroup.shortEnd = "The last subgroup has " + subgroup.rows + " of its " + rules.rowsEach() + " rows.";
        }
        subgroup.rows = 0;
        into.set(subgroup.sample);
        return complete(into, into.count > 0);
    }

    private void begin(Row row, SampleBuffer sample) {
        if (order != null && filter == null) {
            order.see(row);
        }
        sample.count = 0;
        sample.row = row.number();
        sample.stream = number;
        sample.label = rules.columns.time() == ColumnRoles.NONE ? null : row.text(rules.columns.time());
    }

    private void name(Row first, Subgroup open) {
        int column = rules.columns.subgroup();
        if (column == ColumnRoles.NONE) {
            return;
        }
        open.name = first.text(column).strip();
        if (open.name.isEmpty()) {
            throw ShiftwatchException.badInput(
                    rules.table.place(first, column) + " is blank. The first row must name its subgroup.");
        }
        if (open.repeated == null && open.comesAgain(open.name)) {
            open.repeated = "Subgroup " + Names.quote(open.name) + " comes again at row " + first.number()
                    + ", and is a new sample there: only neighbouring rows are joined. Sort the rows if that is wrong.";
        }
    }

    private void addValues(Row row, SampleBuffer sample) {
        for (int column : rules.values) {
            double value = read(row, column);
            if (!Double.isNaN(value)) {
                sample.add(value);
            }
        }
        if (sample.count > ReadLimits.SUBGROUP) {
            throw ShiftwatchException.badInput(rules.table.name() + ", row " + sample.row
                    + " begins a subgroup of more than " + ReadLimits.SUBGROUP
                    + " values, which is the limit. Check --subgroup and --subgroup-size.");
        }
    }

    private boolean addCovariates(Row row, SampleBuffer sample) {
        int exposure = rules.columns.exposure();
        if (exposure != ColumnRoles.NONE) {
            sample.exposure = read(row, exposure);
            if (sample.exposure <= 0) {
                throw ShiftwatchException.badInput(rules.table.place(row, exposure)
                        + ": an exposure must be above 0. Correct it, or leave it blank to skip the row.");
            }
        }
        boolean whole = !Double.isNaN(sample.exposure);
        for (int i = 0; i < rules.exogenous.length; i++) {
            sample.exogenous[i] = read(row, rules.exogenous[i]);
            whole &= !Double.isNaN(sample.exogenous[i]);
        }
        return whole;
    }

    /** Returns a cell's finite number, or NaN for a gap. */
    private double read(Row row, int column) {
        double value = filter == null ? amount(row, column) : row.cell(column).value();
        if (Double.isNaN(value)) {
            if (gaps == null) {
                gaps = new GapCounter();
            }
            gaps.add(row.number(), rules.table.names().get(column));
        }
        return value;
    }

    private double amount(Row row, int column) {
        if (key == null || column != rules.values[0]) {
            return rules.units.read(
                    row,
                    column,
                    key != null && unit != null && rules.columns.values().contains(column)
                            ? unit
                            : rules.units.of(column));
        }
        if (unit == null && !Double.isNaN(row.cell(column).value())) {
            unit = rules.units.ofStream(row.cell(column), column);
        }
        return rules.units.read(row, column, unit == null ? "" : unit);
    }

    /** Returns the number of gaps so far. */
    public long gaps() {
        return gaps == null ? 0 : gaps.count();
    }

    /** Returns notices about its rows so far, in whole sentences. */
    public List<String> warnings() {
        return Stream.of(
                        gaps == null ? null : gaps.notice(),
                        mixedSeries != null || order == null ? mixedSeries : order.notice(),
                        periods == null ? null : periods.notice(rules.options.fillsZeros(), rules.counts, timed),
                        subgroup == null ? null : subgroup.repeated,
                        subgroup == null ? null : subgroup.shortEnd)
                .filter(Objects::nonNull)
                .toList();
    }
}
