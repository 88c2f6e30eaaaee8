package io.shiftwatch.analysis;

import io.shiftwatch.analysis.search.Breaks;
import io.shiftwatch.analysis.search.Piece;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Names and sizes each break from the stages on its two sides. */
final class ChangeSizes {
    /** A change into or out of a stage with fewer samples ranks lower. */
    private static final double LASTING = 10;

    private final Series series;
    private final Segmentation found;
    private final List<Stage> stages;
    private final double noise;

    ChangeSizes(Series series, Segmentation found, List<Stage> stages) {
        this.series = series;
        this.found = found;
        this.stages = stages;
        this.noise = Math.sqrt(stages.stream()
                        .mapToDouble(stage -> stage.length() * stage.sd() * stage.sd())
                        .sum()
                / series.length());
    }

    List<SeriesChange> changes() {
        Map<Integer, Breaks.Dated> ofLevel = byPosition(found.ofLevel);
        Map<Integer, Breaks.Dated> ofSpread = byPosition(found.ofSpread);
        List<Piece> pieces = found.stages();
        List<SeriesChange> changes = new ArrayList<>();
        for (int k = 1; k < stages.size(); k++) {
            Stage before = stages.get(k - 1);
            Stage after = stages.get(k);
            Breaks.Dated level = ofLevel.get(pieces.get(k).from());
            Breaks.Dated spread = ofSpread.get(pieces.get(k).from());
            if (level != null) {
                changes.add(ofLevel(level, before, after));
            }
            // Two stages that do not vary differ only in their outliers.
            if (spread != null && before.sd() != after.sd()) {
                double ratio = Math.max(before.sd(), after.sd()) / Math.min(before.sd(), after.sd());
                changes.add(change(SeriesChange.Kind.SPREAD, spread, after, before.sd(), after.sd(), ratio - 1));
            }
        }
        return changes;
    }

    private static Map<Integer, Breaks.Dated> byPosition(List<Breaks.Dated> breaks) {
        return breaks.stream().collect(Collectors.toMap(Breaks.Dated::at, Function.identity()));
    }

    /** Where the level both jumps and bends, the change is named for whichever moves it more. */
    private SeriesChange ofLevel(Breaks.Dated dated, Stage before, Stage after) {
        int first = after.firstIndex() - 1;
        double place = (series.place(first - 1) + series.place(first)) / 2;
        double jump = Math.abs(after.levelAt(place) - before.levelAt(place));
        double bend = Math.abs(after.slope() - before.slope()) * Math.min(before.length(), after.length()) / 2;
        double sd = noise
                / Math.sqrt(series.hasExposures() ? series.size(first) : 1)
                / Math.min(1, Math.min(before.length(), after.length()) / LASTING);
        return bend > 0 && (dated.bends() || bend > jump)
                ? change(SeriesChange.Kind.TREND, dated, after, before.slope(), after.slope(), bend / sd)
                : change(SeriesChange.Kind.LEVEL, dated, after, before.levelAt(place), after.levelAt(place), jump / sd);
    }

    private SeriesChange change(
            SeriesChange.Kind kind, Breaks.Dated dated, Stage stage, double before, double after, double strength) {
        int[] samples = found.level.samples;
        int index = stage.firstIndex();
        return new SeriesChange(
                kind,
                index,
                Math.min(index, samples[dated.first()] + 1),
                samples[dated.last()] + 1,
                before,
                after,
                Double.isNaN(strength) ? 0 : strength);
    }
}
