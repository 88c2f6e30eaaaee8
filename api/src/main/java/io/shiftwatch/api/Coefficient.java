package io.shiftwatch.api;

import java.util.OptionalDouble;

/** A number in a fitted process. */
public final class Coefficient {
    private final String name;
    private final double value;
    private final OptionalDouble standardError;

    private Coefficient(String name, double value, OptionalDouble standardError) {
        this.name = name;
        this.value = Range.any().check(name, value);
        this.standardError = standardError;
    }

    /** Returns one that was estimated from the baseline. */
    public static Coefficient estimated(String name, double value, double standardError) {
        Range.atLeast(0).check("The standard error of " + name, standardError);
        return new Coefficient(name, value, OptionalDouble.of(standardError));
    }

    /** Returns one that the user gave. */
    public static Coefficient given(String name, double value) {
        return new Coefficient(name, value, OptionalDouble.empty());
    }

    /** Returns its name, such as {@code theta1}. */
    public String name() {
        return name;
    }

    /** Returns its value. */
    public double value() {
        return value;
    }

    /** Returns its standard error, unless it was given. */
    public OptionalDouble standardError() {
        return standardError;
    }

    @Override
    public String toString() {
        return name + " = " + Numbers.exact(value);
    }
}
