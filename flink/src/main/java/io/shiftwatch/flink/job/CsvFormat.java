package io.shiftwatch.flink.job;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.connector.file.src.reader.SimpleStreamFormat;
import org.apache.flink.core.fs.FSDataInputStream;
import org.apache.flink.types.Either;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Reads a CSV file with a header. Each row gives a sample or a rejection, so that bad input never fails the job. */
final class CsvFormat extends SimpleStreamFormat<Either<Sample, Rejection>> {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_ROW = 1 << 20;
    private static final int LONGEST_QUOTE = 200;

    @Option(
            names = "--group-by",
            required = true,
            paramLabel = "NAME",
            description = "The column that names the stream.")
    private String key = "";

    @Option(
            names = "--time",
            required = true,
            paramLabel = "NAME",
            description = "The column of times: ISO dates or times, or whole numbers taken as milliseconds.")
    private String time = "";

    @Option(
            names = "--column",
            required = true,
            paramLabel = "NAME,...",
            description = "The column of values. Several make each row a subgroup.")
    private String columns = "";

    @Option(names = "--delimiter", paramLabel = "C", description = "What separates cells (default: a comma).")
    private char delimiter = ',';

    @Override
    public TypeInformation<Either<Sample, Rejection>> getProducedType() {
        return Types.EITHER(TypeInformation.of(Sample.class), TypeInformation.of(Rejection.class));
    }

    @Override
    public Reader<Either<Sample, Rejection>> createReader(Configuration config, FSDataInputStream in) {
        return new Rows(in);
    }

    /** Refuses, as bad input, a file that lacks a column. */
    void checkHeader(InputStream in) throws IOException {
        try (Rows rows = new Rows(in)) {
            rows.readHeader();
        } catch (CsvParseException notCsv) {
            throw ShiftwatchException.badInput("The first file is not CSV: " + notCsv.getMessage(), notCsv);
        }
    }

    private final class Rows implements Reader<Either<Sample, Rejection>> {
        private final CsvReader<CsvRecord> csv;
        private final Iterator<CsvRecord> rows;
        /** The places of the key, the time and the values. */
        private int[] places = {};

        private int width;
        private boolean abandoned;

        Rows(InputStream in) {
            csv = CsvReader.builder()
                    .fieldSeparator(delimiter)
                    .detectBomHeader(true)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .maxBufferSize(LONGEST_ROW)
                    .ofCsvRecord(in);
            rows = csv.iterator();
        }

        void readHeader() {
            if (width > 0 || !rows.hasNext()) {
                return;
            }
            List<String> header =
                    rows.next().getFields().stream().map(String::strip).toList();
            width = header.size();
            places = Stream.concat(Stream.of(key, time), Stream.of(columns.split(",", -1)))
                    .map(String::strip)
                    .mapToInt(name -> {
                        if (!header.contains(name)) {
                            throw Names.unknown("column", name, header);
                        }
                        return header.indexOf(name);
                    })
                    .toArray();
        }

        @Override
        public @Nullable Either<Sample, Rejection> read() {
            if (abandoned) {
                return null;
            }
            try {
                readHeader();
                return rows.hasNext() ? parse(rows.next()) : null;
            } catch (ShiftwatchException | CsvParseException fault) {
                abandoned = true;
                return Either.Right(Rejection.unreadable("", "The rest of a file was left out. " + fault.getMessage()));
            }
        }

        private Either<Sample, Rejection> parse(CsvRecord row) {
            if (row.getFieldCount() != width) {
                return unreadable(row, "", "has " + row.getFieldCount() + " cells, not " + width);
            }
            String name = row.getField(places[0]).strip();
            if (name.isEmpty()) {
                return unreadable(row, name, "has no key");
            }
            String label = row.getField(places[1]).strip();
            OptionalLong millis = EventTime.parse(label);
            if (millis.isEmpty()) {
                return unreadable(row, name, "has no ISO time or whole number in " + time);
            }
            double[] values = new double[places.length - 2];
            for (int i = 0; i < values.length; i++) {
                values[i] = Numbers.parse(row.getField(places[i + 2]).strip());
                if (!Double.isFinite(values[i])) {
                    return unreadable(row, name, "lacks a number in " + columns);
                }
            }
            return Either.Left(Sample.of(name, millis.getAsLong(), values).withLabel(label));
        }

        private Either<Sample, Rejection> unreadable(CsvRecord row, String name, String fault) {
            String text = String.join(String.valueOf(delimiter), row.getFields());
            String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
            return Either.Right(
                    Rejection.unreadable(name, "Line " + row.getStartingLineNumber() + " " + fault + ": " + quote));
        }

        @Override
        public void close() throws IOException {
            csv.close();
        }
    }
}
