package io.shiftwatch.flink.job;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.assigners.FileSplitAssigner;
import org.jspecify.annotations.Nullable;

/** Hands out files in the order of their paths, which for dated names is the order of time. */
final class NameOrder implements FileSplitAssigner {
    private final PriorityQueue<FileSourceSplit> files =
            new PriorityQueue<>(Comparator.comparing(file -> file.path().toString()));

    NameOrder(Collection<FileSourceSplit> found) {
        files.addAll(found);
    }

    @Override
    public Optional<FileSourceSplit> getNext(@Nullable String hostname) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public void addSplits(Collection<FileSourceSplit> found) {
        files.addAll(found);
    }

    @Override
    public Collection<FileSourceSplit> remainingSplits() {
        return new ArrayList<>(files);
    }
}
