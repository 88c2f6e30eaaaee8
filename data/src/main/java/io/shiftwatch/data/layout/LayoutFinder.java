package io.shiftwatch.data.layout;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.flag.Flag;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.CellText;
import io.shiftwatch.data.cell.DateText;
import io.shiftwatch.data.cell.NumberText;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.cell.Units;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.option.DateOrder;
import io.shiftwatch.data.option.RowOrder;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides a table's {@link Layout}, looking at its first rows without taking any. */
public final class LayoutFinder {
    private static final int NONE = ColumnRoles.NONE;
    private static final int LABELS_ASKED = 200;

    /** The share of the steps that must be of one period, for the labels to have one. A count of 0 often has no row. */
    private static final double REGULAR = 0.8;

    private static final double REGULAR_COUNTS = 0.3;

    private final DataTable table;
    private final DataOptions options;
    private final ColumnRoles roles;

    private LayoutFinder(DataTable table, DataOptions options, boolean whole) {
        this.table = table;
        this.options = options;
        this.roles = new ColumnFinder(table, options).choose(whole);
    }

    /** Returns the options for a later part of a stream: what they leave open is as the earlier parts had it. */
    public static DataOptions continuing(DataOptions options, Map<String, String> earlier) {
        FlagValues flags = options.flags();
        for (Flag flag : List.of(DataFlags.COLUMN, DataFlags.TIME, DataFlags.UNIT, DataFlags.EVERY)) {
            String value = earlier.get(flag.name());
            if (value != null
                    && !flags.has(flag)
                    && !(flag.equals(DataFlags.TIME) && flags.has(DataFlags.SUBGROUP))
                    && !(flag.equals(DataFlags.COLUMN) && flags.has(DataFlags.VARIABLES))) {
                flags = flags.with(flag, value);
            }
        }
        return DataOptions.of(flags);
    }

    /**
     * Returns the layout.
     *
     * @param earlier null if the file is all there is; else the {@link Layout#columnFlags()} of the parts before it, if any
     */
    public static Layout find(DataTable table, DataOptions options, @Nullable Map<String, String> earlier) {
        Layout layout = new LayoutFinder(table, options, earlier == null).layout(earlier == null ? Map.of() : earlier);
        if (options.flags().isOn(DataFlags.SHOW_LAYOUT)) {
            layout.describe().forEach(table::notice);
        }
        return layout;
    }

    private Layout layout(Map<String, String> earlier) {
        boolean subgroups = roles.values().size() > 1 || options.rowsEach() != 1;
        if (subgroups && (options.hasExposure() || !roles.exogenous().isEmpty())) {
            throw ShiftwatchException.badInput((options.hasExposure() ? "--exposure" : "--exogenous")
                    + " needs one value in each sample. Name one --column, without --subgroup or --subgroup-size.");
        }
        if (options.fillsZeros() && (subgroups || roles.numeric().size() > 1)) {
            throw ShiftwatchException.badInput(
                    "--fill needs one count in each row, with no subgroup, exposure or explanatory variable. Leave it out, or add the rows.");
        }
        RowOrder order = order();
        if (options.rowsEach() == 1) {
            MixedStreams.notice(table, roles);
        }
        List<String> units = UnitFinder.find(
                table, roles, options.flags().text(DataFlags.UNIT).orElse(null));
        LabelCalendar calendar = calendar();
        Map<String, String> kept = new HashMap<>();
        if (Units.hasMultiples(units.get(0))) {
            kept.put(DataFlags.UNIT.name(), units.get(0));
        }
        if (calendar != null && (options.fillsZeros() || earlier.containsKey(DataFlags.EVERY.name()))) {
            kept.put(DataFlags.EVERY.name(), calendar.every().toString());
        }
        kept.keySet().removeIf(flag -> !earlier.isEmpty() && !earlier.containsKey(flag));
        Dialect dialect = new Dialect(table.traits().name(), table.traits().delimiter(), decimal(), dateOrder());
        return new Layout(
                table.names(),
                roles,
                options.rowsEach(),
                table.headerRow(),
                dialect,
                order,
                units,
                calendar,
                table.passedOver(),
                kept);
    }

    /** The first number with a mark decides, if it can be read in only one way. */
    private char decimal() {
        return options.decimal() != 0
                ? options.decimal()
                : table.firstRows().stream()
                        .flatMap(row -> roles.numeric().stream().map(row::cell))
                        .filter(cell ->
                                cell instanceof TextCell && !table.missing().has(cell.text()))
                        .map(cell -> Dialect.numeralOf(cell.text()))
                        .filter(numeral ->
                                (numeral.contains(".") || numeral.contains(",")) && NumberText.isNumber(numeral))
                        .findFirst()
                        .map(Dialect::markShown)
                        .orElse('\0');
    }

    /** Takes the reading in which most labels are dates, and then that in which they lie closest together. */
    private DateOrder dateOrder() {
        DateOrder given = options.dateOrder();
        if (given != null
                || roles.order() == NONE
                || DateText.startsWithYear(table.firstEntry(roles.order()).text())
                || !table.firstEntry(roles.order()).isDate()) {
            return given == null ? DateOrder.YMD : given;
        }
        List<Cell> labels = table.survey().stream()
                .map(row -> row.cell(roles.order()))
                .distinct()
                .limit(LABELS_ASKED)
                .toList();
        Map<DateOrder, DoubleSummaryStatistics> times = new EnumMap<>(DateOrder.class);
        for (DateOrder reading : DateOrder.values()) {
            times.put(
                    reading,
                    labels.stream()
                            .mapToDouble(label -> label.time(reading))
                            .filter(Double::isFinite)
                            .summaryStatistics());
        }
        return Collections.min(
                        times.entrySet(),
                        Map.Entry.comparingByValue(
                                Comparator.comparingLong((DoubleSummaryStatistics all) -> -all.getCount())
                                        .thenComparingDouble(all -> all.getMax() - all.getMin())))
                .getKey();
    }

    private RowOrder order() {
        if (options.order() == RowOrder.SORT && roles.order() == NONE) {
            throw ShiftwatchException.badInput(
                    table.name() + " has no labels to sort by. Name their column with --time.");
        }
        if (options.order() != RowOrder.AUTO || roles.order() == NONE) {
            return options.order() == RowOrder.AUTO ? RowOrder.OLDEST_FIRST : options.order();
        }
        // Only the first stream's rows are asked: from one to the next, time may well step back.
        int stream = roles.key() != NONE ? roles.key() : roles.series();
        Row top = stream == NONE ? null : table.peek(0);
        if (new OrderTracker(table, roles, options.dateOrder(), false)
                .startsNewestFirst(row ->
                        top == null || CellText.trim(row.text(stream)).equals(CellText.trim(top.text(stream))))) {
            table.notice("The labels in column " + Names.quote(table.names().get(roles.order()))
                    + " run newest first, so the rows were charted from the bottom up."
                    + " To keep the file's order, give --order oldest-first.");
            return RowOrder.NEWEST_FIRST;
        }
        if (roles.key() == NONE) {
            OrderTracker.noticeCountdown(table, roles.order());
        }
        return RowOrder.OLDEST_FIRST;
    }

    private @Nullable LabelCalendar calendar() {
        boolean asked = options.fillsZeros() || options.every() != null;
        LabelCalendar calendar = null;
        if (roles.order() != NONE && (asked || options.rowsEach() == 1)) {
            List<Cell> labels = (asked || roles.key() != NONE ? table.survey() : table.survey(LABELS_ASKED))
                    .stream()
                            .map(row -> row.cell(roles.order()))
                            .filter(Cell::hasDigit)
                            .distinct()
                            .limit(asked ? Long.MAX_VALUE : LABELS_ASKED)
                            .toList();
            if (labels.isEmpty() && options.every() != null && table.survey().isEmpty()) {
                return new LabelCalendar(LabelCalendar.Form.DATE, DateOrder.YMD, options.every());
            }
            calendar = CalendarFinder.find(
                    labels,
                    table.names().get(roles.order()),
                    options,
                    asked ? 0 : holdsCounts(table, roles) ? REGULAR_COUNTS : REGULAR);
        }
        if (calendar == null && asked && !table.survey().isEmpty()) {
            throw ShiftwatchException.badInput(table.name()
                    + (roles.order() == NONE || options.every() != null
                            ? " has no dates or numbers as labels, so its periods are not known. Name their column with --time."
                            : " has labels that show no regular period. Give it with --every, such as --every day."));
        }
        return calendar;
    }

    /** Tells whether the first rows each have one whole number that is not negative, and nothing else to read. */
    public static boolean holdsCounts(DataTable table, ColumnRoles roles) {
        return roles.numeric().size() == 1
                && table.firstRows().stream()
                        .map(row -> row.cell(roles.values().get(0)))
                        .allMatch(cell -> cell.isGap()
                                || (cell instanceof TextCell
                                        ? NumberText.plainDecimal(cell.text().strip(), '\uffff') >= 0
                                        : cell.value() >= 0 && cell.value() % 1 == 0));
    }
}
