package io.shiftwatch.data.sample;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.source.DataSource;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Opens data in the format that their first bytes show. */
final class FormatFinder {
    private final DataSource source;

    FormatFinder(DataSource source) {
        this.source = source;
    }

    private String name() {
        return source.name();
    }

    RowSource open(DataOptions options, List<String> notices) {
        try {
            InputStream bytes = new BufferedInputStream(source.open());
            try {
                return open(bytes, options, notices);
            } catch (IOException | RuntimeException failure) {
                bytes.close();
                throw failure;
            }
        } catch (IOException | UncheckedIOException | InvalidPathException unreadable) {
            throw DataSource.unreadable(name(), unreadable);
        }
    }

    private RowSource open(InputStream bytes, DataOptions options, List<String> notices) throws IOException {
        Path file = source.regularFile();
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
        if (options.sheet() != null) {
            throw ShiftwatchException.badInput(name() + " is not an .xlsx workbook. Leave out --sheet.");
        }
        boolean hasColumns =
                options.delimiter() != 0 || options.names().stream().anyMatch(name -> name.matches("[2-9]"));
        Opening text = new Opening(
                new Decoder(name(), bytes, options.encoding(), notices),
                file == null,
                hasColumns || options.decimal() == ',');
        char delimiter = options.delimiter() != 0 ? options.delimiter() : text.declared();
        if (delimiter == 0) {
            delimiter = text.delimiter();
            if (delimiter == ','
                    && !hasColumns
                    && text.mayBeDecimalCommas()
                    && (options.decimal() == ',' || text.isOneColumn(name(), notices))) {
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
}
