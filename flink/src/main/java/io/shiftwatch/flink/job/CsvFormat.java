package io.shiftwatch.flink.job;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.connector.file.src.reader.SimpleStreamFormat;
import org.apache.flink.core.fs.FSDataInputStream;
import org.apache.flink.types.Either;
import org.jspecify.annotations.Nullable;

/** Reads a CSV file with a header. Each row gives a sample or a rejection, so that bad input never fails the job. */
final class CsvFormat extends SimpleStreamFormat<Either<Sample, Rejection>> {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_ROW = 1 << 20;
    private static final int OPENING_ROWS = 10_000;

    private final Columns columns;

    CsvFormat(Columns columns) {
        this.columns = columns;
    }

    @Override
    public TypeInformation<Either<Sample, Rejection>> getProducedType() {
        return Types.EITHER(TypeInformation.of(Sample.class), TypeInformation.of(Rejection.class));
    }

    @Override
    public Reader<Either<Sample, Rejection>> createReader(Configuration config, FSDataInputStream in) {
        return new Rows(in);
    }

    /** Tells whether a file has rows. One with a wrong header, or with no sample near its top, is bad input. */
    boolean checkOpening(String file, InputStream in) throws IOException {
        try (in;
                Rows rows = new Rows(in)) {
            Either<Sample, Rejection> first = rows.next();
            Either<Sample, Rejection> row = first;
            for (int i = 1; row != null && row.isRight() && i < OPENING_ROWS; i++) {
                row = rows.next();
            }
            if (first != null && (row == null || row.isRight())) {
                throw ShiftwatchException.badInput(
                        "No row near the top is a sample. " + first.right().message());
            }
            return first != null;
        } catch (ShiftwatchException | CsvParseException fault) {
            throw ShiftwatchException.badInput(file + ": " + fault.getMessage(), fault);
        }
    }

    private final class Rows implements Reader<Either<Sample, Rejection>> {
        private final CsvReader<CsvRecord> csv;
        private final Iterator<CsvRecord> rows;
        private @Nullable RowParser parser;
        private boolean abandoned;

        Rows(InputStream in) {
            csv = CsvReader.builder()
                    .fieldSeparator(columns.delimiter())
                    .detectBomHeader(true)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .maxBufferSize(LONGEST_ROW)
                    .ofCsvRecord(in);
            rows = csv.iterator();
        }

        @Nullable
        Either<Sample, Rejection> next() {
            if (parser == null && rows.hasNext()) {
                parser = new RowParser(columns, rows.next().getFields());
            }
            return parser != null && rows.hasNext() ? parser.parse(rows.next()) : null;
        }

        @Override
        public @Nullable Either<Sample, Rejection> read() {
            try {
                return abandoned ? null : next();
            } catch (ShiftwatchException | CsvParseException fault) {
                abandoned = true;
                return Either.Right(Rejection.unreadable("", "The rest of a file was left out. " + fault.getMessage()));
            }
        }

        @Override
        public void close() throws IOException {
            csv.close();
        }
    }
}
