package io.shiftwatch.app.monitor;

import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.DataOptions;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which cells of a file are the samples, and how the file is written. */
final class FileOptions {
    @Option(
            names = "--column",
            paramLabel = "NAME,...",
            description = "The values (default: the one column of numbers). Several names make each row a subgroup.")
    @Nullable
    String column;

    @Option(
            names = "--time",
            paramLabel = "NAME",
            description = "Their labels (default: the column that looks like time).")
    @Nullable
    String time;

    @Option(
            names = "--subgroup",
            paramLabel = "NAME",
            description = "Make one sample of neighbouring rows that agree in this column.")
    @Nullable
    String subgroup;

    @Option(names = "--subgroup-size", paramLabel = "N", description = "Make one sample of every N rows.")
    @Nullable
    Integer subgroupSize;

    @Option(
            names = "--exposure",
            paramLabel = "NAME",
            description = "For counts, the column with the area, time or number of units that each count covers.")
    @Nullable
    String exposure;

    @Option(
            names = "--exogenous",
            paramLabel = "NAME,...",
            description = "For --process max, the columns of its explanatory variables.")
    @Nullable
    String exogenous;

    @Option(
            names = "--group-by",
            paramLabel = "NAME",
            description = "Watch a stream for each key in this column, with a baseline and a chart of its own.")
    @Nullable
    String groupBy;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook (default: the first with numbers, and with the columns named).")
    @Nullable
    String sheet;

    @Option(names = "--header", paramLabel = "ROW|none", description = "The row of column names (default: found).")
    @Nullable
    String header;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Such as windows-1250 (default: UTF-8, UTF-16 or Windows-1252, as found).")
    @Nullable
    String encoding;

    @Option(
            names = "--delimiter",
            paramLabel = "MARK",
            description = "Between cells: comma, semicolon, tab or bar (default: found).")
    @Nullable
    String delimiter;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "The decimal mark: point or comma (default: found).")
    @Nullable
    String decimal;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "How to read 01/02/03: dmy, mdy or ymd (default: found).")
    @Nullable
    String dateOrder;

    @Option(
            names = "--order",
            paramLabel = "ORDER",
            description = "How the rows run: oldest-first or newest-first (default: found from the labels).")
    String order = "auto";

    DataOptions options() {
        List<@Nullable Object> typed = Arrays.asList(
                column,
                time,
                subgroup,
                subgroupSize,
                exposure,
                exogenous,
                groupBy,
                sheet,
                header,
                encoding,
                delimiter,
                decimal,
                dateOrder,
                order);
        FlagValues flags = FlagValues.NONE;
        for (int i = 0; i < typed.size(); i++) {
            Object value = typed.get(i);
            flags = value == null ? flags : flags.with(DataFlags.ALL.get(i), value.toString());
        }
        return DataOptions.of(flags);
    }
}
