package io.shiftwatch.flink.job;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.KeyedRow;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Rejection.Reason;
import io.shiftwatch.flink.Sample;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.reader.BulkFormat;
import org.apache.flink.connector.file.src.util.CheckpointedPosition;
import org.apache.flink.connector.file.src.util.IteratorResultIterator;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.types.Either;
import org.jspecify.annotations.Nullable;

/**
 * Reads each file to samples and rejections. A position is a number of records, and as its offset the last row that
 * release 1.0 had read, or 0.
 *
 * @param flags what was typed, and what the first file showed
 * @param vital the ending of the files that must be read whole, or null if any file may be named and left
 */
record FileFormat(FlagValues flags, @Nullable String vital)
        implements BulkFormat<Either<Sample, Rejection>, FileSourceSplit> {
    private static final int BATCH = 1000;

    @Override
    public TypeInformation<Either<Sample, Rejection>> getProducedType() {
        return Types.EITHER(TypeInformation.of(Sample.class), TypeInformation.of(Rejection.class));
    }

    @Override
    public boolean isSplittable() {
        return false;
    }

    @Override
    public Reader<Either<Sample, Rejection>> createReader(Configuration config, FileSourceSplit split) {
        return new Records(split, 0, 0);
    }

    @Override
    public Reader<Either<Sample, Rejection>> restoreReader(Configuration config, FileSourceSplit split)
            throws IOException {
        CheckpointedPosition at = split.getReaderPosition().orElseThrow();
        return at.getOffset() == CheckpointedPosition.NO_OFFSET
                ? new Records(split, lastRowOf(new InputFile(split.path()), at.getRecordsAfterOffset()), 0)
                : new Records(split, at.getOffset(), at.getRecordsAfterOffset());
    }

    /** Release 1.0 counted the records of a CSV file after its first, totals and rows of blanks among them. */
    private long lastRowOf(InputFile file, long records) throws IOException {
        char delimiter = DataOptions.of(flags).delimiter();
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(delimiter == 0 ? ',' : delimiter)
                .detectBomHeader(true)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(file.bytes())) {
            return csv.stream()
                    .limit(records + 1)
                    .mapToLong(CsvRecord::getStartingLineNumber)
                    .max()
                    .orElse(0);
        }
    }

    private final class Records implements Reader<Either<Sample, Rejection>> {
        private final FileSourceSplit split;
        private final InputFile input;
        private final long doneRow;
        private final long doneRecords;
        private @Nullable OpenedFile file;
        private @Nullable RowSamples samples;
        private long records;
        private boolean ended;

        Records(FileSourceSplit split, long doneRow, long doneRecords) {
            this.split = split;
            this.input = new InputFile(split.path());
            this.doneRow = doneRow;
            this.doneRecords = doneRecords;
        }

        @Override
        public @Nullable RecordIterator<Either<Sample, Rejection>> readBatch() throws IOException {
            List<Either<Sample, Rejection>> batch = new ArrayList<>();
            while (!ended && batch.size() < BATCH) {
                try {
                    readRow(record -> offer(record, batch));
                } catch (ShiftwatchException refusal) {
                    ended = true;
                    // Never passed over as done: the file may have gone since the checkpoint.
                    batch.add(giveUp(refusal));
                    records++;
                }
            }
            return batch.isEmpty()
                    ? null
                    : new IteratorResultIterator<>(
                            batch.iterator(), doneRow, Math.max(doneRecords, records - batch.size()));
        }

        private void offer(Either<Sample, Rejection> record, List<Either<Sample, Rejection>> batch) {
            if (++records > doneRecords) {
                batch.add(record);
            }
        }

        private void readRow(Consumer<Either<Sample, Rejection>> out) {
            if (file == null || samples == null) {
                Optional<String> why = FolderSplits.whyUnread(split);
                why.ifPresent(message -> out.accept(Either.Right(Rejection.ofFile(Reason.UNREAD_FILE, message))));
                ended = why.isPresent() || input.isBlank();
                if (ended) {
                    return;
                }
                file = OpenedFile.open(input, flags);
                samples = new RowSamples(input.name(), file);
            }
            KeyedRow row = file.next();
            if (row == null) {
                ended = true;
                for (String notice : file.notices()) {
                    out.accept(Either.Right(Rejection.ofFile(
                            Reason.NOTICE, notice.contains(input.name()) ? notice : input.name() + ": " + notice)));
                }
                samples.checkMostWereRead();
            } else if (row.cells().row() > doneRow) {
                samples.take(row, out);
            }
        }

        private Either<Sample, Rejection> giveUp(ShiftwatchException refusal) throws IOException {
            input.checkOutage();
            String message = input.name()
                    + (file == null ? " was not read. " : " was read only in part. ")
                    + refusal.getMessage();
            if (!refusal.isBadInput()) {
                throw refusal;
            }
            if (vital != null && input.name().toLowerCase(Locale.ROOT).contains(vital)) {
                throw new SuppressRestartsException(ShiftwatchException.badInput(message, refusal));
            }
            return Either.Right(Rejection.ofFile(Reason.UNREAD_FILE, message));
        }

        @Override
        public void close() {
            if (file != null) {
                file.close();
            }
        }
    }
}
