package io.shiftwatch.charts.gewma;

import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.PublishedCell;
import io.shiftwatch.api.PublishedTable;
import io.shiftwatch.api.RunLength;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Tables 1 and 2 of Han and Tsung: five charts' simulated run lengths, which the true engines recompute. */
final class HanTsungTables {
    private static final String SOURCE = "Han and Tsung (2004), \"A generalized EWMA control chart and its comparison"
            + " with the optimal EWMA, CUSUM and GLR schemes\"";
    private static final double RUNS = 10_000;

    private HanTsungTables() {}

    static PublishedTable table(int number, int arl0) {
        String id = "han-tsung-" + number;
        return PublishedTable.of(
                        id,
                        "Run lengths of five two-sided charts with an in-control ARL near " + arl0,
                        SOURCE,
                        () -> cells(id + ".txt"))
                .withNote("The paper simulated 10,000 runs a cell. A mean's standard error is the printed SD over 100."
                        + " An SD's is taken as SD * sqrt(2 / 10,000), as for a geometric run length.");
    }

    private static List<PublishedCell> cells(String resource) {
        List<PublishedCell> cells = new ArrayList<>();
        for (Map<String, String> row : PublishedTable.readRows(HanTsungTables.class, resource)) {
            double sd = Numbers.parse(text(row, "sd"));
            cells.add(cell(row, "arl", RunLength::arl).withStandardError(sd / Math.sqrt(RUNS)));
            cells.add(cell(
                            row,
                            "sd",
                            result -> result.sd()
                                    .orElse(Estimate.unknown(result.arl().errorKind())))
                    .withStandardError(sd * Math.sqrt(2 / RUNS)));
        }
        return cells;
    }

    private static PublishedCell cell(Map<String, String> row, String measure, Function<RunLength, Estimate> read) {
        String chart = text(row, "chart");
        String shift = text(row, "shift");
        PublishedCell cell = PublishedCell.of(
                "shift " + shift,
                text(row, "column") + " " + measure.toUpperCase(Locale.ROOT),
                text(row, measure),
                calculator -> read.apply(calculator.arl(chart, "normal", Numbers.parse(shift), "auto")));
        String erratum = row.get(measure + "-erratum");
        return erratum == null ? cell : cell.withErratum(erratum);
    }

    private static String text(Map<String, String> row, String column) {
        return Objects.requireNonNull(row.get(column), column);
    }
}
