package io.shiftwatch.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.shiftwatch.engines.simulation.ZigguratRandom;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.random.RandomGenerator;

/** A CSV file of ten million in-control rows, and the least that any reader must do with it. */
public final class LargeFile {
    private static final int ROWS = 10_000_000;

    private LargeFile() {}

    /** Writes the file if it is not there, and returns its path. */
    static String path() {
        Path file = Path.of("benchmarks", "target", "large.csv");
        try {
            if (!Files.exists(file)) {
                RandomGenerator random = ZigguratRandom.of(1, 0);
                Path partial = file.resolveSibling("large.part");
                try (Writer out = Files.newBufferedWriter(partial)) {
                    out.write("t,value\n");
                    for (int row = 1; row <= ROWS; row++) {
                        out.write(row + "," + BigDecimal.valueOf(Math.round(1000 * random.nextGaussian(50, 2)), 3)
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

    /** Reads a file with FastCSV, parses its second column, and prints the sum. */
    public static void main(String[] args) throws IOException {
        double sum = 0;
        try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(Path.of(args[0]))) {
            for (CsvRecord row : rows) {
                sum += row.getStartingLineNumber() == 1 ? 0 : Double.parseDouble(row.getField(1));
            }
        }
        System.out.println(sum);
    }
}
