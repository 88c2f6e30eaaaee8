package io.shiftwatch.flink.job;

import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.util.CheckpointedPosition;
import org.apache.flink.types.Either;
import org.apache.flink.util.InstantiationUtil;

/** What a job's source gives, read without a cluster, and its position after each record. */
final class Records {
    final List<Either<Sample, Rejection>> all = new ArrayList<>();
    final List<CheckpointedPosition> positions = new ArrayList<>();

    static Records of(CsvJob job) throws IOException, ClassNotFoundException {
        FolderSource source = InstantiationUtil.clone(job.source());
        Records records = new Records();
        for (FileSourceSplit split : FolderSplits.list(source.input())) {
            records.read(source.format(), split);
        }
        return records;
    }

    Records read(FileFormat format, FileSourceSplit split) throws IOException {
        try (var reader = split.getReaderPosition().isPresent()
                ? format.restoreReader(new Configuration(), split)
                : format.createReader(new Configuration(), split)) {
            for (var batch = reader.readBatch(); batch != null; batch = reader.readBatch()) {
                for (var record = batch.next(); record != null; record = batch.next()) {
                    all.add(record.getRecord());
                    positions.add(new CheckpointedPosition(record.getOffset(), record.getRecordSkipCount()));
                }
            }
        }
        return this;
    }

    List<Sample> samplesAndGaps() {
        return all.stream().filter(Either::isLeft).map(Either::left).toList();
    }

    List<Sample> samples() {
        return samplesAndGaps().stream().filter(sample -> !sample.isGap()).toList();
    }

    List<Double> values() {
        return samples().stream().map(sample -> sample.values()[0]).toList();
    }

    List<String> messages(Rejection.Reason reason) {
        return all.stream()
                .filter(Either::isRight)
                .map(Either::right)
                .filter(rejection -> rejection.reason() == reason)
                .map(Rejection::message)
                .toList();
    }
}
