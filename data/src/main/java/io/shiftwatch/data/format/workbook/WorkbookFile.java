package io.shiftwatch.data.format.workbook;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.option.ReadLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Gets a workbook on to disk, and checks its size before any of it is held in memory. */
final class WorkbookFile {
    private static final int BUFFER = 1 << 16;

    private WorkbookFile() {}

    /** Copies a piped workbook to a file, because its table of contents comes last. */
    static void copy(String name, InputStream input, Path copy) throws IOException {
        try (OutputStream out = Files.newOutputStream(copy)) {
            byte[] buffer = new byte[BUFFER];
            long total = 0;
            for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
                total += count;
                check(name, total, ReadLimits.WORKBOOK, "in all");
                out.write(buffer, 0, count);
            }
        }
    }

    /** What a workbook has that the library must be told of, or cannot read as it is; and the rows of its longest sheet. */
    record Features(boolean styled, boolean needsRewriting, int mostRows) {}

    /** Checks the sizes that the workbook declares, and then that they are true. */
    static Features check(String name, Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> entries = zip.stream().toList();
            if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
                throw ShiftwatchException.badInput(name + " is a zip archive, such as .ods or .xlsb, but not an .xlsx"
                        + " workbook. Unpack it, or save it as .xlsx or CSV.");
            }
            long total = 0;
            for (ZipEntry entry : entries) {
                check(name, entry.getSize(), ReadLimits.WORKBOOK, "in all");
                total += entry.getSize();
                check(name, total, ReadLimits.WORKBOOK, "in all");
                if (entry.getName().matches("(?i).*(strings|styles|workbook)[^/]*")) {
                    check(name, entry.getSize(), ReadLimits.WORKBOOK_TEXT, "of text or styles");
                }
            }
            boolean foreign = false;
            int mostRows = 0;
            for (ZipEntry entry : entries) {
                if (entry.getName().matches("(?i).*\\.(xml|rels)")) {
                    try (InputStream part = zip.getInputStream(entry)) {
                        CellTagScanner tags = new CellTagScanner();
                        foreign |= measure(name, part, entry.getSize(), tags);
                        mostRows = Math.max(mostRows, tags.rows());
                    }
                }
            }
            return new Features(
                    entries.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles[^/]*")),
                    foreign,
                    mostRows);
        }
    }

    /** Tells whether the part is in the strict dialect, or has ISO dates. */
    private static boolean measure(String name, InputStream part, long declared, CellTagScanner addresses)
            throws IOException {
        byte[] buffer = new byte[BUFFER];
        long total = 0;
        int sinceTag = 0;
        boolean strict = false;

        for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
            strict |= total == 0
                    && new String(buffer, 0, count, StandardCharsets.ISO_8859_1)
                            .contains("\"" + WorkbookRewriter.STRICT_LINKS);
            total += count;
            if (total > declared) {
                throw new IOException("a part is larger than it declares");
            }
            for (int i = 0; i < count; i++) {
                sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
                if (!addresses.accept(buffer[i])) {
                    throw new IOException("a cell lies outside the sheet");
                }
            }
            check(name, sinceTag, ReadLimits.LINE, "in one cell");
        }
        return strict || addresses.sawIsoDates();
    }

    private static void check(String name, long size, long limit, String where) {
        if (size > limit) {
            throw ShiftwatchException.badInput(name + " unpacks to more than " + (limit >> 20) + " MiB " + where
                    + ", which is the limit. Save the sheet as CSV.");
        }
    }
}
