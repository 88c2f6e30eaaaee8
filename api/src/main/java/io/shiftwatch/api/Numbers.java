package io.shiftwatch.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as specs and messages write them: with a decimal point, whatever the locale. */
public final class Numbers {
    private Numbers() {}

    /** Writes a number so that reading it back gives the same value: {@code 3}, {@code 0.0001}, {@code 1.5e20}. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        double size = Math.abs(value);
        if (size == 0 || (size >= 1e-6 && size < 1e12)) {
            return decimal.toPlainString();
        }
        int exponent = decimal.precision() - decimal.scale() - 1;
        return decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Writes a number to at most {@code digits} significant digits. */
    public static String significant(double value, int digits) {
        return Double.isFinite(value)
                ? exact(new BigDecimal(value).round(new MathContext(digits)).doubleValue())
                : exact(value);
    }

    /** Reads a decimal number, or returns NaN. Java's own spellings, such as {@code 1d} and {@code 0x1p3}, are not numbers. */
    public static double parse(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && ".eE+-".indexOf(c) < 0) {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }
}
