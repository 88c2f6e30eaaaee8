package io.shiftwatch.flink.job;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.core.fs.FileStatus;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.Path;

/**
 * Lists the input's files. One that is not to be read has a split too, whose id says why, so that the reason reaches the
 * output once, as a row would.
 */
final class FolderSplits {
    /** The order of the paths, which for dated names is the order of time. */
    static final Comparator<FileSourceSplit> NAME_ORDER =
            Comparator.comparing(file -> file.path().toString());

    private static final String UNREAD = "unread:";

    private FolderSplits() {}

    /** Returns the files that are not empty, in the order of their paths. */
    static List<FileSourceSplit> list(Path input) throws IOException {
        FileSystem files = input.getFileSystem();
        List<FileSourceSplit> found = new ArrayList<>();
        add(files, files.getFileStatus(input), found);
        found.sort(NAME_ORDER);
        return found;
    }

    private static void add(FileSystem files, FileStatus entry, List<FileSourceSplit> found) throws IOException {
        if (!entry.isDir()) {
            long size = entry.getLen();
            if (size > 0) {
                found.add(new FileSourceSplit(
                        UUID.randomUUID().toString(), entry.getPath(), 0, size, entry.getModificationTime(), size));
            }
            return;
        }
        for (FileStatus child : children(files, entry.getPath(), found)) {
            String name = child.getPath().getName();
            if (!name.startsWith("_") && !name.startsWith(".")) {
                add(files, child, found);
            } else if (child.isDir() || child.getLen() > 0) {
                found.add(unread(
                        child.getPath(),
                        name + " was not read: a name that begins with '" + name.charAt(0)
                                + "' marks a file that is not data, or not whole yet. Rename it to have it read."));
            }
        }
    }

    /** Flink's own listing of a local folder takes what stands before a name's colon for a scheme, and fails. */
    private static List<FileStatus> children(FileSystem files, Path folder, List<FileSourceSplit> found)
            throws IOException {
        if (!"file".equals(files.getUri().getScheme())) {
            return List.of(files.listStatus(folder));
        }
        File[] entries = new File(folder.getPath()).listFiles();
        if (entries == null) {
            throw new IOException(folder.getPath() + " cannot be listed");
        }
        List<FileStatus> children = new ArrayList<>();
        for (File entry : entries) {
            Path path = new Path(entry.toURI());
            try {
                FileStatus status = files.getFileStatus(path);
                // Flink rewrites some names, such as one with a backslash.
                if (!new File(status.getPath().getPath()).equals(entry)) {
                    throw new FileNotFoundException();
                }
                children.add(status);
            } catch (FileNotFoundException unreachable) {
                found.add(unread(
                        path,
                        entry.getName() + " was not read: it has gone, is a broken link, or has a name"
                                + " that Flink cannot open. If it is data, move it in under a plain name."));
            }
        }
        return children;
    }

    /** Returns a split that gives only a message. */
    static FileSourceSplit unread(Path file, String why) {
        return new FileSourceSplit(UNREAD + why, file, 0, 0, 0, 0);
    }

    static Optional<String> whyUnread(FileSourceSplit split) {
        return split.splitId().startsWith(UNREAD)
                ? Optional.of(split.splitId().substring(UNREAD.length()))
                : Optional.empty();
    }
}
