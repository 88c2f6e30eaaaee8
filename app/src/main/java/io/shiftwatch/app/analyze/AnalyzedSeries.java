package io.shiftwatch.app.analyze;

import io.shiftwatch.analysis.Analysis;
import io.shiftwatch.analysis.SeriesChange;
import io.shiftwatch.analysis.Stage;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One series of a file, with what was found in it.
 *
 * @param name what tells it from the file's other series
 * @param monitor the command that would watch it, or null if no label marks the place to start from
 */
record AnalyzedSeries(
        String name,
        SeriesReader.Read read,
        Analysis analysis,
        @Nullable String monitor) {
    Optional<SeriesChange> largest() {
        return analysis.changes().stream().max(Comparator.comparingDouble(SeriesChange::strength));
    }

    /** Ranks a series with a change above one with a trend, and that above one with only outliers. */
    double strength() {
        return largest()
                .map(change -> 3 + change.strength())
                .orElse(last().slope() != 0 ? 2.0 : analysis.outliers().isEmpty() ? 0.0 : 1.0);
    }

    Stage last() {
        return analysis.stages().get(analysis.stages().size() - 1);
    }

    String label(int index) {
        return analysis.series().label(index);
    }

    List<String> warnings() {
        return Stream.concat(read.warnings().stream(), analysis.warnings().stream())
                .toList();
    }
}
