package io.shiftwatch.api;

import java.util.StringJoiner;

/** An interval of finite numbers. NaN and the infinities lie in none. */
public final class Range {
    private static final Range ANY = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

    private final double lower;
    private final boolean lowerIncluded;
    private final double upper;
    private final boolean upperIncluded;

    private Range(double lower, boolean lowerIncluded, double upper, boolean upperIncluded) {
        if (!(lower <= upper)) {
            throw new IllegalArgumentException("A range cannot run from " + lower + " to " + upper);
        }
        this.lower = lower;
        this.lowerIncluded = lowerIncluded;
        this.upper = upper;
        this.upperIncluded = upperIncluded;
    }

    /** Returns the range of all finite numbers. */
    public static Range any() {
        return ANY;
    }

    /** Returns the numbers greater than {@code lower}. */
    public static Range above(double lower) {
        return new Range(lower, false, Double.POSITIVE_INFINITY, false);
    }

    /** Returns the numbers from {@code lower} up. */
    public static Range atLeast(double lower) {
        return new Range(lower, true, Double.POSITIVE_INFINITY, false);
    }

    /** Returns the part of this range that is less than {@code bound}. */
    public Range below(double bound) {
        return new Range(lower, lowerIncluded, bound, false);
    }

    /** Returns the part of this range up to and including {@code bound}. */
    public Range atMost(double bound) {
        return new Range(lower, lowerIncluded, bound, true);
    }

    /** Returns the lower end, which may be infinite. */
    public double lower() {
        return lower;
    }

    /** Returns the upper end, which may be infinite. */
    public double upper() {
        return upper;
    }

    /** Tells whether the value lies in the range. */
    public boolean contains(double value) {
        return Double.isFinite(value)
                && (lowerIncluded ? value >= lower : value > lower)
                && (upperIncluded ? value <= upper : value < upper);
    }

    /** Returns the value if it lies in the range, and otherwise refuses it as bad input under the given name. */
    public double check(String name, double value) {
        if (!contains(value)) {
            throw ShiftwatchException.badInput(
                    name + " must be " + describe("number") + ", not " + Numbers.exact(value) + ".");
        }
        return value;
    }

    /** Puts the range in words, such as "a number above 0 and at most 1". */
    String describe(String noun) {
        StringJoiner bounds = new StringJoiner(" and ");
        if (Double.isFinite(lower)) {
            bounds.add((lowerIncluded ? "of at least " : "above ") + Numbers.exact(lower));
        }
        if (Double.isFinite(upper)) {
            bounds.add((upperIncluded ? "at most " : "below ") + Numbers.exact(upper));
        }
        return bounds.length() == 0 ? "a finite " + noun : "a " + noun + " " + bounds;
    }

    @Override
    public String toString() {
        return describe("number");
    }
}
