package io.shiftwatch.analysis;

import io.shiftwatch.api.Internal;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What changed in a series, and when. Immutable. */
public final class Analysis {
    /** The most of all series without a change, as simulated, in which one is reported all the same. A short one with autocorrelation may fare worse. */
    public static final double FALSE_REPORTS = 0.05;

    private final Series series;
    private final Background background;
    private final List<SeriesChange> changes;
    private final List<Integer> outliers;
    private final List<Integer> excluded;
    private final List<Stage> stages;
    private final @Nullable Spec<ProcessModel> counts;
    private final List<String> warnings;

    Analysis(
            Series series,
            Background background,
            List<SeriesChange> changes,
            List<Integer> outliers,
            List<Integer> excluded,
            List<Stage> stages,
            @Nullable Spec<ProcessModel> counts,
            List<String> warnings) {
        this.series = series;
        this.background = background;
        this.changes = List.copyOf(changes);
        this.outliers = List.copyOf(outliers);
        this.excluded = List.copyOf(excluded);
        this.stages = List.copyOf(stages);
        this.counts = counts;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the series. */
    public Series series() {
        return series;
    }

    /** Returns the changes in order. Level and spread may change at one sample. */
    public List<SeriesChange> changes() {
        return changes;
    }

    /** Returns the samples that lie far from their stage, in order. */
    public List<Integer> outliers() {
        return outliers;
    }

    /** Returns the samples that the settings left out. */
    @Internal
    public List<Integer> excluded() {
        return excluded;
    }

    /** Returns the stages, which cover the series in order. */
    public List<Stage> stages() {
        return stages;
    }

    /** Returns the process whose counts the samples were charted as, if they were. */
    @Internal
    public Optional<Spec<ProcessModel>> counts() {
        return Optional.ofNullable(counts);
    }

    /** Returns what the user should know before trusting it, in whole sentences. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the lengths of the seasons in samples, the shortest first. */
    public List<Double> periods() {
        return background.mainPeriods();
    }

    /** Returns the weights with which the noise follows earlier samples, the latest first. */
    public List<Double> autoregression() {
        return background.autoregression();
    }

    /** Names the shape of the noise in a word, such as {@code normal} or {@code skewed}. */
    public String shape() {
        return background.shape();
    }

    /** Returns what the seasons add to a sample. */
    public double season(int index) {
        return background.season(index - 1);
    }

    /** Returns a stage's level at one of its samples, without the seasons. */
    @Internal
    public double level(Stage stage, int index) {
        return stage.levelAt(series.place(index - 1));
    }

    /** Returns the last stage's capability. */
    public Optional<Capability> capability() {
        return stages.get(stages.size() - 1).capability();
    }
}
