package io.shiftwatch.data.format;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.RowSource;
import io.shiftwatch.data.format.json.JsonRows;
import io.shiftwatch.data.format.text.TextOpening;
import io.shiftwatch.data.format.text.TextTables;
import io.shiftwatch.data.format.workbook.SheetRows;
import io.shiftwatch.data.option.CellRange;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.source.DataSource;
import io.shiftwatch.data.source.GzipBytes;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Opens data in the format that their first bytes show. */
public final class FormatFinder {
    private static final String ZIP = "PK\003\004";
    private static final String GZIP = "\037\213";

    private FormatFinder() {}

    /** Returns the rows. What the user should know about the reading is added to {@code notices}, then and later. */
    public static RowSource open(DataSource source, DataOptions options, List<String> notices) {
        try {
            InputStream bytes = new BufferedInputStream(source.open());
            try {
                RowSource rows = open(source, bytes, options, notices);
                CellRange range = options.range();
                return range == null ? rows : new RangeRows(rows, range);
            } catch (IOException | RuntimeException failure) {
                bytes.close();
                throw failure;
            }
        } catch (IOException | UncheckedIOException | InvalidPathException unreadable) {
            throw DataSource.unreadable(source.name(), unreadable);
        }
    }

    private static RowSource open(DataSource source, InputStream stored, DataOptions options, List<String> notices)
            throws IOException {
        String name = source.name();
        Path file = source.regularFile();
        boolean packed = ForeignFormats.begins(stored, GZIP);
        InputStream bytes = packed ? new BufferedInputStream(new GzipBytes(name, stored)) : stored;
        if (ForeignFormats.begins(bytes, ZIP)) {
            return SheetRows.open(name, packed ? null : file, bytes, options, source.progress());
        }
        ForeignFormats.checkBytes(name, bytes);
        if (options.sheet() != null) {
            throw ShiftwatchException.badInput(name + " is not an .xlsx workbook. Leave out --sheet.");
        }
        TextOpening text = TextOpening.read(name, bytes, source.isLive() && !packed, options, notices);
        if (options.delimiter() == 0) {
            if (text.isJson()) {
                if (options.range() != null || options.header() != 0) {
                    throw ShiftwatchException.badInput(
                            name + " is JSON, which names its own columns. Leave out --range and --header.");
                }
                return JsonRows.open(name, text, text.isJsonLines(), text.lastLineAtHand(' '), notices);
            }
            ForeignFormats.checkText(name, text.start());
        }
        return TextTables.open(name, text, options, notices);
    }
}
