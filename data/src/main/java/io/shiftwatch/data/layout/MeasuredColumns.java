package io.shiftwatch.data.layout;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.flag.Flag;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.source.DataSource;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table that hold measurements, for a reader that takes them all, and whether its rows form subgroups.
 *
 * @param values the names of the columns, or none if the usual choice of one column is to be made
 * @param passedOver those of the columns of numbers that only name, number or flag the rows
 * @param repeated the name of the labels' column, if most rows share their label with a neighbour
 * @param numbersSamples whether such rows are surely subgroups: the column is named so, and no words tell the rows apart
 */
public record MeasuredColumns(
        List<String> values,
        List<String> passedOver,
        @Nullable String repeated,
        boolean numbersSamples) {
    private static final int NONE = ColumnRoles.NONE;
    private static final Pattern OF_SAMPLES =
            Pattern.compile("(?i)(sample|subgroup|sub-group|batch|lot)[ _.-]?(no\\.?|nr\\.?|number|id|#)?");

    /** Looks at the first rows of the data. */
    public static MeasuredColumns find(DataSource source, DataOptions options) {
        try (DataTable table = DataTable.open(source, options)) {
            try {
                return table.peek(0) == null
                        ? new MeasuredColumns(List.of(), List.of(), null, false)
                        : find(table, options);
            } catch (ShiftwatchException refusal) {
                throw table.withChoice(table.withHint(refusal));
            }
        }
    }

    private static MeasuredColumns find(DataTable table, DataOptions options) {
        Function<Flag, List<Integer>> named =
                flag -> ColumnNames.several(table.names(), options.flags().list(flag));
        Set<Integer> taken = new HashSet<>();
        Stream.of(DataFlags.COLUMN, DataFlags.SUBGROUP, DataFlags.EXPOSURE, DataFlags.GROUP_BY)
                .map(named)
                .forEach(taken::addAll);
        int key = named.apply(DataFlags.GROUP_BY).stream().findAny().orElse(NONE);
        ValueFinder values = new ValueFinder(table, key != NONE);
        LabelFinder labels = new LabelFinder(table, values, key);
        List<Integer> time = named.apply(DataFlags.TIME);
        int found = time.isEmpty() ? labels.find(taken) : NONE;
        if (found != NONE) {
            List<Integer> parts = labels.parts(found, taken, 1);
            time = parts.isEmpty() ? List.of(found) : parts;
        }
        taken.addAll(time);
        taken.add(labels.findStamps(taken));
        List<Row> rows = labels.ofFirstStream(table.survey());
        List<Integer> numeric =
                options.flags().has(DataFlags.COLUMN) || !table.traits().value().isEmpty()
                        ? List.of()
                        : values.candidates(taken);
        List<Integer> measured =
                numeric.stream().filter(column -> measures(table, rows, column)).toList();
        boolean chooses = numeric.size() > 1 && !measured.isEmpty();
        boolean repeats = time.size() == 1
                && options.rowsEach() == 1
                && !options.flags().has(DataFlags.SUBGROUP_SIZE)
                && options.flags().list(DataFlags.COLUMN).size() <= 1
                && !options.hasExposure()
                && repeats(rows, time.get(0));
        String name = repeats ? table.names().get(time.get(0)) : null;
        return new MeasuredColumns(
                chooses ? measured.stream().map(table.names()::get).toList() : List.of(),
                chooses
                        ? numeric.stream()
                                .filter(column -> !measured.contains(column))
                                .map(table.names()::get)
                                .toList()
                        : List.of(),
                name,
                name != null
                        && OF_SAMPLES.matcher(name.strip()).matches()
                        && MixedStreams.tellingApart(table, rows, MixedStreams.ties(rows, time.get(0)))
                                .isEmpty());
    }

    /** A column is no measurement if it is named as labels are, counts up evenly, or holds only 0 and 1. */
    private static boolean measures(DataTable table, List<Row> rows, int column) {
        double[] numbers = rows.stream()
                .map(row -> row.cell(column))
                .filter(Cell::isNumber)
                .mapToDouble(cell ->
                        cell instanceof TextCell ? Numbers.parse(cell.text().strip()) : cell.value())
                .toArray();
        boolean whole = numbers.length > 2 && DoubleStream.of(numbers).allMatch(number -> number == Math.rint(number));
        return !ColumnNames.namesLabels(table.names().get(column))
                && !(whole
                        && DoubleStream.of(numbers).allMatch(number -> number == 0 || number == 1)
                        && table.isSurveyedWhole())
                && !(whole
                        && numbers[1] > numbers[0]
                        && IntStream.range(2, numbers.length)
                                .allMatch(i -> numbers[i] - numbers[i - 1] == numbers[1] - numbers[0]));
    }

    private static boolean repeats(List<Row> rows, int labels) {
        long ties = MixedStreams.ties(rows, labels).length;
        return 5 * ties >= 2L * rows.size() && ties < rows.size() - 1;
    }
}
