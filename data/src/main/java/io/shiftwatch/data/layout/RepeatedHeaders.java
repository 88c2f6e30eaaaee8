package io.shiftwatch.data.layout;

import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.TextCell;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Knows the rows above the data when they come again, as they do where files have been joined or a log has rotated. */
final class RepeatedHeaders {
    private final Row[] preamble;
    private final int[] firstFilled;
    private final List<String> notices;
    private boolean noticed;

    RepeatedHeaders(List<Row> preamble, List<String> notices) {
        this.preamble = preamble.toArray(Row[]::new);
        this.firstFilled = preamble.stream()
                .mapToInt(row -> row.cells().indexOf(row.firstFilled()))
                .toArray();
        this.notices = notices;
    }

    /** Tells whether a row is one of them, or only the mark and the {@code sep=} that a file may begin with. */
    boolean skips(Row row) {
        if (row.cell(0) instanceof TextCell first
                && (first.text().startsWith("\ufeff") || first.text().startsWith("sep="))) {
            row.set(0, new TextCell(first.text().replaceAll("^\ufeff\"(.*)\"$|^\ufeff", "$1")));
            if (row.isBlankFrom(1) && row.text(0).matches("(sep=.?)?")) {
                return true;
            }
        }
        for (int i = 0; i < preamble.length; i++) {
            if (row.cell(firstFilled[i]) instanceof TextCell first
                    && first.text().equals(preamble[i].text(firstFilled[i]))
                    && isSame(row, preamble[i])) {
                if (!noticed) {
                    noticed = true;
                    notices.add(
                            "The header comes again at row " + row.number() + ". It was passed over wherever it does.");
                }
                return true;
            }
        }
        return false;
    }

    boolean hasNoNumberIn(int column) {
        return Stream.of(preamble).noneMatch(row -> row.cell(column).isNumber());
    }

    private static boolean isSame(Row row, Row other) {
        return IntStream.range(0, Math.max(row.size(), other.size()))
                .allMatch(i -> row.text(i).strip().equals(other.text(i).strip()));
    }
}
