package io.shiftwatch.app.input;

import io.shiftwatch.api.ShiftwatchException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Where data come from: a file, or the standard input. */
public final class DataSource {
    private final String argument;
    private final InputStream standardInput;

    /** Takes a file's path, or {@code -} for the standard input. */
    public DataSource(String argument, InputStream standardInput) {
        this.argument = argument;
        this.standardInput = standardInput;
    }

    /** Tells whether the data come from the standard input, where rows may be slow to arrive. */
    public boolean isPipe() {
        return argument.equals("-");
    }

    /** Returns what messages call the data. */
    public String name() {
        return isPipe() ? "Standard input" : argument;
    }

    RowSource open() {
        try {
            return new CsvRows(name(), isPipe() ? standardInput : openFile());
        } catch (IOException | UncheckedIOException | InvalidPathException unreadable) {
            throw unreadable(name(), unreadable);
        }
    }

    private InputStream openFile() throws IOException {
        Path path = Path.of(argument);
        if (Files.isDirectory(path)) {
            throw ShiftwatchException.badInput("'" + argument + "' is a directory. Name a CSV file inside it.");
        }
        if (Files.notExists(path)) {
            throw ShiftwatchException.badInput(
                    "There is no file '" + argument + "'. Check the path, or give - to read standard input.");
        }
        return new FileInputStream(path.toFile());
    }

    static ShiftwatchException unreadable(String name, Exception cause) {
        Throwable root = cause.getCause() == null ? cause : cause.getCause();
        return ShiftwatchException.badInput(name + " cannot be read: " + root.getMessage() + ".", cause);
    }
}
