package io.shiftwatch.data.source;

import io.shiftwatch.api.Progress;
import io.shiftwatch.api.ShiftwatchException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where data come from: a file, or a stream of bytes. */
public final class DataSource {
    /** The task under which the progress of reading is reported. */
    public static final String READING = "Reading";

    private static final long LARGE_BYTES = 1 << 20;

    /** The file's path as it was given, or what messages call the stream. */
    private final String name;

    private final @Nullable InputStream stream;

    private final Wrapper wrapper;
    private final Progress progress;

    /** Stands between the bytes and their reader. */
    public interface Wrapper {
        /** Returns the stream to read in place of the one just opened. */
        InputStream wrap(InputStream opened) throws IOException;
    }

    private DataSource(String name, @Nullable InputStream stream) {
        this(name, stream, opened -> opened, Progress.NONE);
    }

    private DataSource(String name, @Nullable InputStream stream, Wrapper wrapper, Progress progress) {
        this.progress = progress;
        this.name = name;
        this.stream = stream;
        this.wrapper = wrapper;
    }

    /** Returns the same source, with its bytes read through a wrapper. */
    public DataSource through(Wrapper outer) {
        return new DataSource(name, stream, opened -> outer.wrap(wrapper.wrap(opened)), progress);
    }

    /** Returns the same source, which tells a listener how far each reading of it has come, if it is a regular file. */
    public DataSource reportingTo(Progress listener) {
        return new DataSource(name, stream, wrapper, listener);
    }

    /** Returns the listener, for a format that reads the file by other means than {@link #open}. */
    public Progress progress() {
        return progress;
    }

    /** Takes a command's argument: a file's path, or {@code -} for the standard input. */
    public static DataSource ofArgument(String argument, InputStream standardInput) {
        if (!argument.equals("-")) {
            return ofFile(argument);
        }
        return ofStream(standardInput instanceof HeldBytes held ? held.name() : "Standard input", standardInput);
    }

    /** Takes a file's path. */
    public static DataSource ofFile(String path) {
        return new DataSource(path, null);
    }

    /** Takes a stream, in which rows may be slow to arrive, and what messages are to call it. */
    public static DataSource ofStream(String name, InputStream stream) {
        return new DataSource(name, stream);
    }

    /** Returns what messages call the data. */
    public String name() {
        return name;
    }

    /** Tells whether the data can be read only once and may pause, as standard input and a named pipe do. */
    public boolean isLive() {
        if (stream != null) {
            return !(stream instanceof HeldBytes);
        }
        File file = new File(name);
        return file.exists() && !file.isFile() && !file.isDirectory();
    }

    /** Tells whether the data are a regular file, so never live, and long enough to repay a thread for reading. */
    public boolean isLargeFile() {
        File file = new File(name);
        return stream == null && file.isFile() && file.length() >= LARGE_BYTES;
    }

    /** Returns the file, if the data are a regular one. */
    public @Nullable Path regularFile() {
        return stream == null && Files.isRegularFile(Path.of(name)) ? Path.of(name) : null;
    }

    /** Opens the bytes. */
    public InputStream open() throws IOException {
        if (stream != null) {
            return wrapper.wrap(stream instanceof HeldBytes held ? held.fromTheStart() : stream);
        }
        Path path = Path.of(name);
        if (Files.isDirectory(path)) {
            throw ShiftwatchException.badInput("'" + name + "' is a directory. Name a file inside it.");
        }
        if (Files.notExists(path)) {
            throw ShiftwatchException.badInput(
                    "There is no file '" + name + "'. Check the path, or give - to read standard input.");
        }
        InputStream bytes = new FileInputStream(path.toFile());
        return wrapper.wrap(
                Files.isRegularFile(path)
                        ? new ReadProgress(bytes, path.toFile().length(), progress)
                        : bytes);
    }

    /** Words a failure to read the data of this name. */
    public static ShiftwatchException unreadable(String name, Exception cause) {
        Throwable root = cause.getCause() == null ? cause : cause.getCause();
        return ShiftwatchException.badInput(name + " cannot be read: " + root.getMessage() + ".", cause);
    }
}
