package io.shiftwatch.analysis;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The samples between two changes. Immutable. */
public final class Stage {
    private final int firstIndex;
    private final int lastIndex;
    private final double mean;
    private final double slope;
    private final double meanPlace;
    private final double sd;
    private final List<StageChart> charts;
    private final @Nullable Capability capability;

    Stage(
            int firstIndex,
            int lastIndex,
            StageLine line,
            double sd,
            List<StageChart> charts,
            @Nullable Capability capability) {
        this.firstIndex = firstIndex;
        this.lastIndex = lastIndex;
        this.mean = line.mean();
        this.slope = line.slope();
        this.meanPlace = line.meanPlace();
        this.sd = sd;
        this.charts = List.copyOf(charts);
        this.capability = capability;
    }

    /** Returns its first sample. */
    public int firstIndex() {
        return firstIndex;
    }

    /** Returns its last sample. */
    public int lastIndex() {
        return lastIndex;
    }

    /** Returns the mean of its values, less their season. Outliers and excluded samples do not count. */
    public double mean() {
        return mean;
    }

    /** Returns the rise of its level in one sample, which is 0 unless it has a trend. */
    public double slope() {
        return slope;
    }

    /** Returns the standard deviation of one value that its limits rest on. For counts, it is that of one unit of exposure. */
    public double sd() {
        return sd;
    }

    /** Returns its charts, that for the level first. There are none if it does not vary. */
    public List<StageChart> charts() {
        return charts;
    }

    /** Returns its capability, if there is a specification and it varies. */
    public Optional<Capability> capability() {
        return Optional.ofNullable(capability);
    }

    /** Returns its number of samples. */
    public int length() {
        return lastIndex - firstIndex + 1;
    }

    double levelAt(double place) {
        return mean + slope * (place - meanPlace);
    }
}
