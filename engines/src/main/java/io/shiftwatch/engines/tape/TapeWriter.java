package io.shiftwatch.engines.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a state. What is written, and in what order, is the saved format: a change needs a version. */
public final class TapeWriter {
    private double[] numbers = new double[192];
    private int count;
    private final List<@Nullable String> texts = new ArrayList<>();

    /** Writes a number. Whole ones are exact up to 2^53. */
    public TapeWriter number(double value) {
        if (count == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * count);
        }
        numbers[count++] = value;
        return this;
    }

    /** Writes a count or an index. */
    public TapeWriter whole(long value) {
        return number((double) value);
    }

    /** Writes a yes or no, and returns it. */
    public boolean flag(boolean value) {
        number(value ? 1 : 0);
        return value;
    }

    /** Writes an array with its length. */
    public TapeWriter numbers(double[] values) {
        whole(values.length);
        for (double value : values) {
            number(value);
        }
        return this;
    }

    /** Writes a text, or its absence. */
    public TapeWriter text(@Nullable String value) {
        texts.add(value);
        return this;
    }

    /** Writes texts with their number. */
    public TapeWriter texts(Collection<String> values) {
        texts.addAll(values);
        return whole(values.size());
    }

    /** Returns the numbers. */
    public double[] allNumbers() {
        return Arrays.copyOf(numbers, count);
    }

    /** Returns the texts. */
    public List<@Nullable String> allTexts() {
        return texts;
    }
}
