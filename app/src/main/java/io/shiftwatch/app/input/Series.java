package io.shiftwatch.app.input;

import io.shiftwatch.api.ShiftwatchException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The samples of a file, read once and in order. Gaps are counted and passed over. */
public final class Series implements AutoCloseable {
    private final String name;
    private final Table table;
    private final Columns columns;
    private final SampleRules rules;
    private final SampleReader reader;
    private final List<String> notices;
    private final Sample current;
    private final Queue<Sample> ahead = new ArrayDeque<>();

    private Series(Table table, DataOptions options, Dialect dialect, List<String> notices) {
        this.name = table.name();
        this.table = table;
        this.notices = notices;
        this.columns = Columns.choose(name, table, options);
        this.rules = new SampleRules(table, columns, options, dialect);
        if (rules.rowsEach() == 1) {
            MixedStreams.notice(table, columns);
        }
        this.reader = new SampleReader(rules);
        this.current = new Sample(columns.exogenous().size());
    }

    /** Opens the data, finding the value and time columns where they are not named. Unless grouped, it has a sample. */
    public static Series open(DataSource source, DataOptions options) {
        return open(source, options, true, !options.isGrouped());
    }

    /**
     * Opens one part of a stream, to be {@linkplain Lane#filter filtered}. A few rows may not show which column is which, so
     * the {@link #layout()} of the earlier parts, if there were any, names those that the options do not.
     */
    public static Series openPart(DataSource source, DataOptions options, Map<String, String> earlier) {
        if (options.column == null) {
            options.column = earlier.get("column");
        }
        if (options.time == null && options.subgroup == null) {
            options.time = earlier.get("time");
        }
        return open(source, options, earlier.isEmpty(), false);
    }

    private static Series open(DataSource source, DataOptions options, boolean needsRow, boolean needsSample) {
        options.check();
        Dialect dialect = Dialect.of(options);
        List<String> notices = new ArrayList<>();
        RowSource rows = source.open(options, dialect, notices);
        Table table = null;
        try {
            String name = source.name();
            table = new Table(name, rows, dialect.header(), options.names(), notices);
            if (needsRow && table.peek(0) == null) {
                throw ShiftwatchException.badInput(name + " has a header but no data. It needs a row for each sample.");
            }
            Series series = new Series(table, options, dialect, notices);
            if (needsSample && series.readAhead(1) == 0) {
                throw ShiftwatchException.badInput(name + " has only gaps in column "
                        + Cells.quote(series.valueColumn()) + ". Choose another with --column."
                        + (table.delimiter() == 0
                                ? " If it holds formulas, recalculate the workbook and save it."
                                : ""));
            }
            return series;
        } catch (RuntimeException refusal) {
            if (table == null) {
                rows.close();
                throw refusal;
            }
            table.close();
            throw refusal instanceof ShiftwatchException worded ? table.withChoice(table.withHint(worded)) : refusal;
        }
    }

    /** Returns the name of the values' column, or the names with commas between them. */
    public String valueColumn() {
        return String.join(",", names(columns.values()));
    }

    /** Returns the name of the labels' column, if there is one. */
    public Optional<String> timeColumn() {
        return nameOf(columns.time());
    }

    /** Returns the name of the exposures' column, if there is one. */
    public Optional<String> exposureColumn() {
        return nameOf(columns.exposure());
    }

    /** Returns the names of the explanatory columns. */
    public List<String> exogenousColumns() {
        return names(columns.exogenous());
    }

    /** Tells whether the samples are subgroups, though some may hold one value. */
    public boolean hasSubgroups() {
        return rules.makesSubgroups();
    }

    /** Returns the number of rows that make a sample, or 0 if a column names the subgroups. */
    public int rowsEach() {
        return rules.rowsEach();
    }

    /** Returns the length of every row's {@link Entry#numbers()}. */
    public int numbersEach() {
        return rules.decimals.columns().size();
    }

    /** Returns how rows become samples, as the names and values of the options that would say so. */
    public Map<String, String> layout() {
        Map<String, String> layout = new TreeMap<>(Map.of("column", valueColumn()));
        timeColumn().ifPresent(column -> layout.put("time", column));
        exposureColumn().ifPresent(column -> layout.put("exposure", column));
        nameOf(columns.subgroup()).ifPresent(column -> layout.put("subgroup", column));
        keyColumn().ifPresent(column -> layout.put("group-by", column));
        if (rowsEach() > 1) {
            layout.put("subgroup-size", Integer.toString(rowsEach()));
        }
        if (!columns.exogenous().isEmpty()) {
            layout.put("exogenous", String.join(",", exogenousColumns()));
        }
        return layout;
    }

    /** Returns the name of the keys' column, if the data are grouped. */
    public Optional<String> keyColumn() {
        return nameOf(columns.key());
    }

    /** Returns the one stream of data that are not grouped. */
    public Lane lane() {
        return reader.first();
    }

    /** Names who hears of the streams of grouped data. Call it before the first sample is read. */
    public void tell(Keys keys) {
        reader.tell(keys);
    }

    private Optional<String> nameOf(int column) {
        return column == Columns.NONE
                ? Optional.empty()
                : Optional.of(table.names().get(column));
    }

    private List<String> names(List<Integer> indices) {
        return indices.stream().map(table.names()::get).toList();
    }

    /** Counts the samples still to come, up to {@code most}, and holds them for {@link #next}. */
    public int readAhead(int most) {
        while (ahead.size() < most) {
            Sample sample = new Sample(current.exogenous.length);
            if (!reader.read(sample)) {
                break;
            }
            ahead.add(sample);
        }
        return ahead.size();
    }

    /** Takes the next sample, which is good until the next call, or returns null at the end. */
    public @Nullable Sample next() {
        if (!ahead.isEmpty()) {
            return ahead.remove();
        }
        return reader.read(current) ? current : null;
    }

    /**
     * Gives the rest to an action while a second thread reads ahead, so the source must not be live or grouped. Samples
     * and refusals come in the same order, but the action must not ask for {@link Lane#gaps()} or {@link #warnings()}.
     */
    public void readInBackground(Consumer<Sample> action) {
        while (!ahead.isEmpty()) {
            action.accept(ahead.remove());
        }
        try (BackgroundReader background = new BackgroundReader(reader::read, current.exogenous.length)) {
            background.forEach(action);
        }
    }

    /** Returns notices about the rows read so far, in whole sentences. Those about one key are its lane's. */
    public List<String> warnings() {
        return Stream.of(notices, rules.isKeyed() ? List.<String>of() : lane().warnings(), rules.warnings())
                .flatMap(List::stream)
                .toList();
    }

    /** Adds to a refusal which sheet of a workbook was read, if there was a choice. */
    public ShiftwatchException withSheet(ShiftwatchException refusal) {
        return table.withChoice(refusal);
    }

    /** Says where a value stands, to begin a message about it. */
    public String place(long row) {
        return name + ", row " + row + ", column " + Cells.quote(valueColumn());
    }

    @Override
    public void close() {
        table.close();
    }
}
