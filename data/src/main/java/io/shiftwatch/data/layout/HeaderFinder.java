package io.shiftwatch.data.layout;

import io.shiftwatch.data.cell.CellText;
import io.shiftwatch.data.cell.Row;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the row of column names among the first rows, below any title and details of the export. */
final class HeaderFinder {
    static final int NONE = -1;

    /** More rows than this that hold names and numbers are taken for data. */
    private static final int MOST_WIDE_DETAILS = 5;

    private static final int MOST_UNIT_ROWS = 4;

    private final List<Row> rows;
    private final List<String> wanted;

    /** Takes the first rows that are not blank, and the names that the user has asked for. */
    HeaderFinder(List<Row> rows, List<String> wanted) {
        this.rows = rows;
        this.wanted = wanted;
    }

    /** Returns the header's place among the rows, or {@link #NONE}. */
    int find() {
        // A Campbell Scientific logger's first row is about the station, and may be all words or not.
        if (rows.size() > 1 && rows.get(0).text(0).equals("TOA5")) {
            return 1;
        }
        int data = firstWithNumber(0);
        for (int i = data + 1; i + 1 < rows.size(); i++) {
            if (endsDetails(i, i + 1)) {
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
        // Below details, the first number may come only after rows of units, or after rows whose values are missing.
        for (int i = data + 1; i + 1 < rows.size(); i++) {
            Row row = rows.get(i);
            int below = firstWithNumber(i + 1);
            if ((best == NONE || title || namesTime(row) || isWanted(row))
                    && below < rows.size()
                    && !rows.get(below).firstFilled().isWords()
                    && endsDetails(i, below)) {
                return i;
            }
        }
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
        int data = firstWithNumber(at + 1);
        Row below = data < rows.size() && data <= at + MOST_UNIT_ROWS ? rows.get(data) : new Row(0);
        boolean mayBeBare = below.filled() > 1 && below.hasNumber();
        return IntStream.range(0, row.size()).allMatch(i -> {
            String cell = row.text(i).strip();
            return cell.isEmpty()
                    || cell.matches("[(\\[]\\D.*[)\\]]")
                    || (mayBeBare
                            && cell.matches("[^#=].{0,23}")
                            && row.cell(i).isWords()
                            && !below.cell(i).isWords());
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
        return !row.hasNumber() && row.firstFilled().isWords();
    }

    private boolean isTitle(Row row, Row data) {
        return row.filled() == 1 && data.filled() > 1 && !row.cell(0).isBlank() && !isWanted(row);
    }

    /** Tells whether this is a header below details such as "Line,3", which hold numbers but are not data. */
    private boolean endsDetails(int at, int data) {
        Row row = rows.get(at);
        Row below = rows.get(data);
        if (!isAllWords(row) || !below.hasNumber() || row.filled() < below.filled()) {
            return false;
        }
        boolean unlikeDetails = below.filled() != 2 || !below.firstFilled().isWords() || namesTime(row);
        List<Row> above = rows.subList(0, at);
        List<Row> wide = above.stream()
                .filter(other -> other.hasNumber()
                        && !(other.filled() == 2 && other.firstFilled().isWords()))
                .toList();
        return unlikeDetails
                && above.stream().noneMatch(other -> other.texts().equals(row.texts()))
                && (wide.isEmpty() || areDetails(wide, row, below));
    }

    /** Tells whether rows such as "Target,250,Form,QF-12" stand above a table, and are not its first data. */
    private static boolean areDetails(List<Row> wide, Row header, Row data) {
        return wide.size() <= MOST_WIDE_DETAILS
                && header.cells().stream().noneMatch(cell -> !cell.isBlank() && cell.isGap())
                && wide.stream()
                        .map(HeaderFinder::shape)
                        .allMatch(shape ->
                                shape.startsWith("w") && !shape.matches(".*[no]{2}.*") && !shape.equals(shape(data)));
    }

    /** Spells a row's cells as numbers, words and others, such as dates. */
    private static String shape(Row row) {
        return row.cells().stream()
                .filter(cell -> !cell.isBlank())
                .map(cell -> cell.isNumber() ? "n" : cell.isWords() ? "w" : "o")
                .collect(Collectors.joining());
    }

    /** Returns the number of a row from place {@code from} on that may be the true header, or 0. */
    long rival(int from) {
        return IntStream.range(from, rows.size() - 1)
                .filter(i -> isAllWords(rows.get(i))
                        && rows.get(i + 1).hasNumber()
                        && IntStream.range(0, rows.get(i).size())
                                .noneMatch(column -> rows.get(i).cell(column).isDate()
                                        && rows.get(i + 1).cell(column).isDate())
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
        String above = other.firstFilled().text().strip();
        return setApart
                || (row.filled() == 1
                        && above.contains(" ")
                        && above.length() > row.firstFilled().text().length());
    }

    private boolean isWanted(Row row) {
        return row.cells().stream()
                .anyMatch(cell ->
                        cell.isWords() && wanted.stream().anyMatch(name -> CellText.isSameName(name, cell.text())));
    }

    private static boolean namesTime(Row row) {
        return row.texts().stream().anyMatch(ColumnNames::namesLabels);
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
                && (first == 0 ? !below.cell(0).isBlank() : row.cell(0).isWords() && row.size() > 3)
                && IntStream.range(1, row.size()).allMatch(i -> row.text(i).equals(Integer.toString(i - 1 + first)));
        return numbered
                || (row.cell(0).isWords()
                        && !below.cell(0).isGap()
                        && !below.cell(0).isWords())
                || (ColumnNames.namesLabels(row.text(0)) && !row.text(0).equals(below.text(0)));
    }
}
