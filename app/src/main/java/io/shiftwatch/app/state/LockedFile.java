package io.shiftwatch.app.state;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.disk.Disk;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;

/**
 * A file that one run at a time may replace, whole or not at all. The lock is on an empty file beside it, since the
 * file itself is replaced. The system frees the lock when its holder dies, so the empty file stays and means nothing.
 */
final class LockedFile implements AutoCloseable {
    private final String name;
    private final Path path;
    private final FileChannel lock;

    /** Takes the lock. {@code others} maps the paths that it must not replace to what each is. */
    LockedFile(String name, Map<String, String> others) {
        this.name = name;
        try {
            if (name.equals("-") || (Files.exists(Path.of(name)) && !Files.isRegularFile(Path.of(name)))) {
                throw refusal("It is not a file. Give a name such as line3.state.json.");
            }
            this.path = Disk.place(Path.of(name));
            for (Map.Entry<String, String> other : others.entrySet()) {
                if (isSame(Path.of(other.getKey()))) {
                    throw refusal("It is also " + other.getValue() + ". Give the state a name of its own.");
                }
            }
            if (!Files.isDirectory(path.resolveSibling("."))) {
                throw refusal("Its folder does not exist. Create that, or give another path.");
            }
            if (Files.exists(path) && !Files.isWritable(path)) {
                throw refusal("It may not be written. Change its permissions, or give another path.");
            }
            this.lock = openLock();
            if (!tryLock()) {
                lock.close();
                throw refusal("It is in use by another run. Try again when that has ended.");
            }
        } catch (IOException | InvalidPathException unusable) {
            throw refusal(reason(unusable) + ". Give another path.");
        }
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private FileChannel openLock() throws IOException {
        Path file = beside("lock");
        try {
            Disk.handOver(Files.createFile(file), path);
        } catch (FileAlreadyExistsException earlier) {
            if (!Files.isWritable(file)) {
                throw refusal("Its lock '" + file + "' may not be written. Delete that while no run is going.");
            }
        }
        return FileChannel.open(file, StandardOpenOption.WRITE);
    }

    private boolean isSame(Path other) throws IOException {
        return Files.exists(other)
                ? Files.exists(path) && Files.isSameFile(other, path)
                : Disk.place(other).equals(path);
    }

    private Path beside(String ending) {
        return path.resolveSibling("." + path.getFileName() + ".shiftwatch-" + ending);
    }

    Path path() {
        return path;
    }

    void replace(Disk.Content content) {
        try {
            Disk.replace(path, beside("draft"), content);
        } catch (IOException failure) {
            throw ShiftwatchException.failure(
                    "The state cannot be saved to '" + name + "', so the next run will report these rows again. "
                            + reason(failure) + ".",
                    failure);
        }
    }

    static String reason(Exception failure) {
        return "The system says: "
                + (failure instanceof FileSystemException refused
                        ? Objects.requireNonNullElse(refused.getReason(), "access is denied")
                        : failure.getMessage());
    }

    ShiftwatchException refusal(String why) {
        return ShiftwatchException.badInput("Cannot use the state '" + name + "'. " + why);
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException failure) {
            throw ShiftwatchException.failure("The lock on '" + name + "' cannot be freed.", failure);
        }
    }
}
