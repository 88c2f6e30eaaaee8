package io.shiftwatch.api.flag;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The flags that were given, as text. Immutable. A value that is not of its flag's kind is refused when it is read. */
public final class FlagValues implements Serializable {
    /** No flag at all. */
    public static final FlagValues NONE = new FlagValues(new TreeMap<>());

    private static final long serialVersionUID = 1;

    private final TreeMap<String, List<String>> entries;

    @SuppressWarnings("NonApiType") // The field's type must be serializable.
    private FlagValues(TreeMap<String, List<String>> entries) {
        this.entries = entries;
    }

    /** Sets a flag from what was typed at each of its occurrences. */
    public FlagValues withTyped(Flag flag, List<String> typed) {
        return with(
                flag,
                flag.isSplit()
                        ? typed.stream()
                                .flatMap(text -> Stream.of(text.split(",", -1)))
                                .toList()
                        : typed);
    }

    /** Sets a flag to entries that are not split further, as those of a YAML list. With none, it is not given. */
    public FlagValues with(Flag flag, List<String> values) {
        TreeMap<String, List<String>> next = new TreeMap<>(entries);
        if (values.isEmpty()) {
            next.remove(flag.name());
        } else {
            next.put(flag.name(), List.copyOf(values));
        }
        return new FlagValues(next);
    }

    /** Sets a flag as if it had been typed once. */
    public FlagValues with(Flag flag, String typed) {
        return withTyped(flag, List.of(typed));
    }

    /** Leaves some flags out. */
    public FlagValues without(Flag... flags) {
        TreeMap<String, List<String>> next = new TreeMap<>(entries);
        Stream.of(flags).map(Flag::name).forEach(next::remove);
        return new FlagValues(next);
    }

    /** Adds those of the defaults that are not given here. */
    public FlagValues over(FlagValues defaults) {
        TreeMap<String, List<String>> next = new TreeMap<>(defaults.entries);
        next.putAll(entries);
        return new FlagValues(next);
    }

    /** Returns the names of the flags given. */
    public Set<String> names() {
        return Set.copyOf(entries.keySet());
    }

    /** Tells whether a flag is given. */
    public boolean has(Flag flag) {
        return entries.containsKey(flag.name());
    }

    /** Returns a flag's entries, of which there are none if it is not given. */
    public List<String> list(Flag flag) {
        return entries.getOrDefault(flag.name(), List.of());
    }

    /** Returns a flag's whole text: a list has its commas back. */
    public Optional<String> text(Flag flag) {
        return has(flag) ? Optional.of(String.join(",", list(flag))) : Optional.empty();
    }

    /** Tells whether a switch is on. */
    public boolean isOn(Flag flag) {
        return text(flag).filter(text -> !text.equalsIgnoreCase("false")).isPresent();
    }

    /** Returns a flag's number. */
    public OptionalDouble number(Flag flag) {
        String text = text(flag).orElse(null);
        if (text == null) {
            return OptionalDouble.empty();
        }
        double value = Numbers.parse(text.strip());
        if (!Double.isFinite(value)) {
            throw invalid(flag, text, "is not a finite number, such as 0.5");
        }
        return OptionalDouble.of(value);
    }

    /** Returns a flag's whole number, which may be written as {@code 1e6}. */
    public OptionalInt count(Flag flag) {
        String text = text(flag).orElse(null);
        try {
            return text == null ? OptionalInt.empty() : OptionalInt.of(new BigDecimal(text.strip()).intValueExact());
        } catch (NumberFormatException | ArithmeticException notWhole) {
            throw invalid(flag, String.valueOf(text), "is not a whole number of at most " + Integer.MAX_VALUE);
        }
    }

    private static ShiftwatchException invalid(Flag flag, String text, String why) {
        return ShiftwatchException.badInput("Invalid value for option '" + flag + "': '" + text + "' " + why + ".");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FlagValues that && entries.equals(that.entries);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }

    @Override
    public String toString() {
        return entries.toString();
    }
}
