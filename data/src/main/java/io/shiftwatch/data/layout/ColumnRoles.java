package io.shiftwatch.data.layout;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which columns have which job. A job that no column has is {@link #NONE}.
 *
 * @param time the column of labels
 * @param order the column that shows which way in time the rows run
 * @param vectors whether a sample is a vector: its one value, and then the exogenous columns, which are read alike
 * @param key the column that says which stream a row belongs to
 * @param series the column by which the format tells its series apart
 */
public record ColumnRoles(
        List<Integer> values,
        int time,
        int order,
        int subgroup,
        int exposure,
        List<Integer> exogenous,
        boolean vectors,
        int key,
        int series)
        implements Serializable {
    public static final int NONE = -1;

    /** Returns the columns that are read as numbers: the values, the explanatory variables and the exposure. */
    public List<Integer> numeric() {
        return Stream.of(values, exogenous, exposure == NONE ? List.<Integer>of() : List.of(exposure))
                .flatMap(List::stream)
                .toList();
    }

    /** Returns every column that has a job, each once. */
    public int[] all() {
        return IntStream.concat(
                        numeric().stream().mapToInt(Integer::intValue),
                        IntStream.of(time, order, subgroup, key, series))
                .filter(column -> column != NONE)
                .distinct()
                .toArray();
    }
}
