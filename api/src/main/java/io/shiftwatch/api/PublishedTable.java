package io.shiftwatch.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A table from a paper, which {@code reproduce} recomputes cell by cell. */
public final class PublishedTable {
    private final String id;
    private final String title;
    private final String source;
    private final Supplier<List<PublishedCell>> cells;
    private final List<String> notes;

    private PublishedTable(
            String id, String title, String source, Supplier<List<PublishedCell>> cells, List<String> notes) {
        this.id = id;
        this.title = title;
        this.source = source;
        this.cells = cells;
        this.notes = notes;
    }

    /**
     * Returns a table. Its cells are read only when they are wanted.
     *
     * @param id the author and the table's number, such as {@code jones-5.1}
     * @param title one line on what the table shows
     * @param source the paper, by author, year and title
     */
    public static PublishedTable of(String id, String title, String source, Supplier<List<PublishedCell>> cells) {
        return new PublishedTable(id, title, source, cells, List.of());
    }

    /** Returns this table with a sentence on how it was read or recomputed. */
    public PublishedTable withNote(String sentence) {
        return new PublishedTable(
                id,
                title,
                source,
                cells,
                Stream.concat(notes.stream(), Stream.of(sentence)).toList());
    }

    /**
     * Reads a UTF-8 resource beside a class as rows of text by column name. Its first line names the columns, {@code |}
     * separates cells, and blank lines and lines that begin with {@code #} are skipped. Empty cells are left out.
     */
    public static List<Map<String, String>> readRows(Class<?> beside, String resource) {
        List<String[]> lines;
        try (InputStream stream = beside.getResourceAsStream(resource)) {
            if (stream == null) {
                throw new IOException("no such resource");
            }
            lines = new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split("\\|", -1))
                    .toList();
        } catch (IOException unreadable) {
            throw ShiftwatchException.failure(
                    "Cannot read the table " + resource + " of " + beside.getName() + ".", unreadable);
        }
        List<Map<String, String>> rows = new ArrayList<>();
        for (int line = 1; line < lines.size(); line++) {
            String[] names = lines.get(0);
            String[] texts = lines.get(line);
            if (texts.length != names.length) {
                throw ShiftwatchException.failure(
                        "Row " + line + " of " + resource + " does not have " + names.length + " cells.", null);
            }
            Map<String, String> row = new LinkedHashMap<>();
            for (int i = 0; i < names.length; i++) {
                if (!texts[i].isBlank()) {
                    row.put(names[i].strip(), texts[i].strip());
                }
            }
            rows.add(row);
        }
        return rows;
    }

    /** Returns the name that selects the table. */
    public String id() {
        return id;
    }

    /** Returns one line on what the table shows. */
    public String title() {
        return title;
    }

    /** Returns the paper, by author, year and title. */
    public String source() {
        return source;
    }

    /** Returns the cells, in reading order. */
    public List<PublishedCell> cells() {
        return List.copyOf(cells.get());
    }

    /** Returns what a reader should know of how the table was read or recomputed. */
    public List<String> notes() {
        return notes;
    }
}
