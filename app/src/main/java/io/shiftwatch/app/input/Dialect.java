package io.shiftwatch.app.input;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about how a file is written. Null, or 0, leaves a matter to be found from the file.
 *
 * @param header the number of the header's row, or {@link #NO_HEADER}
 */
record Dialect(
        @Nullable Charset encoding,
        char delimiter,
        char decimal,
        long header,
        Dates.@Nullable Reading dates,
        Order order) {
    static final long NO_HEADER = -1;

    /** The order of the rows in time. */
    enum Order {
        AUTO,
        OLDEST_FIRST,
        NEWEST_FIRST
    }

    static Dialect of(DataOptions options) {
        return new Dialect(
                options.encoding == null ? null : charset(options.encoding),
                options.delimiter == null ? 0 : delimiter(options.delimiter),
                options.decimal == null ? 0 : decimal(options.decimal),
                options.header == null ? 0 : header(options.header),
                options.dateOrder == null ? null : dates(options.dateOrder),
                order(options.order));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw ShiftwatchException.badInput(
                    "Unknown --encoding " + Cells.quote(name) + ". Give one such as utf-8, utf-16le or windows-1252.",
                    unknown);
        }
    }

    private static char delimiter(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "comma", "," -> ',';
            case "semicolon", ";" -> ';';
            case "tab", "\t", "\\t" -> '\t';
            case "bar", "|" -> '|';
            default -> throw Names.unknown("--delimiter", name, List.of("comma", "semicolon", "tab", "bar"));
        };
    }

    private static char decimal(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> '.';
            case "comma", "," -> ',';
            default -> throw Names.unknown("--decimal", name, List.of("point", "comma"));
        };
    }

    private static long header(String row) {
        if (row.equalsIgnoreCase("none") || row.equals("0")) {
            return NO_HEADER;
        }
        if (!row.matches("[1-9][0-9]{0,8}")) {
            throw ShiftwatchException.badInput(
                    "--header takes the number of a row, or none, not " + Cells.quote(row) + ".");
        }
        return Long.parseLong(row);
    }

    private static Dates.Reading dates(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "dmy" -> Dates.Reading.DMY;
            case "mdy" -> Dates.Reading.MDY;
            case "ymd" -> Dates.Reading.YMD;
            default -> throw Names.unknown("--date-order", name, List.of("dmy", "mdy", "ymd"));
        };
    }

    private static Order order(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "auto" -> Order.AUTO;
            case "oldest-first" -> Order.OLDEST_FIRST;
            case "newest-first" -> Order.NEWEST_FIRST;
            default -> throw Names.unknown("--order", name, List.of("auto", "oldest-first", "newest-first"));
        };
    }
}
