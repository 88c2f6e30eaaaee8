package io.shiftwatch.api;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A computed number and how wrong it may be. A number that is infinite or out of reach has at most a lower bound. */
public final class Estimate {
    private final ErrorKind kind;
    // NaN stands for "none" in these three.
    private final double value;
    private final double error;
    private final double atLeast;

    private Estimate(ErrorKind kind, double value, double error, double atLeast) {
        this.kind = kind;
        this.value = value;
        this.error = error;
        this.atLeast = atLeast;
    }

    /** Returns the result of a numerical method, with a bound on its absolute error. */
    public static Estimate numerical(double value, double error) {
        return withError(ErrorKind.NUMERICAL, value, error);
    }

    /** Returns the result of a simulation, with its standard error. */
    public static Estimate simulated(double value, double standardError) {
        return withError(ErrorKind.STANDARD_ERROR, value, standardError);
    }

    /** Returns the value of a published formula. */
    public static Estimate approximation(double value) {
        return new Estimate(ErrorKind.APPROXIMATION, finite(value), Double.NaN, Double.NaN);
    }

    /** Returns a number that is only known to be at least {@code bound}. */
    public static Estimate boundedBelow(double bound, ErrorKind kind) {
        return new Estimate(kind, Double.NaN, Double.NaN, finite(bound));
    }

    /** Returns a number of which nothing is known. */
    public static Estimate unknown(ErrorKind kind) {
        return new Estimate(kind, Double.NaN, Double.NaN, Double.NaN);
    }

    private static Estimate withError(ErrorKind kind, double value, double error) {
        if (error < 0) {
            throw new IllegalArgumentException("An error cannot be negative: " + error);
        }
        return new Estimate(kind, finite(value), finite(error), Double.NaN);
    }

    private static double finite(double number) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("An estimate holds finite numbers only, not " + number);
        }
        return number;
    }

    /** Tells whether there is a value. */
    public boolean isKnown() {
        return !Double.isNaN(value);
    }

    /**
     * Returns the value.
     *
     * @throws IllegalStateException unless {@link #isKnown()}
     */
    public double value() {
        if (!isKnown()) {
            throw new IllegalStateException("There is no value: the number is " + this);
        }
        return value;
    }

    /** Returns the absolute error, unless the value is unknown or comes from a published formula. */
    public OptionalDouble error() {
        return Double.isNaN(error) ? OptionalDouble.empty() : OptionalDouble.of(error);
    }

    /** Returns what the error means. */
    public ErrorKind errorKind() {
        return kind;
    }

    /** Returns the lower bound of a value that is not known, if there is one. */
    public OptionalDouble atLeast() {
        return Double.isNaN(atLeast) ? OptionalDouble.empty() : OptionalDouble.of(atLeast);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Estimate that
                && kind == that.kind
                && Double.compare(value, that.value) == 0
                && Double.compare(error, that.error) == 0
                && Double.compare(atLeast, that.atLeast) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, value, error, atLeast);
    }

    @Override
    public String toString() {
        if (!isKnown()) {
            return Double.isNaN(atLeast) ? "unknown" : "at least " + Numbers.significant(atLeast, 3);
        }
        String spread = Double.isNaN(error) ? "" : " +/- " + Numbers.significant(error, 2);
        return Numbers.significant(value, 10) + spread + " (" + kind.id() + ")";
    }
}
