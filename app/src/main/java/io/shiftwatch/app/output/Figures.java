package io.shiftwatch.app.output;

import io.shiftwatch.api.Design;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/** Writes estimates for people, with no more digits than their errors justify. */
public final class Figures {
    /** More digits than these help no reader; CSV and JSON have them all. */
    private static final int MOST_DIGITS = 7;

    private static final int APPROXIMATION_DIGITS = 4;

    private Figures() {}

    /** Writes the value, and its error unless that is too small to touch the digits shown. */
    public static String withError(Estimate estimate) {
        double error = estimate.error().orElse(0);
        boolean shows = error > 0 && errorPlace(estimate, error) >= finestPlace(estimate.value());
        return shows ? value(estimate) + " +/- " + error(estimate) : value(estimate);
    }

    /** Writes the value down to the last digit of its error, or else its lower bound. */
    public static String value(Estimate estimate) {
        if (!estimate.isKnown()) {
            OptionalDouble bound = estimate.atLeast();
            return bound.isEmpty()
                    ? "out of reach"
                    : "at least "
                            + Numbers.exact(round(bound.getAsDouble(), 3, RoundingMode.FLOOR)
                                    .doubleValue());
        }
        double value = estimate.value();
        double error = estimate.error().orElse(0);
        if (error == 0) {
            boolean published = estimate.error().isEmpty();
            return !published && value == Math.rint(value) && Math.abs(value) < 1e12
                    ? Numbers.exact(value)
                    : Numbers.significant(value, published ? APPROXIMATION_DIGITS : MOST_DIGITS);
        }
        int place = Math.max(errorPlace(estimate, error), finestPlace(value));
        if (value != 0) {
            place = Math.min(place, leadingPlace(value));
        }
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(-place, RoundingMode.HALF_EVEN);
        // Zeros after the point say how precise a whole number is, which matters only beside a visible error.
        boolean idleZeros = errorPlace(estimate, error) < place
                && rounded.stripTrailingZeros().scale() <= 0;
        return write(idleZeros ? rounded.stripTrailingZeros() : rounded, 1e-6);
    }

    /** Writes a designed chart's spec, with no more digits of its limit than the limit's error justifies. */
    public static String chart(Design design) {
        return (design.limit().isKnown() && design.chart().isGiven(Parameter.LIMIT)
                        ? design.chart().with(Parameter.LIMIT, value(design.limit()))
                        : design.chart())
                .toString();
    }

    /** Writes the error, rounded up: two digits of a standard error, one of a numerical bound. */
    public static String error(Estimate estimate) {
        OptionalDouble error = estimate.error();
        if (error.isEmpty()) {
            return "unknown";
        }
        return write(round(error.getAsDouble(), errorDigits(estimate), RoundingMode.UP), 1e-5);
    }

    /** Says in a sentence what errors of a kind mean. */
    public static String legend(ErrorKind kind) {
        return switch (kind) {
            case NUMERICAL -> "A computed error is an estimated bound. A number without one is good to its last digit.";
            case STANDARD_ERROR -> "A simulated error is one standard error. More --runs make it smaller.";
            case APPROXIMATION -> "A published formula has no known error, and may be far from the truth.";
        };
    }

    private static int errorDigits(Estimate estimate) {
        return estimate.errorKind() == ErrorKind.STANDARD_ERROR ? 2 : 1;
    }

    /** Returns the power of ten of the error's last written digit. */
    private static int errorPlace(Estimate estimate, double error) {
        int digits = errorDigits(estimate);
        return leadingPlace(round(error, digits, RoundingMode.UP).doubleValue()) - digits + 1;
    }

    private static int finestPlace(double value) {
        return leadingPlace(value) - MOST_DIGITS + 1;
    }

    private static int leadingPlace(double value) {
        if (value == 0) {
            return 0;
        }
        BigDecimal decimal = BigDecimal.valueOf(value);
        return decimal.precision() - decimal.scale() - 1;
    }

    private static BigDecimal round(double value, int digits, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, mode));
    }

    private static String write(BigDecimal number, double smallestPlain) {
        double size = Math.abs(number.doubleValue());
        if (size == 0) {
            return "0";
        }
        if (size >= smallestPlain && size < 1e7) {
            return number.toPlainString();
        }
        int exponent = number.precision() - number.scale() - 1;
        return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
