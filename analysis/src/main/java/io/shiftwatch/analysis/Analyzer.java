package io.shiftwatch.analysis;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.process.SampleKind;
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

        StageBuilder builder = new StageBuilder(series, found, background, counts, settings, offers);
        List<Stage> stages = builder.stages(starts);
        List<Integer> outliers = builder.outliers();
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
                        Caveats.ofCharts(background, stages, counts != null, builder.unheededFactor()),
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
