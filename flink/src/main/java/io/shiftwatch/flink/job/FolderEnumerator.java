package io.shiftwatch.flink.job;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.PendingSplitsCheckpoint;
import org.apache.flink.core.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Hands the input's files to its one reader, in the order of their names and each once. It remembers each file's size
 * and time, to tell when a name is used again. Its state has the form of Flink's own, with those at the end of each path.
 */
final class FolderEnumerator implements SplitEnumerator<FileSourceSplit, PendingSplitsCheckpoint<FileSourceSplit>> {
    /** The version of a file that release 1.0 saw. */
    private static final String UNKNOWN = "";

    /** The version of a file that was named and not read. */
    private static final String NAMED = "named";

    /** Stands between a saved path and its version. No file that is read has it, since it begins a hidden name. */
    private static final String VERSION = "/_version=";

    private final SplitEnumeratorContext<FileSourceSplit> context;
    private final Path input;
    private final @Nullable Duration watch;
    private final Queue<FileSourceSplit> pending = new PriorityQueue<>(FolderSplits.NAME_ORDER);
    private final Map<String, String> versions = new HashMap<>();
    private boolean asked;
    private boolean failing;

    FolderEnumerator(SplitEnumeratorContext<FileSourceSplit> context, Path input, @Nullable Duration watch) {
        this.context = context;
        this.input = input;
        this.watch = watch;
    }

    void restore(PendingSplitsCheckpoint<FileSourceSplit> saved) {
        pending.addAll(saved.getSplits());
        for (Path path : saved.getAlreadyProcessedPaths()) {
            String text = path.getPath();
            int end = text.lastIndexOf(VERSION);
            versions.put(
                    end < 0 ? text : text.substring(0, end),
                    end < 0 ? UNKNOWN : text.substring(end + VERSION.length()));
        }
    }

    @Override
    public void start() {
        if (watch != null) {
            context.callAsync(() -> FolderSplits.list(input), this::looked, 0, watch.toMillis());
        }
    }

    private void looked(@Nullable List<FileSourceSplit> found, @Nullable Throwable failure) {
        if (found != null) {
            found.forEach(this::see);
        } else if (!failing) {
            pending.add(FolderSplits.unread(
                    input, "No new file is read until " + input + " can be listed again: " + failure));
        }
        failing = found == null;
        assign();
    }

    /** Queues a file that is new. One that has changed is only named, since its rows would be charted twice. */
    void see(FileSourceSplit file) {
        String path = file.path().getPath();
        String before = versions.getOrDefault(path, NAMED);
        if (FolderSplits.whyUnread(file).isPresent()) {
            if (versions.putIfAbsent(path, NAMED) == null) {
                pending.add(file);
            }
            return;
        }
        String version = file.fileModificationTime() + "-" + file.fileSize();
        versions.put(path, version);
        if (before.equals(NAMED)) {
            pending.add(file);
        } else if (!before.equals(version) && !before.equals(UNKNOWN)) {
            pending.add(FolderSplits.unread(
                    file.path(),
                    file.path().getName() + " has changed, or its name is used again."
                            + " A name is read once, so move any new rows in under a new name."));
        }
    }

    @Override
    public void handleSplitRequest(int reader, @Nullable String host) {
        asked = true;
        assign();
    }

    private void assign() {
        if (!asked || !context.registeredReaders().containsKey(0)) {
            return;
        }
        if (!pending.isEmpty()) {
            asked = false;
            context.assignSplit(pending.remove(), 0);
        } else if (watch == null) {
            context.signalNoMoreSplits(0);
        }
    }

    /** A reader that failed comes back with the file that it had, and asks when it wants another. */
    @Override
    public void addSplitsBack(List<FileSourceSplit> splits, int reader) {
        asked = false;
        pending.addAll(splits);
    }

    @Override
    public void addReader(int reader) {}

    @Override
    public PendingSplitsCheckpoint<FileSourceSplit> snapshotState(long checkpoint) {
        List<Path> seen = new ArrayList<>();
        for (Map.Entry<String, String> file : versions.entrySet()) {
            seen.add(new Path(
                    input.toUri().getScheme(),
                    input.toUri().getAuthority(),
                    file.getKey() + VERSION + file.getValue()));
        }
        return PendingSplitsCheckpoint.fromCollectionSnapshot(pending, seen);
    }

    @Override
    public void close() {}
}
