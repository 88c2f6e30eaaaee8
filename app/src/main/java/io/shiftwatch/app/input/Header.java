package io.shiftwatch.app.input;

import java.util.List;
import java.util.stream.IntStream;

/** Finds the row of column names among the first rows, below any title and details of the export. */
final class Header {
    static final int NONE = -1;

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
        return unlikeDetails
                && rows.subList(0, at).stream()
                        .allMatch(above -> !above.cells().equals(row.cells())
                                && (!above.hasNumber() || (above.filled() == 2 && Cells.isWords(above.firstFilled()))));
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
                .anyMatch(cell -> Cells.isWords(cell) && wanted.stream().anyMatch(name -> Columns.isSame(name, cell)));
    }

    private static boolean namesTime(Row row) {
        return row.cells().stream().anyMatch(Columns::namesLabels);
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
                || (Columns.namesLabels(row.cell(0)) && !row.cell(0).equals(below.cell(0)));
    }
}
