package io.shiftwatch.data.layout;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.flag.Flag;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.DataOptions;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds each column's job. It takes those that are named, and finds the others from as few rows as will do. */
final class ColumnFinder {
    private static final int NONE = ColumnRoles.NONE;

    private final DataTable table;
    private final DataOptions options;
    private final int key;
    private final ValueFinder valueFinder;
    private final LabelFinder labelFinder;
    private final Set<Integer> taken = new HashSet<>();
    private final List<Integer> variables;
    private List<Integer> values;

    ColumnFinder(DataTable table, DataOptions options) {
        this.table = table;
        this.options = options;
        this.variables = several(DataFlags.VARIABLES);
        this.values = variables.isEmpty() ? several(DataFlags.COLUMN) : List.of(variables.get(0));
        this.key = one(DataFlags.GROUP_BY);
        this.valueFinder = new ValueFinder(table, key != NONE);
        this.labelFinder = new LabelFinder(table, valueFinder, key);
    }

    /** Takes, as {@code whole}, whether no rows are to follow the file's. */
    ColumnRoles choose(boolean whole) {
        List<Integer> exogenous = variables.isEmpty()
                ? several(DataFlags.EXOGENOUS)
                : variables.stream().skip(1).toList();
        int subgroup = one(DataFlags.SUBGROUP);
        int exposure = one(DataFlags.EXPOSURE);
        Stream.of(values, exogenous, List.of(subgroup, exposure, key))
                .flatMap(List::stream)
                .filter(column -> column != NONE)
                .forEach(this::take);
        if (values.isEmpty()) {
            takeValues(fixedByFormat(table.traits().value()));
        }
        boolean unasked = values.isEmpty();
        Set<Integer> named = Set.copyOf(taken);
        List<Integer> given = several(DataFlags.TIME);
        if (given.contains(key)) {
            take(key);
        }
        int time = !given.isEmpty() ? given.get(0) : subgroup != NONE ? subgroup : findLabels();
        boolean found = given.isEmpty() && subgroup == NONE && time != NONE;
        List<Integer> plain = unasked ? valueFinder.plainest(with(given, time)) : List.of();
        takeValues(plain.size() == 1 ? plain.get(0) : NONE);
        List<Integer> parts = given.size() > 1
                ? given
                : time == NONE || subgroup != NONE ? List.of() : labelFinder.parts(time, taken, options.rowsEach());
        if (values.isEmpty()
                && given.size() < 2
                && valueFinder.candidates(with(parts, time)).isEmpty()) {
            parts = List.of();
        }
        if (values.isEmpty()) {
            takeValues(valueFinder.choose(with(parts, time)));
        }
        if (unasked) {
            valueFinder.noticeRivals(
                    values.get(0),
                    time,
                    Stream.of(named, given, parts).flatMap(Collection::stream).collect(Collectors.toSet()));
        }
        return roles(time, parts, found, whole, exogenous);
    }

    /** Settles the labels and the order. Labels that other flags name stay as they are, though they repeat. */
    private ColumnRoles roles(int first, List<Integer> parts, boolean found, boolean whole, List<Integer> exogenous) {
        int subgroup = one(DataFlags.SUBGROUP);
        boolean asked = several(DataFlags.TIME).size() > 1;
        boolean free = found
                && (options.labelsInUse().isEmpty()
                        || table.survey().stream()
                                .noneMatch(row -> options.labelsInUse().contains(row.text(first))));
        Set<Integer> spent = new HashSet<>(taken);
        if (!options.flags().has(DataFlags.COLUMN) && variables.isEmpty()) {
            values.forEach(spent::remove);
        }
        int time = first;
        int order;
        if (parts.isEmpty()) {
            time = free ? labelFinder.changing(first, taken, whole) : first;
            int clock = subgroup != NONE && !options.flags().has(DataFlags.TIME) ? labelFinder.find(spent) : NONE;
            order = OrderColumn.choose(
                    table, clock != NONE && table.firstEntry(clock).isDate() ? clock : time, taken);
        } else {
            order = table.join(parts);
            time = free || asked ? order : first;
        }
        return new ColumnRoles(
                values,
                time,
                order,
                subgroup,
                one(DataFlags.EXPOSURE),
                exogenous,
                !variables.isEmpty(),
                key,
                table.traits().series().isEmpty()
                        ? NONE
                        : table.names().indexOf(table.traits().series()));
    }

    private int findLabels() {
        int fixed = fixedByFormat(table.traits().time());
        if (fixed != NONE) {
            return fixed;
        }
        int labels = labelFinder.find(taken);
        List<Integer> numeric = (values.isEmpty() ? valueFinder.others(with(List.of(), labels)) : values)
                .stream().filter(valueFinder::holdsNumbers).toList();
        if (labels != NONE
                && numeric.isEmpty()
                && valueFinder.holdsQuantities(labels)
                && !ColumnNames.namesLabels(table.names().get(labels))) {
            return labelFinder.find(with(
                    valueFinder.others(taken).stream()
                            .filter(valueFinder::holdsQuantities)
                            .toList(),
                    NONE));
        }
        int stamps = values.isEmpty()
                ? numeric.size() > 1 ? labelFinder.findStamps(taken) : NONE
                : table.traits().named() ? labelFinder.findStamps(taken) : NONE;
        return stamps != NONE && (labels == NONE || !table.firstEntry(labels).isDate()) ? stamps : labels;
    }

    private int fixedByFormat(String name) {
        int column = name.isEmpty() ? NONE : table.names().indexOf(name);
        return taken.contains(column) ? NONE : column;
    }

    private void takeValues(int column) {
        if (column != NONE) {
            values = List.of(column);
            taken.add(column);
        }
    }

    private void take(int column) {
        if (!taken.add(column)) {
            throw ShiftwatchException.badInput(
                    "Column " + Names.quote(table.names().get(column)) + " is named twice. Give each column one job.");
        }
    }

    private Set<Integer> with(List<Integer> columns, int column) {
        Set<Integer> all = new HashSet<>(taken);
        all.addAll(columns);
        all.add(column);
        return all;
    }

    private List<Integer> several(Flag flag) {
        return ColumnNames.several(table.names(), options.flags().list(flag));
    }

    private int one(Flag flag) {
        return options.flags()
                .text(flag)
                .map(name -> ColumnNames.named(table.names(), name))
                .orElse(NONE);
    }
}
