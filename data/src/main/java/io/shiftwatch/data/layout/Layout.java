package io.shiftwatch.data.layout;

import io.shiftwatch.data.option.DataFlags;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What a table's rows and columns mean. Immutable. */
public record Layout(List<String> names, ColumnRoles roles, int rowsEach) implements Serializable {
    /** Returns the name of the values' column, or the names with commas between them. */
    public String valueColumn() {
        return String.join(",", namesOf(roles.values()));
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
        return namesOf(roles.exogenous());
    }

    /** Tells whether the samples are subgroups, though some may hold one value. */
    public boolean hasSubgroups() {
        return roles.values().size() > 1 || rowsEach() != 1;
    }

    /** Returns how rows become samples, as the names and values of the flags that would say so. State files keep it. */
    public Map<String, String> columnFlags() {
        Map<String, String> flags = new TreeMap<>(Map.of(DataFlags.COLUMN.name(), valueColumn()));
        timeColumn().ifPresent(name -> flags.put(DataFlags.TIME.name(), name));
        exposureColumn().ifPresent(name -> flags.put(DataFlags.EXPOSURE.name(), name));
        nameOf(roles.subgroup()).ifPresent(name -> flags.put(DataFlags.SUBGROUP.name(), name));
        keyColumn().ifPresent(name -> flags.put(DataFlags.GROUP_BY.name(), name));
        if (rowsEach() > 1) {
            flags.put(DataFlags.SUBGROUP_SIZE.name(), Integer.toString(rowsEach()));
        }
        if (!roles.exogenous().isEmpty()) {
            flags.put(DataFlags.EXOGENOUS.name(), String.join(",", exogenousColumns()));
        }
        return flags;
    }

    private Optional<String> nameOf(int column) {
        return column == ColumnRoles.NONE ? Optional.empty() : Optional.of(names().get(column));
    }

    private List<String> namesOf(List<Integer> columns) {
        return columns.stream().map(names()::get).toList();
    }
}
