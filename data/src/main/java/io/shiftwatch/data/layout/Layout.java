package io.shiftwatch.data.layout;

import io.shiftwatch.api.Names;
import io.shiftwatch.data.cell.Units;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.RowOrder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a table's rows and columns mean, as decided from its first rows and the flags. Immutable.
 *
 * @param names the columns' names; a label joined from several columns is one more column
 * @param rowsEach the number of rows that make a sample, or 0 if a column names the subgroups
 * @param header the number of the header's row; 0 if the format has its names elsewhere; or {@link DataOptions#NO_HEADER}
 * @param order how the rows run; never {@link RowOrder#AUTO}
 * @param units the unit that each of {@link ColumnRoles#numeric()} is read in, or a blank
 * @param calendar the labels' regular period, if they have one
 * @param kept the flags that later parts of the stream must be read with too, beside those that name columns
 */
public record Layout(
        List<String> names,
        ColumnRoles roles,
        int rowsEach,
        long header,
        Dialect dialect,
        RowOrder order,
        List<String> units,
        @Nullable LabelCalendar calendar,
        List<PassedOver> passedOver,
        Map<String, String> kept)
        implements Serializable {
    /** Copies the collections. */
    public Layout {
        names = List.copyOf(names);
        units = List.copyOf(units);
        passedOver = List.copyOf(passedOver);
        kept = Map.copyOf(kept);
    }

    /** Tells whether the values are fractions that the file shows as percentages. */
    public boolean isPercent() {
        return Units.isPercent(units.get(0));
    }

    /** Returns the unit of the values, or a blank. That of a {@linkplain #isPercent() fraction} is blank. */
    public String unit() {
        return isPercent() ? "" : units.get(0);
    }

    /** Says what was decided, in sentences that name the flags which decide otherwise. */
    public List<String> describe() {
        List<String> lines = new ArrayList<>();
        lines.add("Format: " + dialect.format()
                + (dialect.delimiter() == 0 ? "" : ", --delimiter " + Dialect.nameOf(dialect.delimiter()))
                + (dialect.decimal() == 0 ? "" : ", --decimal " + Dialect.nameOf(dialect.decimal()))
                + (header == 0 ? "" : ", --header " + (header < 0 ? "none" : Long.toString(header))) + ".");
        lines.add("Columns: "
                + columnFlags().entrySet().stream()
                        .map(flag -> "--" + flag.getKey() + " " + Names.quote(flag.getValue()))
                        .collect(Collectors.joining(" "))
                + ".");
        lines.add("Rows: --order " + order.name().toLowerCase(Locale.ROOT).replace('_', '-')
                + (calendar == null ? "" : ", --every " + calendar.every()) + ".");
        for (PassedOver rows : passedOver) {
            lines.add("Passed over as " + rows.reason() + ": "
                    + (rows.firstRow() == rows.lastRow() ? "row " : "rows " + rows.firstRow() + " to ") + rows.lastRow()
                    + ".");
        }
        return lines;
    }

    /** Returns the name of the values' column, or the names with commas between them. */
    public String valueColumn() {
        return String.join(",", roles.vectors() ? variables() : namesOf(roles.values()));
    }

    /** Returns the name of the labels' column, if there is one. */
    public Optional<String> timeColumn() {
        return nameOf(roles.time());
    }

    /** Returns the name of the exposures' column, if there is one. */
    public Optional<String> exposureColumn() {
        return nameOf(roles.exposure());
    }

    /** Returns the name of the keys' column, if the data are grouped. */
    public Optional<String> keyColumn() {
        return nameOf(roles.key());
    }

    /** Returns the names of the explanatory columns. */
    public List<String> exogenousColumns() {
        return roles.vectors() ? List.of() : namesOf(roles.exogenous());
    }

    /** Returns the names of a vector's columns, or none if the samples are not vectors. */
    public List<String> variables() {
        return roles.vectors() ? namesOf(roles.numeric()) : List.of();
    }

    /** Tells whether the samples are subgroups, though some may hold one value. */
    public boolean hasSubgroups() {
        return roles.values().size() > 1 || rowsEach() != 1;
    }

    /** Returns how rows become samples, as the names and values of the flags that would say so. State files keep it. */
    public Map<String, String> columnFlags() {
        Map<String, String> flags =
                new TreeMap<>(Map.of((roles.vectors() ? DataFlags.VARIABLES : DataFlags.COLUMN).name(), valueColumn()));
        timeColumn().ifPresent(name -> flags.put(DataFlags.TIME.name(), name));
        exposureColumn().ifPresent(name -> flags.put(DataFlags.EXPOSURE.name(), name));
        nameOf(roles.subgroup()).ifPresent(name -> flags.put(DataFlags.SUBGROUP.name(), name));
        keyColumn().ifPresent(name -> flags.put(DataFlags.GROUP_BY.name(), name));
        if (rowsEach() > 1) {
            flags.put(DataFlags.SUBGROUP_SIZE.name(), Integer.toString(rowsEach()));
        }
        if (!exogenousColumns().isEmpty()) {
            flags.put(DataFlags.EXOGENOUS.name(), String.join(",", exogenousColumns()));
        }
        flags.putAll(kept);
        return flags;
    }

    private Optional<String> nameOf(int column) {
        return column == ColumnRoles.NONE ? Optional.empty() : Optional.of(names().get(column));
    }

    private List<String> namesOf(List<Integer> columns) {
        return columns.stream().map(names()::get).toList();
    }
}
