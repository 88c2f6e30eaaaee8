package io.shiftwatch.flink.job;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.KeyedRow;
import io.shiftwatch.data.sample.RowReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file's rows as the data module reads them, with the order of its dates settled. */
final class OpenedFile implements AutoCloseable {
    private static final int ROWS_TRIED = 200;

    /** How release 1.0 of the job reads every file. What it could read must still be read. */
    private static final FlagValues PLAIN = FlagValues.NONE
            .with(DataFlags.DELIMITER, "comma")
            .with(DataFlags.DECIMAL, "point")
            .with(DataFlags.HEADER, "1");

    private final RowReader reader;
    private final Deque<KeyedRow> top = new ArrayDeque<>();
    private final List<String> notices = new ArrayList<>();
    private FlagValues flags;
    private @Nullable ShiftwatchException broken;

    private OpenedFile(InputFile file, FlagValues flags) {
        this.flags = flags;
        this.reader = RowReader.open(file.source(), DataOptions.of(flags));
        try {
            Stream.generate(reader::next)
                    .limit(ROWS_TRIED)
                    .takeWhile(Objects::nonNull)
                    .forEachOrdered(top::add);
        } catch (ShiftwatchException refusal) {
            broken = refusal;
        }
    }

    static OpenedFile open(InputFile file, FlagValues flags) {
        OpenedFile opened = asFoundOrPlain(file, flags);
        try {
            if (!flags.has(DataFlags.DATE_ORDER)
                    && opened.top.stream().map(opened::time).distinct().anyMatch(TimeReader::needsOrder)) {
                opened.settleDates(file);
            }
            return opened;
        } catch (RuntimeException refusal) {
            opened.close();
            throw refusal;
        }
    }

    private static OpenedFile asFoundOrPlain(InputFile file, FlagValues flags) {
        OpenedFile found;
        try {
            found = new OpenedFile(file, flags);
        } catch (ShiftwatchException refusal) {
            return plain(file, flags, plain -> plain.readable() > 0).orElseThrow(() -> refusal);
        }
        if (found.readable() == found.top.size()) {
            return found;
        }
        // A value with a fraction shows that the file has points, and not only commas that would pass for thousands.
        Optional<OpenedFile> better =
                plain(file, flags, plain -> plain.readable() > found.readable() && plain.hasFraction());
        better.ifPresent(plain -> {
            found.close();
            plain.notices.add(file.name() + " was read with a decimal point, as most of its first rows allow."
                    + " If that is wrong, give --decimal comma.");
        });
        return better.orElse(found);
    }

    private static Optional<OpenedFile> plain(InputFile file, FlagValues flags, Predicate<OpenedFile> wanted) {
        try {
            OpenedFile plain = new OpenedFile(file, flags.over(PLAIN));
            if (wanted.test(plain)) {
                return Optional.of(plain);
            }
            plain.close();
            return Optional.empty();
        } catch (ShiftwatchException notPlain) {
            return Optional.empty();
        }
    }

    private long readable() {
        return top.stream().filter(row -> row.fault() == null).count();
    }

    private boolean hasFraction() {
        return top.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.cells().numbers()))
                .anyMatch(value -> Math.abs(value % 1) > 0);
    }

    /** Reads the file once more, as far as it takes: the top rows of a large fleet may all have one date. */
    private void settleDates(InputFile file) {
        try (OpenedFile again = new OpenedFile(file, flags)) {
            TimeReader.findOrder(
                            file.name(),
                            Stream.generate(again::next)
                                    .takeWhile(Objects::nonNull)
                                    .map(this::time)
                                    .iterator())
                    .ifPresent(order -> flags =
                            flags.with(DataFlags.DATE_ORDER, order.name().toLowerCase(Locale.ROOT)));
        }
    }

    Layout layout() {
        return reader.layout();
    }

    /** Returns the flags that it is read with. */
    FlagValues flags() {
        return flags;
    }

    /** Returns the cell that places a row in time. Where no flag names it, the labels may be those of lots. */
    String time(KeyedRow row) {
        return (flags.has(DataFlags.TIME) ? row.cells().label() : row.date()).strip();
    }

    /** Takes the next row, or returns null at the end. */
    @Nullable
    KeyedRow next() {
        if (!top.isEmpty()) {
            return top.remove();
        }
        if (broken != null) {
            throw broken;
        }
        return reader.next();
    }

    List<String> notices() {
        return Stream.concat(notices.stream(), reader.warnings().stream()).toList();
    }

    @Override
    public void close() {
        reader.close();
    }
}
