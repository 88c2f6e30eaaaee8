package io.shiftwatch.analysis;

import io.shiftwatch.analysis.search.Piece;
import io.shiftwatch.engines.process.SampleKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the stages between a series' breaks: it sets their outliers apart, and has each fitted, charted and rated. */
final class StageBuilder {
    private final Series series;
    private final Background background;
    private final int[] kept;
    private final List<Piece> pieces;
    private final BitSet far;
    private final ClassicCharts classic;
    private final CapabilityEstimator capability;

    StageBuilder(
            Series series,
            Segmentation found,
            Background background,
            SampleKind.@Nullable Counts counts,
            AnalysisSettings settings,
            Offers offers) {
        this.series = series;
        this.background = background;
        this.kept = found.level.samples;
        this.pieces = found.stages();
        // One or two events more than expected are never far out, however rare they are.
        this.far = OutlierSearch.find(
                found.level,
                pieces,
                background.isNearNormal(),
                i -> counts == null ? 0 : 2 / series.size(found.level.samples[i]));
        this.classic = new ClassicCharts(series, background, counts, settings.sigma, offers);
        this.capability = new CapabilityEstimator(series, background, settings);
    }

    List<Integer> outliers() {
        return far.stream().mapToObj(i -> kept[i] + 1).toList();
    }

    /** Takes the first sample of each of the user's stages, which may be an excluded one; or none if the stages were found. */
    List<Stage> stages(int[] given) {
        int[] firsts = given.length > 0
                ? given
                : pieces.stream()
                        .mapToInt(piece -> piece.from() == 0 ? 0 : kept[piece.from()])
                        .toArray();
        List<Stage> stages = new ArrayList<>();
        for (int k = 0; k < pieces.size(); k++) {
            Piece piece = pieces.get(k);
            int[] all = Arrays.copyOfRange(kept, piece.from(), piece.to());
            int[] used = IntStream.range(piece.from(), piece.to())
                    .filter(i -> !far.get(i))
                    .map(i -> kept[i])
                    .toArray();
            StageLine line = StageLine.fit(
                    series,
                    background,
                    firsts[k],
                    k + 1 < firsts.length ? firsts[k + 1] : series.length(),
                    used.length < 2 ? all : used,
                    piece.sloped());
            ClassicCharts.Charted charted = classic.of(line);
            stages.add(new Stage(
                    line.from() + 1,
                    line.to(),
                    line,
                    charted.sd(),
                    charted.charts(),
                    capability.of(line, all, charted)));
        }
        return stages;
    }

    /** As {@link ClassicCharts#unheededFactor()}, once the stages are made. */
    double unheededFactor() {
        return classic.unheededFactor();
    }
}
