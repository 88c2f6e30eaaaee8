package io.shiftwatch.flink.job;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.KeyedRow;
import io.shiftwatch.data.sample.ParsedRow;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.apache.flink.types.Either;

/** Turns each row of one file into a sample or a rejection, and counts the rows that cannot be read. */
final class RowSamples {
    /** Fewer bad rows than this may be slips, however short the file. */
    private static final int FEWEST_FOR_A_PATTERN = 10;

    private final String name;
    private final OpenedFile file;
    private final Layout layout;
    private final TimeReader times;
    private final int values;
    private final boolean hasExposure;
    private long rows;
    private long faults;
    private String firstFault = "";

    RowSamples(String name, OpenedFile file) {
        this.name = name;
        this.file = file;
        this.layout = file.layout();
        this.times = new TimeReader(DataOptions.of(file.flags()).dateOrder());
        this.values = layout.roles().values().size();
        this.hasExposure = layout.exposureColumn().isPresent();
    }

    void take(KeyedRow row, Consumer<Either<Sample, Rejection>> out) {
        rows++;
        ParsedRow cells = row.cells();
        OptionalLong time = times.millis(file.time(row));
        if (row.key().isEmpty() || time.isEmpty()) {
            out.accept(fault(row, row.fault() != null ? row.fault() : unplaced(row)));
            return;
        }
        Sample sample = row.fault() == null
                ? sample(row.key(), time.getAsLong(), cells.numbers())
                : Sample.gap(row.key(), time.getAsLong());
        if (row.fault() != null) {
            out.accept(fault(row, row.fault()));
        } else if (sample.isGap() && layout.rowsEach() == 1) {
            out.accept(Either.Right(
                    Rejection.unreadable(row.key(), place(row) + " lacks a number in " + lacking(cells) + ".")));
        }
        String label = cells.label().strip();
        // A gap keeps its place, so that it moves no later row into the wrong subgroup or season.
        out.accept(Either.Left(sample.withLabel(label).inRow(cells.row(), cells.subgroup(), times.localMillis(label))));
    }

    private Sample sample(String key, long time, double[] numbers) {
        if (numbers.length == values) {
            double[] present = values == 1 && !Double.isNaN(numbers[0])
                    ? numbers
                    : DoubleStream.of(numbers).filter(Double::isFinite).toArray();
            return present.length == 0 ? Sample.gap(key, time) : Sample.of(key, time, present);
        }
        if (DoubleStream.of(numbers).anyMatch(Double::isNaN)) {
            return Sample.gap(key, time);
        }
        if (layout.roles().vectors()) {
            return Sample.of(key, time, numbers);
        }
        return hasExposure
                ? Sample.ofCount(key, time, numbers[0], numbers[1])
                : Sample.ofExplained(key, time, numbers[0], Arrays.copyOfRange(numbers, 1, numbers.length));
    }

    private String lacking(ParsedRow cells) {
        int first = 0;
        while (!Double.isNaN(cells.numbers()[first])) {
            first++;
        }
        return layout.names().get(layout.roles().numeric().get(first));
    }

    private String unplaced(KeyedRow row) {
        return row.key().isEmpty()
                ? place(row) + " has no key, so it belongs to no stream. Fill it in."
                : place(row) + " has " + Names.quote(file.time(row))
                        + " for its time, which is neither a date with its year"
                        + " nor a whole number. Correct it, or see --time and --date-order.";
    }

    private String place(KeyedRow row) {
        return name + ", row " + row.cells().row();
    }

    private Either<Sample, Rejection> fault(KeyedRow row, String message) {
        if (faults++ == 0) {
            firstFault = message;
        }
        return Either.Right(Rejection.unreadable(row.key(), message));
    }

    /** Refuses a file that was misread as a whole, as when its decimal commas were taken to part cells. */
    void checkMostWereRead() {
        if (faults >= FEWEST_FOR_A_PATTERN && 2 * faults > rows) {
            throw ShiftwatchException.badInput(
                    faults + " of " + rows + " rows cannot be read. The first: " + firstFault);
        }
    }
}
