package io.shiftwatch.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a chart or process: its name, valid values, default and a line of help. Parsing, validation, help
 * and design all read this declaration. A parameter must be given unless it has a default or is {@link #optional()}.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    /** The name of the parameter that design solves for. */
    public static final String LIMIT = "limit";

    private enum Need {
        REQUIRED,
        OPTIONAL,
        CONVENTIONAL,
        REPLACES_LIMIT
    }

    /** A default as help shows it, and as it is in a given spec. */
    private record Default<T>(T usual, Function<Spec<?>, T> inSpec) {}

    private final String name;
    private final String help;
    private final Domain<T> domain;
    private final @Nullable Default<T> defaultValue;
    private final Need need;
    private final @Nullable Range searchRange;
    private final OptionalDouble searchStart;
    private final boolean dataUnits;

    private Parameter(
            String name,
            String help,
            Domain<T> domain,
            @Nullable Default<T> defaultValue,
            Need need,
            @Nullable Range searchRange,
            OptionalDouble searchStart,
            boolean dataUnits) {
        this.name = SpecType.checkId(name);
        this.help = help;
        this.domain = domain;
        this.defaultValue = defaultValue;
        this.need = need;
        this.searchRange = searchRange;
        this.searchStart = searchStart;
        this.dataUnits = dataUnits;
    }

    private static <T> Parameter<T> required(String name, String help, Domain<T> domain) {
        return new Parameter<>(name, help, domain, null, Need.REQUIRED, null, OptionalDouble.empty(), false);
    }

    /** Declares a real number. */
    public static Parameter<Double> number(String name, Range range, String help) {
        return required(name, help, Domain.numbers(range));
    }

    /** Declares a whole number from {@code least} to {@code most}, both included. */
    public static Parameter<Integer> integer(String name, int least, int most, String help) {
        return required(name, help, Domain.integers(least, most));
    }

    /** Declares a list of real numbers, which a spec writes as {@code 0.2/0.4}. */
    public static Parameter<List<Double>> list(String name, Range range, String help) {
        return required(name, help, Domain.lists(range));
    }

    /** Declares a choice among constants, which a spec writes in lower case with hyphens. The first is the default. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, List<E> options, String help) {
        return required(name, help, Domain.choices(name, List.copyOf(options))).withDefault(options.get(0));
    }

    /** Declares a text with no comma in it. The words say which texts pass the test, as "a day of the week" does. */
    public static Parameter<String> text(String name, Predicate<String> valid, String words, String help) {
        return required(name, help, Domain.texts(valid, words));
    }

    /**
     * Declares the positive number named {@code limit} that design solves for. The ARL must not fall as it rises. The
     * help says what its units are.
     */
    public static Parameter<Double> limit(String help) {
        return number(LIMIT, Range.above(0), help);
    }

    /** Returns this parameter with a value to use when none is given. */
    public Parameter<T> withDefault(T value) {
        return withDefault(value, spec -> value);
    }

    /**
     * Returns this parameter with a default that follows from the spec's other values, as a list's may from a length.
     * Help shows {@code usual}, which is the default when none of those is given.
     */
    public Parameter<T> withDefault(T usual, Function<Spec<?>, T> inSpec) {
        return new Parameter<>(
                name,
                help,
                domain,
                new Default<>(check(usual), inSpec),
                Need.OPTIONAL,
                searchRange,
                searchStart,
                dataUnits);
    }

    /**
     * Returns this limit with the value that custom gives it. That is its default, and a monitor keeps to it, and states
     * the rate that follows, unless it is given a target or a guarantee to design for.
     */
    public Parameter<T> byConvention(T value) {
        return new Parameter<>(
                name,
                help,
                domain,
                withDefault(value).defaultValue,
                Need.CONVENTIONAL,
                searchRange,
                searchStart,
                dataUnits);
    }

    /** Returns this parameter as one that may be left out. Read it with {@link Spec#find}. */
    public Parameter<T> optional() {
        return new Parameter<>(name, help, domain, defaultValue, Need.OPTIONAL, searchRange, searchStart, dataUnits);
    }

    /** Returns this parameter as an optional one that is given in place of {@code limit}, such as {@code upper}. */
    public Parameter<T> inPlaceOfLimit() {
        return new Parameter<>(name, help, domain, null, Need.REPLACES_LIMIT, null, searchStart, dataUnits);
    }

    /**
     * Returns this number as one that design may choose, between two positive values, for the quickest detection of a
     * shift. The search is on a log scale. A list needs a default, and all its entries are chosen together.
     */
    public Parameter<T> tunedBetween(double least, double most) {
        if (!(least > 0
                && domain.entryMember().test(least)
                && domain.entryMember().test(most))) {
            throw new IllegalArgumentException(
                    "Only real numbers can be tuned, and only over valid, positive values: " + name);
        }
        return new Parameter<>(
                name, help, domain, defaultValue, need, Range.atLeast(least).atMost(most), searchStart, dataUnits);
    }

    /**
     * Returns this parameter as one whose value is in the data's own units, as a specification limit is. While it has a
     * value, a monitor designs and evaluates the chart in each stream's units, and not once for all of them.
     */
    public Parameter<T> inDataUnits() {
        return new Parameter<>(name, help, domain, defaultValue, need, searchRange, searchStart, true);
    }

    /**
     * Returns this limit or tuned number as one whose search begins at a typical, positive value. The chart must accept
     * that value, because it is also tried there. Without one a limit begins at 3, and a tuned number at its default.
     */
    public Parameter<T> searchFrom(double start) {
        if (!(start > 0 && accepts(start))) {
            throw new IllegalArgumentException("A search can begin only at a valid, positive number: " + name);
        }
        return new Parameter<>(
                name, help, domain, defaultValue, need, searchRange, OptionalDouble.of(start), dataUnits);
    }

    /** Returns the key that a spec uses. */
    public String name() {
        return name;
    }

    /** Returns one line on what the parameter means. */
    public String help() {
        return help;
    }

    /** Puts the valid values in words, such as "a number above 0 and at most 1". */
    public String validValues() {
        return domain.description();
    }

    /** Returns the values of a {@link #choice}, or none. */
    @Internal
    public List<String> choices() {
        return domain.choices();
    }

    /** Tells whether it was declared as a {@link #text}. */
    @Internal
    public boolean isText() {
        return domain.isText();
    }

    /** Returns the default as a spec would write it, if there is one. */
    public Optional<String> defaultText() {
        return Optional.ofNullable(defaultValue).map(Default::usual).map(domain.writer());
    }

    /** Tells whether a value must be given. */
    public boolean isRequired() {
        return need == Need.REQUIRED;
    }

    /** Tells whether it was declared {@link #byConvention}. */
    @Internal
    public boolean isConventional() {
        return need == Need.CONVENTIONAL;
    }

    /** Returns the values that design may search, if it may choose this parameter. */
    public Optional<Range> searchRange() {
        return Optional.ofNullable(searchRange);
    }

    /** Returns the value at which a search begins, if one was declared. */
    public OptionalDouble searchStart() {
        return searchStart;
    }

    /** Tells whether it was declared with {@link #inDataUnits()}. */
    public boolean isInDataUnits() {
        return dataUnits;
    }

    /** Returns the value if it is valid, and otherwise refuses it as bad input. */
    T check(T value) {
        if (!domain.member().test(value)) {
            throw refusal(format(value));
        }
        return value;
    }

    @Nullable
    T defaultIn(Spec<?> spec) {
        return defaultValue == null ? null : defaultValue.inSpec().apply(spec);
    }

    boolean replacesLimit() {
        return need == Need.REPLACES_LIMIT;
    }

    /** Tells whether this is a real-valued parameter that may take the value. */
    boolean accepts(double value) {
        return domain.realMember().test(value);
    }

    T parse(String text) {
        T value = domain.reader().apply(text);
        if (!domain.member().test(value)) {
            throw refusal("'" + text + "'");
        }
        return value;
    }

    String format(T value) {
        return domain.writer().apply(value);
    }

    private ShiftwatchException refusal(String given) {
        return ShiftwatchException.badInput(name + " must be " + validValues() + ", not " + given + ".");
    }

    @Override
    public String toString() {
        return name;
    }
}
