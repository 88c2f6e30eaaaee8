package io.shiftwatch.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;

/** A CSV file of ten million in-control rows, and the least that any reader must do with it. */
public final class LargeFile {
    private static final int ROWS = 10_000_000;

    private LargeFile() {}

    /** Writes the file if it is not there, and returns its path. */
    static String path() {
        return TimedFiles.path("large", "t", ROWS, row -> Integer.toString(row + 1));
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
