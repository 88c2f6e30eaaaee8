package io.shiftwatch.data.sample;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the row of column names among the first rows, below any title and details of the export. */
final class Header {
    static final int NONE = -1;

    /** More rows than this that hold names and numbers are taken for data. */
    private static final int MOST_WIDE_DETAILS = 5;

    private final List<Row> rows;
    private final List<String> wanted;

    /** Takes the first rows that are not blank, and the names that the user has asked for. */
    Header(List<Row> rows, List<String> wanted) {
        this.rows = rows;
        this.wanted = wanted;
    }

    /** Returns the header's place among the rows, or {@link #NONE}. */
    int find() {
        int data = firstWithNumber(0);
        for (int i = data + 1; i + 1 < rows.size(); i++) {
            if (endsDetails(i)) {
                return i;
            }
        }
        int best = NONE;
        for (int i = 0; i < data; i++) {
            if (isAllWords(rows.get(i)) && (best == NONE || isBetter(i, best))) {
                best = i;
            }
        }
        if (data == rows.size()) {
            return best;
        }
        boolean title = best != NONE && isTitle(rows.get(best), rows.get(data));
        if ((best == NONE || title) && hasNumbersForNames(data)) {
            return data;
        }
        return title ? NONE : best;
    }

    /** Returns the place of the first row of a table that has no header. */
    int firstData() {
        int first = firstWithNumber(0);
        if (first == rows.size()) {
            return 0;
        }
        while (first > 0 && !isAllWords(rows.get(first - 1))) {
            first--;
        }
        return first;
    }

    /** Tells whether the row at this place holds units: in brackets, or as short words that stand above no words. */
    boolean isUnits(int at) {
        if (at >= rows.size() || rows.get(at).hasNumber()) {
            return false;
        }
        Row row = rows.get(at);
        Row below = at + 1 < rows.size() ? rows.get(at + 1) : new Row(0);
        boolean mayBeBare = below.filled() > 1 && below.hasNumber();
        return IntStream.range(0, row.size()).allMatch(i -> {
            String cell = row.cell(i).strip();
            return cell.isEmpty()
                    || cell.matches("[(\\[]\\D.*[)\\]]")
                    || (mayBeBare
                            && cell.matches("[^#=].{0,11}")
                            && Cells.isWords(cell)
                            && !Cells.isWords(below.cell(i)));
        });
    }

    private int firstWithNumber(int from) {
        int i = from;
        while (i < rows.size() && !rows.get(i).hasNumber()) {
            i++;
        }
        return i;
    }

    /** Names may look like dates, as "Jan 2024" does, but a row that begins with one is data. */
    private static boolean isAllWords(Row row) {
        return !row.hasNumber() && Cells.isWords(row.firstFilled());
    }

    private boolean isTitle(Row row, Row data) {
        return row.filled() == 1 && data.filled() > 1 && !row.cell(0).isBlank() && !isWanted(row);
    }

    /** Tells whether this is a header below details such as "Line,3", which hold numbers but are not data. */
    private boolean endsDetails(int at) {
        Row row = rows.get(at);
        Row below = rows.get(at + 1);
        if (!isAllWords(row) || !below.hasNumber() || row.filled() < below.filled()) {
            return false;
        }
        boolean unlikeDetails = below.filled() != 2 || !Cells.isWords(below.firstFilled()) || namesTime(row);
        List<Row> above = rows.subList(0, at);
        List<Row> wide = above.stream()
                .filter(other -> other.hasNumber() && !(other.filled() == 2 && Cells.isWords(other.firstFilled())))
                .toList();
        return unlikeDetails
                && above.stream().noneMatch(other -> other.cells().equals(row.cells()))
                && (wide.isEmpty() || areDetails(wide, row, below));
    }

    /** Tells whether rows such as "Target,250,Form,QF-12" stand above a table, and are not its first data. */
    private static boolean areDetails(List<Row> wide, Row header, Row data) {
        return wide.size() <= MOST_WIDE_DETAILS
                && header.cells().stream().noneMatch(cell -> !cell.isBlank() && Cells.isGap(cell))
                && wide.stream()
                        .map(Header::shape)
                        .allMatch(shape ->
                                shape.startsWith("w") && !shape.matches(".*[no]{2}.*") && !shape.equals(shape(data)));
    }

    /** Spells a row's cells as numbers, words and others, such as dates. */
    private static String shape(Row row) {
        return row.cells().stream()
                .filter(cell -> !cell.isBlank())
                .map(cell -> Cells.isNumber(cell) ? "n" : Cells.isWords(cell) ? "w" : "o")
                .collect(Collectors.joining());
    }

    /** Returns the number of a row from place {@code from} on that may be the true header, or 0. */
    long rival(int from) {
        return IntStream.range(from, rows.size() - 1)
                .filter(i -> isAllWords(rows.get(i))
                        && rows.get(i + 1).hasNumber()
                        && rows.get(i).filled() >= Math.max(2, rows.get(i + 1).filled()))
                .mapToLong(i -> rows.get(i).number())
                .findFirst()
                .orElse(0);
    }

    private boolean isBetter(int later, int earlier) {
        Row row = rows.get(later);
        Row other = rows.get(earlier);
        if (isWanted(row) != isWanted(other)) {
            return isWanted(row);
        }
        if (row.filled() != other.filled()) {
            return row.filled() > other.filled();
        }
        if (namesTime(row) != namesTime(other)) {
            return namesTime(row);
        }
        boolean setApart = row.number() - other.number() > later - earlier;
        String above = other.firstFilled().strip();
        return setApart
                || (row.filled() == 1
                        && above.contains(" ")
                        && above.length() > row.firstFilled().length());
    }

    private boolean isWanted(Row row) {
        return row.cells().stream()
                .anyMatch(cell ->
                        Cells.isWords(cell) && wanted.stream().anyMatch(name -> ColumnFinder.isSame(name, cell)));
    }

    private static boolean namesTime(Row row) {
        return row.cells().stream().anyMatch(ColumnFinder::namesLabels);
    }

    /** Tells a header such as "sample,1,2,3" from a first row of data such as "May,1,2,7". */
    private boolean hasNumbersForNames(int at) {
        Row row = rows.get(at);
        if (isWanted(row)) {
            return true;
        }
        if (at + 1 == rows.size()) {
            return false;
        }
        Row below = rows.get(at + 1);
        int first = row.cell(0).isBlank() ? 0 : 1;
        boolean numbered = row.size() > first + 1
                && (first == 0 ? !below.cell(0).isBlank() : Cells.isWords(row.cell(0)) && row.size() > 3)
                && IntStream.range(1, row.size()).allMatch(i -> row.cell(i).equals(Integer.toString(i - 1 + first)));
        return numbered
                || (Cells.isWords(row.cell(0)) && !Cells.isGap(below.cell(0)) && !Cells.isWords(below.cell(0)))
                || (ColumnFinder.namesLabels(row.cell(0)) && !row.cell(0).equals(below.cell(0)));
    }
}
