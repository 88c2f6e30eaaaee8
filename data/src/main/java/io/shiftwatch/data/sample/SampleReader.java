package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.data.layout.ColumnRoles;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.source.DataSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The samples of a file, read once and in order. Gaps are counted and passed over. */
public final class SampleReader implements AutoCloseable {
    private final String name;
    private final Table table;
    private final Layout layout;
    private final ColumnRoles columns;
    private final SampleRules rules;
    private final RowDealer reader;
    private final List<String> notices;
    private final SampleBuffer current;
    private final Queue<SampleBuffer> ahead = new ArrayDeque<>();

    private SampleReader(Table table, DataOptions options, List<String> notices) {
        this.name = table.name();
        this.table = table;
        this.notices = notices;
        this.columns = ColumnFinder.choose(name, table, options);
        this.layout = new Layout(table.names(), columns, options.rowsEach());
        this.rules = new SampleRules(table, columns, options);
        if (rules.rowsEach() == 1) {
            MixedStreams.notice(table, columns);
        }
        this.reader = new RowDealer(rules);
        this.current = new SampleBuffer(columns.exogenous().size());
    }

    /** Opens the data, finding the value and time columns where they are not named. Unless grouped, it has a sample. */
    public static SampleReader open(DataSource source, DataOptions options) {
        return open(source, options, true, !options.isGrouped());
    }

    /**
     * Opens one part of a stream, to be {@linkplain SampleStream#filter filtered}. A few rows may not show which column is which, so
     * the {@link #layout()} of the earlier parts, if there were any, names those that the options do not.
     */
    public static SampleReader openPart(DataSource source, DataOptions options, Map<String, String> earlier) {
        FlagValues flags = options.flags();
        if (!flags.has(DataFlags.COLUMN) && earlier.containsKey("column")) {
            flags = flags.with(DataFlags.COLUMN, earlier.get("column"));
        }
        if (!flags.has(DataFlags.TIME) && !flags.has(DataFlags.SUBGROUP) && earlier.containsKey("time")) {
            flags = flags.with(DataFlags.TIME, earlier.get("time"));
        }
        return open(source, DataOptions.of(flags), earlier.isEmpty(), false);
    }

    private static SampleReader open(DataSource source, DataOptions options, boolean needsRow, boolean needsSample) {
        List<String> notices = new ArrayList<>();
        RowSource rows = new FormatFinder(source).open(options, notices);
        Table table = null;
        try {
            String name = source.name();
            table = new Table(name, rows, options.header(), options.names(), notices);
            if (needsRow && table.peek(0) == null) {
                throw ShiftwatchException.badInput(name + " has a header but no data. It needs a row for each sample.");
            }
            SampleReader series = new SampleReader(table, options, notices);
            if (needsSample && series.readAhead(1) == 0) {
                throw ShiftwatchException.badInput(name + " has only gaps in column "
                        + Names.quote(series.layout.valueColumn()) + ". Choose another with --column."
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

    /** Returns what the rows and columns were taken to mean. */
    public Layout layout() {
        return layout;
    }

    /**
     * Names who hears of the streams. The one stream of data that are not grouped is announced at once, and the others
     * each before its first sample. Call it before a sample is taken.
     */
    public void listen(StreamListener listener) {
        reader.tell(listener);
    }

    /** Counts the samples still to come, up to {@code most}, and holds them for {@link #next}. */
    public int readAhead(int most) {
        while (ahead.size() < most) {
            SampleBuffer sample = new SampleBuffer(current.exogenous.length);
            if (!reader.read(sample)) {
                break;
            }
            ahead.add(sample);
        }
        return ahead.size();
    }

    /** Takes the next sample, which is good until the next call, or returns null at the end. */
    public @Nullable SampleBuffer next() {
        if (!ahead.isEmpty()) {
            return reader.deliver(ahead.remove());
        }
        return reader.read(current) ? reader.deliver(current) : null;
    }

    /**
     * Gives the rest to an action while a second thread reads ahead, so the source must not be live or grouped. Samples
     * and refusals come in the same order, but the action must not ask for {@link SampleStream#gaps()} or {@link #warnings()}.
     */
    public void readInBackground(Consumer<SampleBuffer> action) {
        while (!ahead.isEmpty()) {
            action.accept(reader.deliver(ahead.remove()));
        }
        try (BackgroundReader background = new BackgroundReader(reader::read, current.exogenous.length)) {
            background.forEach(sample -> action.accept(reader.deliver(sample)));
        }
    }

    /** Returns notices about the rows read so far, in whole sentences. Those about one key are its lane's. */
    public List<String> warnings() {
        return Stream.of(
                        notices,
                        rules.isKeyed() ? List.<String>of() : reader.first().warnings(),
                        rules.warnings())
                .flatMap(List::stream)
                .toList();
    }

    /** Adds to a refusal which sheet of a workbook was read, if there was a choice. */
    public ShiftwatchException withSheet(ShiftwatchException refusal) {
        return table.withChoice(refusal);
    }

    /** Says where a value stands, to begin a message about it. */
    public String place(long row) {
        return name + ", row " + row + ", column " + Names.quote(layout.valueColumn());
    }

    @Override
    public void close() {
        table.close();
    }
}
