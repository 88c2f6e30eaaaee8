package io.shiftwatch.app.serve;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.flag.Flag;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.app.command.ExitCode;
import io.shiftwatch.app.command.FlagOptions;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.RowSource;
import io.shiftwatch.data.format.FormatFinder;
import io.shiftwatch.data.layout.ColumnRoles;
import io.shiftwatch.data.layout.DataTable;
import io.shiftwatch.data.layout.Dialect;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.data.layout.LayoutFinder;
import io.shiftwatch.data.layout.MeasuredColumns;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.source.DataSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Shows the top of a file and its {@link Layout}. Of a file that is refused it shows what it can, and the reason. */
public final class LayoutCommand implements Subcommand<LayoutOptions> {
    private static final int ROWS = 30;
    private static final int LONGEST_CELL = 60;

    @Override
    public int run(LayoutOptions options, Terminal terminal) {
        DataOptions data = DataOptions.of(FlagOptions.typed(options.flags));
        DataSource source = DataSource.ofArgument(options.file, terminal.in());
        Json json = new Json();
        try {
            putTop(json, source, data);
            try (DataTable table = DataTable.open(source, data)) {
                List<String> names = List.copyOf(table.names());
                json.put("names", names).put("header", table.headerRow());
                MeasuredColumns measured = options.asAnalyze ? MeasuredColumns.find(source, data) : null;
                Layout layout = LayoutFinder.find(table, measured == null ? data : ofFirst(measured, data), null);
                Json jobs = jobs(layout, names.size());
                if (measured != null && measured.values().size() > 1) {
                    jobs.put(DataFlags.COLUMN.name(), List.of())
                            .put(
                                    "apart",
                                    measured.values().stream()
                                            .map(names::indexOf)
                                            .toList());
                }
                putFindings(json.put("jobs", jobs), layout);
            }
        } catch (ShiftwatchException refusal) {
            refusal.rethrowUnlessBadInput();
            json.put("refusal", refusal.getMessage());
        }
        json.print(terminal);
        return ExitCode.DONE;
    }

    /** Returns the options by which {@code analyze} reads the first of its series. */
    private static DataOptions ofFirst(MeasuredColumns measured, DataOptions data) {
        FlagValues flags = data.flags();
        if (!measured.values().isEmpty()) {
            flags = flags.with(DataFlags.COLUMN, measured.values().subList(0, 1));
        }
        if (measured.numbersSamples() && measured.repeated() != null) {
            flags = flags.with(DataFlags.SUBGROUP, measured.repeated());
        }
        return DataOptions.of(flags);
    }

    private static void putTop(Json json, DataSource source, DataOptions data) {
        List<Json> top = new ArrayList<>();
        json.put("rows", top);
        try (RowSource rows = FormatFinder.open(source, data, new ArrayList<>())) {
            json.put("sheets", rows.sheets()).put("named", rows.traits().named());
            for (Row row = rows.next(); row != null && top.size() < ROWS; row = rows.next()) {
                if (!row.isBlankFrom(0)) {
                    List<String> cells = row.texts().stream()
                            .map(text -> text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) + "…" : text)
                            .toList();
                    top.add(new Json().put("number", row.number()).put("cells", cells));
                }
            }
        }
    }

    /** Each finding is put under the name of the flag that would decide otherwise. */
    private static void putFindings(Json json, Layout layout) {
        Dialect dialect = layout.dialect();
        json.put(
                        "found",
                        new Json()
                                .put("delimiter", dialect.delimiter() == 0 ? null : Dialect.nameOf(dialect.delimiter()))
                                .put("decimal", dialect.decimal() == 0 ? null : Dialect.nameOf(dialect.decimal()))
                                .put(
                                        "order",
                                        layout.order()
                                                .name()
                                                .toLowerCase(Locale.ROOT)
                                                .replace('_', '-'))
                                .put(
                                        "every",
                                        layout.calendar() == null
                                                ? null
                                                : String.valueOf(
                                                        layout.calendar().every()))
                                .put("unit", layout.unit()))
                .put(
                        "passedOver",
                        layout.passedOver().stream()
                                .map(rows -> new Json()
                                        .put("first", rows.firstRow())
                                        .put("last", rows.lastRow())
                                        .put("reason", rows.reason()))
                                .toList());
    }

    /** Returns the columns that each flag would name. */
    private static Json jobs(Layout layout, int width) {
        ColumnRoles roles = layout.roles();
        Json jobs = new Json();
        if (roles.vectors()) {
            put(jobs, DataFlags.VARIABLES, roles.numeric());
        } else {
            put(jobs, DataFlags.COLUMN, roles.values());
            put(jobs, DataFlags.EXOGENOUS, roles.exogenous());
        }
        put(jobs, DataFlags.SUBGROUP, List.of(roles.subgroup()));
        put(jobs, DataFlags.EXPOSURE, List.of(roles.exposure()));
        put(jobs, DataFlags.GROUP_BY, List.of(roles.key()));
        put(jobs, DataFlags.TIME, roles.time() < width ? List.of(roles.time()) : partsOfLabel(layout, width));
        return jobs;
    }

    /** A joined label is a further column, which is named for its parts. */
    private static List<Integer> partsOfLabel(Layout layout, int width) {
        String joined = "," + layout.timeColumn().orElseThrow() + ",";
        return IntStream.range(0, width)
                .filter(column -> joined.contains("," + layout.names().get(column) + ","))
                .boxed()
                .toList();
    }

    private static void put(Json jobs, Flag flag, List<Integer> columns) {
        jobs.put(
                flag.name(),
                columns.stream().filter(column -> column != ColumnRoles.NONE).toList());
    }
}
