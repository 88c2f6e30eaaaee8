package io.shiftwatch.app.analyze;

import io.shiftwatch.analysis.Series;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.app.output.ShellCommand;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.data.layout.MeasuredColumns;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.sample.SampleStream;
import io.shiftwatch.data.sample.StreamListener;
import io.shiftwatch.data.source.DataSource;
import io.shiftwatch.data.source.HeldBytes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads every series of a file into memory: one for each column of measurements and each key. */
final class SeriesReader {
    /** Each column is a pass over the data, and a pipe is held for those passes. */
    private static final long MOST_BYTES_READ = 2L << 30;

    private static final int MOST_PIPED = 256 << 20;
    private static final int MOST_SERIES = 100_000;

    /**
     * A series as it was read.
     *
     * @param flags the flags for files that read it again
     */
    record Read(Layout layout, @Nullable String key, FlagValues flags, Series series, List<String> warnings) {
        /** Returns what tells it from the file's other series. */
        String name() {
            return key == null ? layout.valueColumn() : key;
        }
    }

    private final DataSource source;
    private final long bytes;
    private final List<Read> all = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<String> notes = new ArrayList<>();
    private long values;

    SeriesReader(DataSource given) {
        if (given.isLive()) {
            byte[] held = hold(given);
            this.source = DataSource.ofStream(given.name(), new HeldBytes(given.name(), held));
            this.bytes = held.length;
        } else {
            this.source = given;
            this.bytes = given.regularFile() == null ? 0 : new File(given.name()).length();
        }
    }

    private static byte[] hold(DataSource pipe) {
        try (InputStream in = pipe.open()) {
            byte[] held = in.readNBytes(MOST_PIPED + 1);
            if (held.length > MOST_PIPED) {
                throw tooLarge(pipe.name() + " has more than " + (MOST_PIPED >> 20) + " MB");
            }
            return held;
        } catch (IOException unreadable) {
            throw DataSource.unreadable(pipe.name(), unreadable);
        }
    }

    private static ShiftwatchException tooLarge(String what) {
        return ShiftwatchException.badInput(
                what
                        + ", which is the limit of analyze. Give it a part, or one --column; or use monitor, which takes any length.");
    }

    /** Returns the series in the file's order. A column or key that is bad input is left out with a warning, unless all are. */
    List<Read> read(FlagValues typed) {
        MeasuredColumns columns = MeasuredColumns.find(source, DataOptions.of(typed));
        FlagValues flags = subgrouped(typed, columns);
        if (columns.values().size() * bytes > MOST_BYTES_READ) {
            throw tooLarge(source.name() + " would be read once for each of "
                    + columns.values().size() + " columns, more than " + (MOST_BYTES_READ >> 30) + " GB in all");
        }
        if (!columns.passedOver().isEmpty()) {
            notes.add("Passed over, as labels or flags: " + Names.list(columns.passedOver())
                    + ". Name one with --column to take it.");
        }
        if (columns.values().size() > 1
                && columns.values().stream()
                                .map(name -> name.replaceFirst("\\d+$", "#"))
                                .distinct()
                                .count()
                        == 1) {
            notes.add("If each row is a subgroup, give "
                    + ShellCommand.of(List.of("--column", String.join(",", columns.values()))) + ".");
        }
        if (columns.values().size() < 2) {
            pass(flags.with(
                    DataFlags.COLUMN, columns.values().isEmpty() ? flags.list(DataFlags.COLUMN) : columns.values()));
            return all;
        }
        for (String column : columns.values()) {
            try {
                pass(flags.with(DataFlags.COLUMN, List.of(column)));
            } catch (ShiftwatchException refusal) {
                leaveOut(column, refusal);
            }
        }
        return all;
    }

    private FlagValues subgrouped(FlagValues flags, MeasuredColumns columns) {
        String labels = columns.repeated();
        if (labels == null) {
            return flags;
        }
        String shared = "Rows that share a value of " + Names.quote(labels) + " were taken ";
        if (!columns.numbersSamples()) {
            notes.add(
                    shared + "one by one. For subgroups, give " + ShellCommand.of(List.of("--subgroup", labels)) + ".");
            return flags;
        }
        notes.add(shared + "as subgroups. To take them one by one, give --subgroup-size 1.");
        return flags.with(DataFlags.SUBGROUP, labels);
    }

    private void leaveOut(String name, ShiftwatchException refusal) {
        refusal.rethrowUnlessBadInput();
        if (values > Series.MOST_VALUES || all.size() > MOST_SERIES) {
            throw refusal;
        }
        warnings.add(Names.quote(name) + " is left out: " + refusal.getMessage());
    }

    private void pass(FlagValues flags) {
        try (SampleReader reader = SampleReader.open(source, DataOptions.of(flags))) {
            Pass pass = new Pass(reader);
            try {
                reader.listen(pass);
                for (SampleBuffer sample = reader.next(); sample != null; sample = reader.next()) {
                    pass.take(sample);
                }
            } catch (ShiftwatchException refusal) {
                throw reader.withSheet(refusal);
            }
            for (SampleStream rows : pass.streams) {
                if (!pass.failed.get(rows.number())) {
                    all.add(new Read(
                            reader.layout(),
                            rows.key(),
                            flags,
                            pass.builders.get(rows.number()).build(),
                            rows.key() == null ? List.of() : rows.warnings()));
                }
            }
            warnings.addAll(reader.warnings());
        }
    }

    /** One reading of the data, for one column. */
    private final class Pass implements StreamListener {
        final List<SampleStream> streams = new ArrayList<>();
        final List<Series.Builder> builders = new ArrayList<>();
        final BitSet failed = new BitSet();
        private final SampleReader reader;
        private final boolean exposed;

        Pass(SampleReader reader) {
            this.reader = reader;
            this.exposed = reader.layout().exposureColumn().isPresent();
        }

        @Override
        public void found(SampleStream rows) {
            if (all.size() + streams.size() >= MOST_SERIES) {
                throw ShiftwatchException.badInput(
                        "There are more than " + MOST_SERIES
                                + " series, which is the limit of analyze. Check that --group-by names the right column, or use monitor.");
            }
            streams.add(rows);
            builders.add(Series.builder().timedBy(label -> {
                OptionalLong millis = rows.instantOf(label);
                return millis.isPresent() ? (double) millis.getAsLong() / 1000 : Double.NaN;
            }));
        }

        @Override
        public void refused(SampleStream rows, ShiftwatchException refusal) {
            String key = rows.key();
            if (key == null) {
                throw refusal;
            }
            leaveOut(key, refusal);
            failed.set(rows.number());
            rows.stop();
        }

        void take(SampleBuffer sample) {
            values += sample.count();
            if (values > Series.MOST_VALUES) {
                throw tooLarge(source.name() + " has more than " + Series.MOST_VALUES + " values");
            }
            Series.Builder builder = builders.get(sample.stream()).skip(sample.gapsBefore());
            try {
                if (exposed) {
                    builder.addCount(sample.label(), sample.value(), sample.exposure());
                } else {
                    builder.add(sample.label(), Arrays.copyOf(sample.values(), sample.count()));
                }
            } catch (ShiftwatchException refusal) {
                refusal.rethrowUnlessBadInput();
                refused(
                        streams.get(sample.stream()),
                        ShiftwatchException.badInput(
                                reader.place(sample.row()) + ": " + refusal.getMessage(), refusal));
            }
        }
    }

    /** Returns what was decided about the columns and rows, in whole sentences. */
    List<String> notes() {
        return notes;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
