package io.shiftwatch.data.format.workbook;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Copies a workbook in Strict Open XML, or with ISO dates, to the transitional form that the library reads. */
final class WorkbookRewriter {
    static final String STRICT_LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    /** Begins the text of a cell that was of the date type. It is a character for private use. */
    static final String ISO_DATE = "\ue000";

    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final Pattern DATE_CELL = Pattern.compile("(?s)(<(?:\\w+:)?c\\s[^>]*?\\bt=[\"'])d([\"'].*)");
    private static final Pattern VALUE = Pattern.compile("<(?:\\w+:)?v>(?=.)");

    private WorkbookRewriter() {}

    /** Takes a workbook whose sizes have been checked. */
    static void rewrite(Path from, Path to) throws IOException {
        try (ZipFile zip = new ZipFile(from.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(to)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : zip.stream()
                    .filter(part -> part.getName().matches("(?i).*\\.(xml|rels)"))
                    .toList()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream part = new BufferedInputStream(zip.getInputStream(entry))) {
                    OutputStream buffered = new BufferedOutputStream(out);
                    rewrite(part, buffered);
                    buffered.flush();
                }
            }
        }
    }

    /** Goes a tag at a time, each with the text after it. */
    private static void rewrite(InputStream part, OutputStream out) throws IOException {
        StringBuilder piece = new StringBuilder();
        boolean inDate = false;
        int next;
        do {
            next = part.read();
            if (next == '<' || next < 0) {
                String tag = piece.toString();
                Matcher cell = DATE_CELL.matcher(tag);
                Matcher value = VALUE.matcher(tag);
                if (cell.matches()) {
                    tag = cell.group(1) + "str" + cell.group(2);
                    inDate = !tag.contains("/>");
                } else if (inDate && value.lookingAt()) {
                    tag = value.group() + "&#xE000;" + tag.substring(value.end());
                } else if (tag.endsWith("c>")) {
                    inDate = false;
                }
                out.write(tag.replace(STRICT_LINKS, LINKS).getBytes(StandardCharsets.ISO_8859_1));
                piece.setLength(0);
            }
            piece.append((char) next);
        } while (next >= 0);
    }
}
