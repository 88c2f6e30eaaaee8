package io.shiftwatch.flink.job;

import de.siegmar.fastcsv.reader.CsvRecord;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.flink.types.Either;

/** Turns each row under one header into a sample or a rejection. */
final class RowParser {
    private static final Set<String> GAPS = Set.of("", "na", "n/a", "#n/a", "nan");
    private static final int LONGEST_QUOTE = 200;
    /** What a decoder puts for bytes that are not UTF-8. Keys that differed only in those would merge. */
    private static final char UNDECODED = '\uFFFD';

    private final List<String> header;
    private final String delimiter;
    private final int key;
    private final int time;
    private final int[] values;
    private final int[] exposure;
    private final int[] exogenous;

    /** Neighbouring rows mostly share their time, and reading one costs more than the rest of a row. */
    private String label = "";

    private OptionalLong millis = OptionalLong.empty();

    /** Refuses, as bad input, a header that lacks a column or has it twice. */
    RowParser(Columns columns, List<String> names) {
        header = names.stream().map(String::strip).toList();
        if (header.size() == 1 || header.stream().anyMatch(name -> name.indexOf('\0') >= 0)) {
            throw ShiftwatchException.badInput(
                    "The first row is not a header of several columns. The job reads CSV in UTF-8: check --delimiter.");
        }
        delimiter = String.valueOf(columns.delimiter());
        key = place(columns.key());
        time = place(columns.time());
        values = places(columns.values());
        exposure = places(columns.exposure());
        exogenous = places(columns.exogenous());
    }

    private int[] places(List<String> names) {
        return names.stream().mapToInt(this::place).toArray();
    }

    private int place(String name) {
        boolean exact = header.contains(name);
        int[] places = IntStream.range(0, header.size())
                .filter(i -> exact ? header.get(i).equals(name) : header.get(i).equalsIgnoreCase(name))
                .toArray();
        if (places.length == 0) {
            throw Names.unknown("column", name, header);
        }
        if (places.length > 1) {
            throw ShiftwatchException.badInput("Two columns are named '" + name + "'. Rename one.");
        }
        return places[0];
    }

    Either<Sample, Rejection> parse(CsvRecord row) {
        if (row.getFieldCount() != header.size()) {
            return unreadable(row, "", "has " + row.getFieldCount() + " cells, not " + header.size());
        }
        String name = row.getField(key).strip();
        if (name.isEmpty() || name.indexOf(UNDECODED) >= 0) {
            return unreadable(row, "", name.isEmpty() ? "has no key" : "has a key that is not UTF-8");
        }
        String cell = row.getField(time).strip();
        if (!cell.equals(label)) {
            label = cell;
            millis = EventTime.parse(cell);
        }
        if (millis.isEmpty()) {
            return unreadable(row, name, "has no ISO time or whole number in " + header.get(time));
        }
        try {
            return Either.Left(sample(row, name, millis.getAsLong()).withLabel(label));
        } catch (ShiftwatchException notANumber) {
            return unreadable(row, name, String.valueOf(notANumber.getMessage()));
        }
    }

    private Sample sample(CsvRecord row, String name, long at) {
        if (exposure.length > 0) {
            return Sample.ofCount(name, at, number(row, values[0]), number(row, exposure[0]));
        }
        if (exogenous.length > 0) {
            return Sample.ofExplained(name, at, number(row, values[0]), numbers(row, IntStream.of(exogenous)));
        }
        // A gap makes a subgroup smaller. A row of gaps alone is refused for its first.
        double[] subgroup = values.length == 1
                ? new double[0]
                : numbers(row, IntStream.of(values).filter(place -> !isGap(row.getField(place))));
        return subgroup.length == 0 ? Sample.of(name, at, number(row, values[0])) : Sample.of(name, at, subgroup);
    }

    private static boolean isGap(String cell) {
        return GAPS.contains(cell.strip().toLowerCase(Locale.ROOT));
    }

    private double[] numbers(CsvRecord row, IntStream places) {
        return places.mapToDouble(place -> number(row, place)).toArray();
    }

    private double number(CsvRecord row, int place) {
        double number = Numbers.parse(row.getField(place).strip());
        if (!Double.isFinite(number)) {
            throw ShiftwatchException.badInput("lacks a number in " + header.get(place));
        }
        return number;
    }

    private Either<Sample, Rejection> unreadable(CsvRecord row, String name, String fault) {
        String text = String.join(delimiter, row.getFields());
        String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return Either.Right(
                Rejection.unreadable(name, "Line " + row.getStartingLineNumber() + " " + fault + ": " + quote));
    }
}
