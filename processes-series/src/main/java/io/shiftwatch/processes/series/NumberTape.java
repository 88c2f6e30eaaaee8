package io.shiftwatch.processes.series;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Reads back the numbers of a saved model or run. What does not fit is an {@link IllegalArgumentException}. */
final class NumberTape {
    private final double[] numbers;
    private int next;

    NumberTape(double[] numbers) {
        this.numbers = numbers;
    }

    /** Writes an array with its length. */
    static void put(DoubleStream.Builder out, double... values) {
        out.add(values.length);
        Arrays.stream(values).forEach(out);
    }

    void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("its model does not fit together, near number " + next);
        }
    }

    double number() {
        require(next < numbers.length && Double.isFinite(numbers[next]));
        return numbers[next++];
    }

    double positive() {
        double value = number();
        require(value > 0);
        return value;
    }

    int upTo(int most) {
        double value = number();
        require(value >= 0 && value <= most && value == Math.rint(value));
        return (int) value;
    }

    int count() {
        return upTo(Integer.MAX_VALUE);
    }

    double[] array() {
        double[] values = new double[upTo(numbers.length - next)];
        Arrays.setAll(values, i -> number());
        return values;
    }

    void end() {
        require(next == numbers.length);
    }
}
