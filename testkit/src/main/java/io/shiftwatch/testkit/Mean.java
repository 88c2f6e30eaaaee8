package io.shiftwatch.testkit;

import io.shiftwatch.api.Numbers;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The mean of independent numbers, and its standard error. */
record Mean(double value, double error) {
    static Mean of(double[] numbers) {
        double mean = Arrays.stream(numbers).average().orElseThrow();
        double squares =
                Arrays.stream(numbers).map(x -> (x - mean) * (x - mean)).sum();
        return new Mean(mean, Math.sqrt(squares / (numbers.length - 1) / numbers.length));
    }

    /** Takes the error from the means of 50 long batches, so that it holds for a series with a short memory too. */
    static Mean ofSeries(double[] series) {
        int batch = series.length / 50;
        return of(IntStream.range(0, 50)
                .mapToDouble(
                        b -> Arrays.stream(series, b * batch, (b + 1) * batch).sum() / batch)
                .toArray());
    }

    boolean agreesWith(double expected) {
        return Math.abs(value - expected) <= 5 * error;
    }

    @Override
    public String toString() {
        return Numbers.significant(value, 4) + " +/- " + Numbers.significant(error, 2);
    }
}
