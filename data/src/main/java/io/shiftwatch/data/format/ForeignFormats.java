package io.shiftwatch.data.format;

import io.shiftwatch.api.ShiftwatchException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Names the formats that are not read, and says what to do about each. */
final class ForeignFormats {
    private static final String EXPORT = ". Export the data as CSV or .xlsx.";

    /** First bytes, each as the character of its number. Those that could begin a header go on to a byte that could not. */
    private static final List<Map.Entry<String, String>> SIGNATURES = List.of(
            Map.entry(
                    "\320\317\021\340",
                    "an old .xls workbook, or has a password. Save it as .xlsx without one, or as CSV."),
            Map.entry("%PDF-", "a PDF" + EXPORT),
            Map.entry("PAR1\025", "a Parquet file" + EXPORT),
            Map.entry("ARROW1\0", "an Arrow or Feather file" + EXPORT),
            Map.entry("Obj\001", "an Avro file" + EXPORT),
            Map.entry("SQLite format 3\0", "an SQLite database. Export a table with sqlite3 -header -csv."),
            Map.entry("\211HDF", "an HDF5 or NetCDF file" + EXPORT),
            Map.entry("CDF\001", "a NetCDF file" + EXPORT),
            Map.entry("CDF\002", "a NetCDF file" + EXPORT),
            Map.entry("MATLAB 5.0 MAT", "a MATLAB file" + EXPORT),
            Map.entry("MATLAB 7.3 MAT", "a MATLAB file" + EXPORT),
            Map.entry("$FL2@(#)", "an SPSS file" + EXPORT),
            Map.entry("<stata_dta>", "a Stata file" + EXPORT),
            Map.entry("\223NUMPY", "a NumPy array" + EXPORT),
            Map.entry("{\\rtf", "an RTF document" + EXPORT),
            Map.entry("\211PNG", "a PNG picture" + EXPORT),
            Map.entry("\377\330\377", "a JPEG picture" + EXPORT),
            Map.entry("BZh91AY&SY", "compressed with bzip2. Unpack it, or pipe it through bzcat."),
            Map.entry("\3757zXZ\0", "compressed with xz. Unpack it, or pipe it through xzcat."),
            Map.entry("(\265/\375", "compressed with Zstandard. Unpack it, or pipe it through zstdcat."),
            Map.entry("\004\"M\030", "compressed with LZ4. Unpack it, or pipe it through lz4cat."),
            Map.entry("7z\274\257", "a 7-Zip archive. Unpack it."),
            Map.entry("Rar!\032", "a RAR archive. Unpack it."),
            Map.entry("\037\213", "compressed with gzip twice. Unpack it, or pipe it through zcat."));

    private static final String OPEN = ", whatever its name. Open it in a spreadsheet, and save it as .xlsx or CSV.";
    private static final List<Map.Entry<String, String>> OPENINGS = List.of(
            Map.entry(
                    "(?i)(<\\?xml[^>]*>\\s*)?(<!--[^>]*>\\s*)?<(!doctype html|html|head|body|meta|table|style|div)[\\s>]",
                    "an HTML page" + OPEN),
            Map.entry("(?i)MIME-Version:", "an HTML page in one file (MHTML)" + OPEN),
            Map.entry("<\\?xml[^>]*>\\s*<(\\?mso-application|Workbook)", "an XML workbook of Excel 2003" + OPEN),
            Map.entry("<\\?xml", "XML" + EXPORT),
            Map.entry(
                    "\\[\\s*\\[|\\[[-\\d.,eE\\s]+]\\s*$",
                    "JSON, but not of objects. Write an object for each row, or export the data as CSV."),
            Map.entry(
                    "# (HELP|TYPE) [\\w:]+ ",
                    "a page of Prometheus metrics, which has no history. Save the answer of /api/v1/query_range."),
            Map.entry(
                    "[\\w.-]+(,[\\w.-]+=[^ ,]+){0,30} [\\w.-]+=\\S+ \\d{10,19}\\R",
                    "InfluxDB's line protocol. Export annotated CSV, with influx query --raw."));

    private ForeignFormats() {}

    /** Refuses bytes that begin as a format that is not read does. */
    static void checkBytes(String name, InputStream bytes) throws IOException {
        for (Map.Entry<String, String> format : SIGNATURES) {
            if (begins(bytes, format.getKey())) {
                throw ShiftwatchException.badInput(name + " is " + format.getValue());
            }
        }
    }

    /** Refuses text that begins as a format that is not read does. */
    static void checkText(String name, String start) {
        String text = start.strip() + "\n";
        // No pattern need be compiled for a header of plain names.
        if ("<[#Mm".indexOf(text.charAt(0)) < 0 && !text.contains("=")) {
            return;
        }
        for (Map.Entry<String, String> format : OPENINGS) {
            if (Pattern.compile(format.getKey()).matcher(text).lookingAt()) {
                throw ShiftwatchException.badInput(name + " is " + format.getValue());
            }
        }
    }

    /** Stops at the first byte that differs, so that a live pipe is not asked for more than it has sent. */
    static boolean begins(InputStream bytes, String signature) throws IOException {
        bytes.mark(signature.length());
        int matched = 0;
        while (matched < signature.length() && bytes.read() == signature.charAt(matched)) {
            matched++;
        }
        bytes.reset();
        return matched == signature.length();
    }
}
