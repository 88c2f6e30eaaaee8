package io.shiftwatch.benchmarks;

import io.shiftwatch.engines.simulation.ZigguratRandom;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/** CSV files of made values, each written if it is not there. */
final class TimedFiles {
    static final OffsetDateTime START = OffsetDateTime.parse("2015-01-01T08:30+01:00");

    private TimedFiles() {}

    /** Returns a file of 2 million rows, a minute apart, whose times have this pattern. */
    static String minutes(String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        return path(
                "minutes-" + Integer.toHexString(pattern.hashCode()),
                "time",
                2_000_000,
                row -> format.format(START.plusMinutes(row)));
    }

    /** Returns a file of 1,000 streams, each with a row in each of 1,000 hours. */
    static String fleet() {
        return path(
                "fleet",
                "time,sensor",
                1_000_000,
                row -> START.plusHours(row / 1000).toInstant() + ",s" + row % 1000);
    }

    /** Takes the header of the columns before the value, and what each row has in them. */
    static String path(String name, String header, int rows, IntFunction<String> labels) {
        return path(name, header, rows, labels, row -> 50);
    }

    /** As the other, with each row's mean. */
    static String path(String name, String header, int rows, IntFunction<String> labels, IntToDoubleFunction mean) {
        Path file = Path.of("benchmarks", "target", name + ".csv");
        try {
            if (!Files.exists(file)) {
                RandomGenerator random = ZigguratRandom.of(1, 0);
                Path partial = file.resolveSibling(name + ".part");
                try (Writer out = Files.newBufferedWriter(partial)) {
                    out.write(header + ",value\n");
                    for (int row = 0; row < rows; row++) {
                        out.write(labels.apply(row) + ","
                                + BigDecimal.valueOf(
                                        Math.round(1000 * random.nextGaussian(mean.applyAsDouble(row), 2)), 3)
                                + "\n");
                    }
                }
                Files.move(partial, file);
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        return file.toString();
    }
}
