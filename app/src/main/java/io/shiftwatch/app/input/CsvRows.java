package io.shiftwatch.app.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.shiftwatch.api.ShiftwatchException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The rows of comma-separated text. */
final class CsvRows implements RowSource {
    private static final int LONGEST_FIELD = 1 << 20;

    private final String name;
    private final CsvReader<CsvRecord> reader;
    private final Iterator<CsvRecord> records;
    private long lastRow;

    CsvRows(String name, InputStream input) throws IOException {
        InputStream bytes = new BufferedInputStream(input);
        bytes.mark(1);
        int firstByte = bytes.read();
        bytes.reset();
        // FastCSV's search for a byte order mark garbles data of under four bytes, so it runs only where one may be.
        boolean mayHaveMark = firstByte == 0 || firstByte >= 0xEF;
        this.name = name;
        this.reader = CsvReader.builder()
                .detectBomHeader(mayHaveMark)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(LONGEST_FIELD)
                .ofCsvRecord(bytes);
        this.records = reader.iterator();
    }

    @Override
    public @Nullable Row next() {
        try {
            if (!records.hasNext()) {
                return null;
            }
            CsvRecord record = records.next();
            lastRow = record.getStartingLineNumber();
            // FastCSV closes an open quote at the end of the data, having taken every later row as part of that cell.
            if (record.getField(record.getFieldCount() - 1).endsWith("\n") && !records.hasNext()) {
                throw ShiftwatchException.badInput(
                        name + ", row " + lastRow + " opens a quote that runs to the end. Close it or remove it.");
            }
            return new Row(lastRow, record.getFields());
        } catch (CsvParseException malformed) {
            throw ShiftwatchException.badInput(
                    name + " is not valid CSV at row " + (lastRow + 1)
                            + ". Look there for a stray quote, or save the data again as CSV.",
                    malformed);
        } catch (UncheckedIOException unreadable) {
            throw DataSource.unreadable(name, unreadable);
        }
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException unreadable) {
            throw DataSource.unreadable(name, unreadable);
        }
    }
}
