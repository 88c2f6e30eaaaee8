package io.shiftwatch.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A kind of chart or process with values for its parameters, written {@code id:key=value,key=value}. A spec is
 * immutable, and every value in it is valid. It may be incomplete: a chart's spec lacks its limit until it is designed.
 *
 * @param <T> {@link Chart} or {@link ProcessModel}
 */
public final class Spec<T> {
    private final SpecType<T> type;
    /** The values given, in the order of the type's parameters. */
    private final @Nullable Object[] given;

    Spec(SpecType<T> type) {
        this(type, new Object[type.parameters().size()]);
    }

    private Spec(SpecType<T> type, @Nullable Object[] given) {
        this.type = type;
        this.given = given;
    }

    /** Returns the kind of chart or process. */
    public SpecType<T> type() {
        return type;
    }

    /** Returns the id of the kind. */
    public String id() {
        return type.id();
    }

    /** Returns a parameter's value or its default, and refuses as bad input if it has neither. */
    public <V> V get(Parameter<V> parameter) {
        return find(parameter).orElseThrow(() -> missing(parameter));
    }

    /** Returns a parameter's value or its default, if it has either. */
    @SuppressWarnings("unchecked") // Only values that this very parameter checked are stored at its index.
    public <V> Optional<V> find(Parameter<V> parameter) {
        Object value = given[indexOf(parameter)];
        return Optional.ofNullable(value == null ? parameter.defaultIn(this) : (V) value);
    }

    /** Tells whether the named parameter was given a value, rather than left to its default. */
    public boolean isGiven(String name) {
        int index = type.names().indexOf(name);
        return index >= 0 && given[index] != null;
    }

    /** Tells whether a limit was given, or a parameter that stands in its place. */
    public boolean hasLimit() {
        return isGiven(Parameter.LIMIT) || limitIsReplaced();
    }

    /** Returns every value in force, defaults included, by name: numbers, lists of numbers, and choices as text. */
    public Map<String, Object> values() {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Parameter<?> parameter : type.parameters()) {
            find(parameter)
                    .ifPresent(
                            value -> values.put(parameter.name(), value instanceof Enum<?> ? text(parameter) : value));
        }
        return Collections.unmodifiableMap(values);
    }

    /** Returns this spec with one value set. */
    public <V> Spec<T> with(Parameter<V> parameter, V value) {
        return set(indexOf(parameter), parameter.check(value));
    }

    /** Returns this spec with one value set from its text. */
    public Spec<T> with(String name, String text) {
        int index = type.indexOf(name);
        return set(index, type.parameters().get(index).parse(text));
    }

    /** Returns this spec with one number set. Like every {@code with}, it refuses an invalid value as bad input. */
    public Spec<T> with(String name, double value) {
        int index = type.indexOf(name);
        return type.parameters().get(index).accepts(value) ? set(index, value) : with(name, Numbers.exact(value));
    }

    /** Returns this spec with the values in a text such as {@code lambda=0.1,limit=2.8} set. */
    public Spec<T> withAll(String assignments) {
        if (assignments.isBlank()) {
            return this;
        }
        Spec<T> spec = this;
        boolean[] seen = new boolean[given.length];
        for (String assignment : assignments.split(",", -1)) {
            int equals = assignment.indexOf('=');
            if (equals < 0) {
                throw ShiftwatchException.badInput("'" + assignment + "' is not of the form key=value. Write " + id()
                        + ":key=value,key=value, with a point for decimals and / between the entries of a list.");
            }
            String name = assignment.substring(0, equals).strip();
            int index = type.indexOf(name);
            if (seen[index]) {
                throw ShiftwatchException.badInput(name + " is given twice for " + id() + ". Keep one.");
            }
            seen[index] = true;
            spec = spec.with(name, assignment.substring(equals + 1).strip());
        }
        return spec;
    }

    /** Returns this spec with the named parameter left to its default. */
    public Spec<T> without(String name) {
        return set(type.indexOf(name), null);
    }

    /** Builds the chart or process, and refuses as bad input if a value is missing or the values do not go together. */
    public T create() {
        boolean replaced = limitIsReplaced();
        for (int i = 0; i < given.length; i++) {
            Parameter<?> parameter = type.parameters().get(i);
            if (replaced && parameter.name().equals(Parameter.LIMIT)) {
                if (given[i] != null) {
                    throw ShiftwatchException.badInput(
                            this + " sets its limits twice. Give either limit or what stands in its place.");
                }
            } else if (parameter.isRequired() && given[i] == null) {
                throw missing(parameter);
            }
        }
        return type.factory().apply(this);
    }

    private boolean limitIsReplaced() {
        for (int i = 0; i < given.length; i++) {
            if (given[i] != null && type.parameters().get(i).replacesLimit()) {
                return true;
            }
        }
        return false;
    }

    private ShiftwatchException missing(Parameter<?> parameter) {
        String orDesign = parameter.name().equals(Parameter.LIMIT) ? " Or let design find it." : "";
        String separator = toString().contains(":") ? "," : ":";
        return ShiftwatchException.badInput(id() + " needs " + parameter.name() + ", " + parameter.validValues()
                + ": write " + this + separator + parameter.name() + "=VALUE." + orDesign);
    }

    private int indexOf(Parameter<?> parameter) {
        int index = type.parameters().indexOf(parameter);
        if (index < 0) {
            throw new IllegalArgumentException(id() + " does not declare this parameter: " + parameter);
        }
        return index;
    }

    private Spec<T> set(int index, @Nullable Object value) {
        @Nullable Object[] values = given.clone();
        values[index] = value == null ? null : kept(value);
        return new Spec<>(type, values);
    }

    /** Copies a list, and drops the sign of a zero, which is not written and would make equal specs differ. */
    private static Object kept(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Spec::kept).toList();
        }
        return value instanceof Double number && number == 0 ? (Object) 0.0 : value;
    }

    private <V> String text(Parameter<V> parameter) {
        return parameter.format(get(parameter));
    }

    /** Two specs are equal when they are of one kind and have the same values in force. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Spec<?> spec && type.equals(spec.type) && values().equals(spec.values());
    }

    @Override
    public int hashCode() {
        return Objects.hash(id(), values());
    }

    /** Writes the spec so that it reads back the same: the values given, and the defaults of tunable parameters. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",", id() + ":", "").setEmptyValue(id());
        for (Parameter<?> parameter : type.parameters()) {
            if (isGiven(parameter.name())
                    || (parameter.searchRange().isPresent() && parameter.defaultIn(this) != null)) {
                text.add(parameter.name() + "=" + text(parameter));
            }
        }
        return text.toString();
    }
}
