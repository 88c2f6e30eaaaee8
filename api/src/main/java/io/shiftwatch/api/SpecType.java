package io.shiftwatch.api;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A kind of chart or process: an id, its parameters, and how to build one from their values.
 *
 * @param <T> {@link Chart} or {@link ProcessModel}
 */
public abstract sealed class SpecType<T> permits ChartType, ProcessType {
    /** The size of a limit that is measured in standard deviations. */
    @Internal
    public static final double USUAL_LIMIT = 3;

    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9-]*");

    private final String id;
    private final String summary;
    private final List<Parameter<?>> parameters;
    private final List<String> names;
    private final Function<Spec<T>, T> factory;
    private final boolean counts;

    SpecType(String id, String summary, List<Parameter<?>> parameters, Function<Spec<T>, T> factory, boolean counts) {
        this.id = checkId(id);
        this.summary = summary;
        this.parameters = List.copyOf(parameters);
        this.names = parameters.stream().map(Parameter::name).toList();
        this.factory = factory;
        this.counts = counts;
        if (Set.copyOf(names).size() < names.size()) {
            throw new IllegalArgumentException(id + " declares a parameter twice: " + names);
        }
    }

    static String checkId(String id) {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException("'" + id + "' must be lower-case letters, digits and hyphens");
        }
        return id;
    }

    /** Returns the name that begins a spec, such as {@code ewma}. */
    public final String id() {
        return id;
    }

    /** Returns one line on what it is and what it is good for. */
    public final String summary() {
        return summary;
    }

    /** Returns the parameters, in the order that specs and help show them. */
    public final List<Parameter<?>> parameters() {
        return parameters;
    }

    /** Tells whether it was declared with {@link ChartType#forCounts()} or {@link ProcessType#forCounts()}. */
    public final boolean isForCounts() {
        return counts;
    }

    /** Tells whether it was declared with {@link ChartType#forVectors()}. */
    public boolean isForVectors() {
        return false;
    }

    /** Returns the spec with no parameter given. */
    public final Spec<T> spec() {
        return new Spec<>(this);
    }

    /** Reads the part of a spec after the colon, such as {@code lambda=0.1,limit=2.8}. */
    public final Spec<T> spec(String assignments) {
        return spec().withAll(assignments);
    }

    /** Tells whether it declares a {@link Parameter#limit}, which design can solve for. */
    public final boolean isDesignable() {
        return names.contains(Parameter.LIMIT);
    }

    /** Returns the limit at which a search begins, and at which a chart that awaits its design is tried. */
    @Internal
    public final double firstLimit() {
        return parameters.get(indexOf(Parameter.LIMIT)).searchStart().orElse(USUAL_LIMIT);
    }

    final List<String> names() {
        return names;
    }

    final int indexOf(String name) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw Names.unknown(id + " parameter", name, names);
        }
        return index;
    }

    final Function<Spec<T>, T> factory() {
        return factory;
    }

    @Override
    public final String toString() {
        return id;
    }
}
