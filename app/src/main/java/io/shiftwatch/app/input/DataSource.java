package io.shiftwatch.app.input;

import io.shiftwatch.api.ShiftwatchException;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Where data come from: a file, or the standard input. */
public final class DataSource {
    private static final long LARGE_BYTES = 1 << 20;

    private final String argument;
    private final InputStream standardInput;

    /** Takes a file's path, or {@code -} for the standard input. */
    public DataSource(String argument, InputStream standardInput) {
        this.argument = argument;
        this.standardInput = standardInput;
    }

    /** Tells whether the data come from the standard input, where rows may be slow to arrive. */
    private boolean isPipe() {
        return argument.equals("-");
    }

    /** Tells whether the data can be read only once and may pause, as standard input and a named pipe do. */
    public boolean isLive() {
        File file = new File(argument);
        return isPipe() || (file.exists() && !file.isFile() && !file.isDirectory());
    }

    /** Tells whether the data are a regular file, so never live, and long enough to repay a thread for reading. */
    public boolean isLargeFile() {
        File file = new File(argument);
        return !isPipe() && file.isFile() && file.length() >= LARGE_BYTES;
    }

    /** Returns what messages call the data. */
    String name() {
        return isPipe() ? "Standard input" : argument;
    }

    RowSource open(DataOptions options, Dialect dialect, List<String> notices) {
        try {
            InputStream bytes = new BufferedInputStream(isPipe() ? standardInput : openFile());
            try {
                return open(bytes, options, dialect, notices);
            } catch (IOException | RuntimeException failure) {
                bytes.close();
                throw failure;
            }
        } catch (IOException | UncheckedIOException | InvalidPathException unreadable) {
            throw unreadable(name(), unreadable);
        }
    }

    private RowSource open(InputStream bytes, DataOptions options, Dialect dialect, List<String> notices)
            throws IOException {
        Path file = !isPipe() && Files.isRegularFile(Path.of(argument)) ? Path.of(argument) : null;
        if (begins(bytes, 'P', 'K', 3, 4)) {
            return SheetRows.open(name(), file, bytes, options);
        }
        if (begins(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw ShiftwatchException.badInput(
                    name() + " is an old .xls workbook, or has a password. Save it as .xlsx without one, or as CSV.");
        }
        if (begins(bytes, 0x1F, 0x8B)) {
            throw ShiftwatchException.badInput(
                    name() + " is compressed with gzip. Unpack it, or pipe it through zcat.");
        }
        if (begins(bytes, '%', 'P', 'D', 'F', '-')) {
            throw ShiftwatchException.badInput(name() + " is a PDF. Export the data as CSV or .xlsx.");
        }
        if (options.sheet != null) {
            throw ShiftwatchException.badInput(name() + " is not an .xlsx workbook. Leave out --sheet.");
        }
        boolean hasColumns =
                dialect.delimiter() != 0 || options.names().stream().anyMatch(name -> name.matches("[2-9]"));
        Opening text = new Opening(
                new Decoder(name(), bytes, dialect.encoding(), notices),
                file == null,
                hasColumns || dialect.decimal() == ',');
        char delimiter = dialect.delimiter() != 0 ? dialect.delimiter() : text.declared();
        if (delimiter == 0) {
            delimiter = text.delimiter();
            if (delimiter == ','
                    && !hasColumns
                    && text.mayBeDecimalCommas()
                    && (dialect.decimal() == ',' || text.isOneColumn(name(), notices))) {
                delimiter = '\t';
            }
        }
        return new CsvRows(name(), text, delimiter);
    }

    /** Stops at the first byte that differs, so that a live pipe is not asked for more than it has sent. */
    private static boolean begins(InputStream bytes, int... signature) throws IOException {
        bytes.mark(signature.length);
        int matched = 0;
        while (matched < signature.length && bytes.read() == signature[matched]) {
            matched++;
        }
        bytes.reset();
        return matched == signature.length;
    }

    private InputStream openFile() throws IOException {
        Path path = Path.of(argument);
        if (Files.isDirectory(path)) {
            throw ShiftwatchException.badInput("'" + argument + "' is a directory. Name a file inside it.");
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
