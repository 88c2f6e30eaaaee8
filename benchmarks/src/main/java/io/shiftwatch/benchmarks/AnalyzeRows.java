package io.shiftwatch.benchmarks;

import java.util.SplittableRandom;

/** The rows for {@code analyze}, on a long series with a daily season and 49 steps. */
final class AnalyzeRows {
    private static final int ROWS = 1_000_000;
    private static final int STAGES = 50;

    private final Scorecard card;

    AnalyzeRows(Scorecard card) {
        this.card = card;
    }

    void measure() {
        card.costs("analyze, a million rows", () -> time("analyze", ROWS), "monitor", () -> time("monitor", ROWS), 5);
        card.costs(
                "analyze, 2 million rows",
                () -> time("analyze", 2 * ROWS),
                "a tenth of the rows",
                () -> time("analyze", ROWS / 5),
                15);
    }

    private static double time(String command, int rows) {
        double[] levels = new SplittableRandom(1).doubles(STAGES, 0, 20).toArray();
        String file = TimedFiles.path(
                "stages-" + rows,
                "time",
                rows,
                row -> TimedFiles.START.plusMinutes(row).toLocalDateTime().toString(),
                row -> levels[row / (rows / STAGES)] + 5 * Math.sin(2 * Math.PI * row / 1440));
        return Commands.nanoseconds("./shiftwatch", command, file);
    }
}
