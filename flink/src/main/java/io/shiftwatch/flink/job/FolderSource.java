package io.shiftwatch.flink.job;

import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import java.io.IOException;
import java.time.Duration;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.FileSourceSplitSerializer;
import org.apache.flink.connector.file.src.PendingSplitsCheckpoint;
import org.apache.flink.connector.file.src.PendingSplitsCheckpointSerializer;
import org.apache.flink.connector.file.src.impl.FileSourceReader;
import org.apache.flink.core.fs.Path;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.apache.flink.types.Either;
import org.jspecify.annotations.Nullable;

/**
 * Flink's file source with our own listing, which passes over no file unsaid. It is for a parallelism of one.
 *
 * @param first the layout of the first file, if there is one yet
 */
record FolderSource(
        Path input,
        FileFormat format,
        @Nullable Layout first,
        @Nullable Duration watch)
        implements Source<Either<Sample, Rejection>, FileSourceSplit, PendingSplitsCheckpoint<FileSourceSplit>> {
    @Override
    public Boundedness getBoundedness() {
        return watch == null ? Boundedness.BOUNDED : Boundedness.CONTINUOUS_UNBOUNDED;
    }

    @Override
    public SourceReader<Either<Sample, Rejection>, FileSourceSplit> createReader(SourceReaderContext context) {
        return new FileSourceReader<>(context, format, context.getConfiguration());
    }

    @Override
    public FolderEnumerator createEnumerator(SplitEnumeratorContext<FileSourceSplit> context) throws IOException {
        FolderEnumerator files = new FolderEnumerator(context, input, watch);
        if (watch == null) {
            FolderSplits.list(input).forEach(files::see);
        }
        return files;
    }

    @Override
    public FolderEnumerator restoreEnumerator(
            SplitEnumeratorContext<FileSourceSplit> context, PendingSplitsCheckpoint<FileSourceSplit> saved) {
        FolderEnumerator files = new FolderEnumerator(context, input, watch);
        files.restore(saved);
        return files;
    }

    @Override
    public SimpleVersionedSerializer<FileSourceSplit> getSplitSerializer() {
        return FileSourceSplitSerializer.INSTANCE;
    }

    @Override
    public SimpleVersionedSerializer<PendingSplitsCheckpoint<FileSourceSplit>> getEnumeratorCheckpointSerializer() {
        return new PendingSplitsCheckpointSerializer<>(getSplitSerializer());
    }
}
