package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.layout.DataTable;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.data.layout.LayoutFinder;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.source.DataSource;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The samples of a file, read once and in order. Gaps are counted and passed over. */
public final class SampleReader implements AutoCloseable {
    private final String name;
    private final DataTable table;
    private final Layout layout;
    private final TableRows rules;
    private final RowDealer reader;
    private final SampleBuffer current;
    private final Queue<SampleBuffer> ahead = new ArrayDeque<>();

    private @Nullable BackgroundReader background;

    private SampleReader(DataTable table, Layout layout, DataOptions options) {
        this.name = table.name();
        this.table = table;
        this.layout = layout;
        this.rules = new TableRows(table, layout, options);
        this.reader = new RowDealer(rules);
        this.current = new SampleBuffer(layout.roles().exogenous().size());
    }

    /** Opens the data, finding the value and time columns where they are not named. Unless grouped, it has a sample. */
    public static SampleReader open(DataSource source, DataOptions options) {
        return open(source, options, null);
    }

    /**
     * Opens one part of a stream, to be {@linkplain SampleStream#filter filtered}. A few rows may not show which column is which, so
     * the {@link #layout()} of the earlier parts, if there were any, names those that the options do not.
     */
    public static SampleReader openPart(DataSource source, DataOptions options, Map<String, String> earlier) {
        return open(source, LayoutFinder.continuing(options, earlier), earlier);
    }

    private static SampleReader open(DataSource source, DataOptions options, @Nullable Map<String, String> earlier) {
        DataTable table = DataTable.open(source, options);
        SampleReader series = null;
        try {
            if ((earlier == null || earlier.isEmpty()) && table.peek(0) == null) {
                throw ShiftwatchException.badInput(
                        table.name() + " has a header but no data. It needs a row for each sample.");
            }
            series = new SampleReader(table, LayoutFinder.find(table, options, earlier), options);
            if (earlier == null && !options.isGrouped() && series.readAhead(1) == 0) {
                throw ShiftwatchException.badInput(table.name() + " has only gaps in column "
                        + Names.quote(series.layout.valueColumn()) + ". Choose another with --column."
                        + (table.traits().name().equals("workbook")
                                ? " If it holds formulas, recalculate the workbook and save it."
                                : ""));
            }
            return series;
        } catch (RuntimeException refusal) {
            if (series == null) {
                table.close();
            } else {
                series.close();
            }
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
        try (BackgroundReader started = new BackgroundReader(reader::read, current.exogenous.length)) {
            background = started;
            started.forEach(reader::deliver, action);
        } finally {
            background = null;
        }
    }

    /** For a {@linkplain SampleStream#filter filter} to call: waits until whoever takes the samples is done with all so far. */
    public void awaitTaker() {
        if (background != null) {
            background.awaitAction();
        }
    }

    /** Returns notices about the rows read so far, in whole sentences. Those about one key are its lane's. */
    public List<String> warnings() {
        return Stream.of(
                        table.notices(),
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
        rules.close();
    }
}
