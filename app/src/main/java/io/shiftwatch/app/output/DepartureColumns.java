package io.shiftwatch.app.output;

import io.shiftwatch.api.Departure;
import io.shiftwatch.api.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns that say what change a row is about. A table or CSV shows a scale or a drift only if some row has one. */
public record DepartureColumns(List<Departure> departures) {
    /** One number of a departure. */
    public enum Part {
        SHIFT("Shift", Departure::shift),
        SCALE("Scale", Departure::scale),
        DRIFT("Drift", Departure::drift);

        private final String heading;

        @SuppressWarnings("ImmutableEnumChecker") // A method reference.
        private final ToDoubleFunction<Departure> value;

        Part(String heading, ToDoubleFunction<Departure> value) {
            this.heading = heading;
            this.value = value;
        }

        public double of(Departure departure) {
            return value.applyAsDouble(departure);
        }

        String key() {
            return heading.toLowerCase(Locale.ROOT);
        }
    }

    /** Returns the three keys with which every result in JSON begins. */
    public static Json json(Departure departure) {
        Json json = new Json();
        Stream.of(Part.values()).forEach(part -> json.put(part.key(), part.of(departure)));
        return json;
    }

    private Stream<Part> shown() {
        return Stream.of(Part.values())
                .filter(part -> part == Part.SHIFT
                        || departures.stream().anyMatch(each -> part.of(each) != part.of(Departure.NONE)));
    }

    public boolean areShiftsAlone() {
        return shown().count() == 1;
    }

    /** Returns a table that begins with these columns. */
    public Table table() {
        Table table = new Table();
        shown().forEach(part -> table.numbers(part.heading));
        return table;
    }

    /** Returns the first cells of a row, to add to. */
    public List<String> cells(Departure departure) {
        return shown().map(part -> Numbers.exact(part.of(departure))).collect(Collectors.toCollection(ArrayList::new));
    }

    /** Names the columns that end a CSV row. The shift has its own place. */
    public List<String> lastNames() {
        return shown().skip(1).map(Part::key).toList();
    }

    /** Fills those columns. */
    public void fill(Csv csv, Departure departure) {
        shown().skip(1).forEach(part -> csv.number(part.of(departure)));
    }

    /** Lists some of the departures, as "shift 1, 2" or "scale 2; shift 1, scale 2". */
    public String list(List<Departure> some) {
        return areShiftsAlone()
                ? some.stream().map(each -> Numbers.exact(each.shift())).collect(Collectors.joining(", ", "shift ", ""))
                : some.stream().map(Departure::toString).collect(Collectors.joining("; "));
    }

    /** Returns the part in which alone the departures differ, if there is one. */
    public Optional<Part> varying() {
        List<Part> parts = shown().filter(part ->
                        departures.stream().mapToDouble(part::of).distinct().count() > 1)
                .toList();
        return parts.size() > 1
                ? Optional.empty()
                : parts.stream().findAny().or(() -> shown().reduce((first, last) -> last));
    }
}
