package io.shiftwatch.analysis;

import io.shiftwatch.analysis.search.Piece;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.process.SampleKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Analyses finished series with what a host's plugins offer. Safe to share among threads. */
@Internal
public final class Analyzer {
    /** The fewest samples that it takes. */
    public static final int FEWEST = 8;

    private final Map<String, ChartType> charts;
    private final Map<String, ProcessType> processes;

    /** Takes the charts and processes by their ids. */
    public Analyzer(Map<String, ChartType> charts, Map<String, ProcessType> processes) {
        this.charts = Map.copyOf(charts);
        this.processes = Map.copyOf(processes);
    }

    /** Finds a series' changes, and charts its stages. */
    public Analysis analyze(Series series, AnalysisSettings settings) {
        Offers offers = new Offers(charts, processes);
        SampleChoice choice = new SampleChoice(series);
        BitSet excluded = series.length() == 0 ? new BitSet() : choice.excluded(settings.excluded);
        int[] kept = IntStream.range(0, series.length())
                .filter(i -> !excluded.get(i))
                .toArray();
        if (kept.length < FEWEST) {
            throw ShiftwatchException.badInput("An analysis takes at least " + FEWEST + " samples, and there "
                    + (kept.length == 1 ? "is " : "are ") + kept.length
                    + (excluded.isEmpty()
                            ? ". Collect more, or monitor them against a known mean and sd."
                            : " after the exclusions. Exclude fewer."));
        }
        ProcessChoice process = new ProcessChoice(series, settings, offers);
        int[] starts = settings.stages == null ? new int[0] : choice.starts(settings.stages);
        JointSearch search = new JointSearch(series, kept, process, choice.pieces(starts, kept));
        SampleKind.Counts counts = process.counts(search.looksLikeCounts());
        Segmentation found = settings.stages == null
                ? Segmentation.found(series, search, counts != null, settings)
                : Segmentation.given(series, search.level, search.pieces, counts != null, settings);
        Background background = search.background();

        List<Piece> pieces = found.stages();
        // One or two events more than expected are never far out, however rare they are.
        BitSet far = OutlierSearch.find(
                found.level, pieces, background.isNearNormal(), i -> counts == null ? 0 : 2 / series.size(kept[i]));
        List<Integer> outliers = far.stream().mapToObj(i -> kept[i] + 1).toList();
        int[] firsts = settings.stages != null
                ? starts
                : pieces.stream()
                        .mapToInt(piece -> piece.from() == 0 ? 0 : kept[piece.from()])
                        .toArray();
        ClassicCharts classic = new ClassicCharts(series, background, counts, settings.sigma, offers);
        CapabilityEstimator capability = new CapabilityEstimator(series, background, settings);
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
        List<String> warnings = Stream.of(
                        offers.lacks().stream(),
                        process.isUnheeded()
                                ? Stream.of("The shape of the noise is learnt from the data, so the process "
                                        + settings.process + " changes nothing.")
                                : Stream.<String>empty(),
                        Caveats.ofStuckValue(series),
                        Caveats.ofLength(kept.length),
                        Caveats.ofPeriods(settings.periods, background),
                        settings.stages == null
                                ? Stream.concat(Caveats.ofWandering(found), Caveats.ofStepOrTrend(found))
                                : Stream.<String>empty(),
                        Caveats.ofLastSample(series, outliers),
                        Caveats.ofCharts(background, stages, counts != null, classic.unheededFactor()),
                        stages.get(stages.size() - 1).capability().stream().flatMap(last -> last.warnings().stream()))
                .flatMap(Function.identity())
                .toList();
        return new Analysis(
                series,
                background,
                new ChangeSizes(series, found, stages).changes(),
                outliers,
                excluded.stream().mapToObj(i -> i + 1).toList(),
                stages,
                counts == null ? null : counts.process(),
                warnings);
    }
}
