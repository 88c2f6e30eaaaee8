package io.shiftwatch.app.analyze;

import io.shiftwatch.app.output.Text;
import io.shiftwatch.app.report.AnalysisSection;
import java.util.List;

/** Prepares the page of an analysis. Its size is bounded, whatever the number and length of the series. */
final class AnalysisPage {
    private static final int MOST_SERIES = 60;
    private static final int MOST_ROWS = 500;

    /** The stretches that the plots of all the series share, and the fewest that one gets. */
    private static final int STRETCHES = 12_000;

    private static final int MOST_STRETCHES = 3000;

    private AnalysisPage() {}

    static AnalysisSection of(String title, AnalysisResult result) {
        List<AnalyzedSeries> shown = result.series.subList(0, Math.min(MOST_SERIES, result.series.size()));
        int stretches = Math.min(MOST_STRETCHES, STRETCHES / shown.size());
        return new AnalysisSection(
                Text.printable(title),
                result.series.size() == 1 ? null : result.overview(MOST_ROWS),
                result.changed() > 0,
                result.series.size() - shown.size(),
                shown.stream().map(series -> part(series, result, stretches)).toList());
    }

    private static AnalysisSection.Part part(AnalyzedSeries series, AnalysisResult result, int stretches) {
        SeriesWords words = new SeriesWords(series);
        SeriesTables tables = new SeriesTables(series, words);
        SeriesAccount account = new SeriesAccount(series, words, result.flags);
        StagePicture picture = new StagePicture(series, result.flags, stretches, MOST_ROWS);
        return new AnalysisSection.Part(
                Text.printable(series.name()),
                Text.printable(AnalysisResult.gist(series)
                        + series.largest()
                                .map(change -> ", at " + series.label(change.index()))
                                .orElse("")),
                !series.analysis().changes().isEmpty(),
                result.account(series),
                picture.json().toLine(),
                picture.chartTitles(),
                picture.stretch(),
                account.confidence(),
                tables.changes(MOST_ROWS),
                tables.stages(MOST_ROWS),
                tables.signals(MOST_ROWS),
                tables.capability(),
                series.analysis().capability().isPresent(),
                account.next(),
                series.monitor());
    }
}
