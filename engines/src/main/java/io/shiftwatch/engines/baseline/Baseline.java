package io.shiftwatch.engines.baseline;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The in-control mean and standard deviation that a chart was started with, and where they came from. */
public final class Baseline {
    /** The fewest samples that estimates are taken from without a warning. */
    public static final int USUAL_LEAST = 20;

    private final int size;
    private final InControl inControl;
    private final @Nullable String estimator;
    private final @Nullable Spec<ProcessModel> fitted;

    Baseline(int size, InControl inControl, @Nullable String estimator, @Nullable Spec<ProcessModel> fitted) {
        this.size = size;
        this.inControl = inControl;
        this.estimator = estimator;
        this.fitted = fitted;
    }

    /** Returns a baseline of no samples, for a mean and standard deviation that are known. */
    @Internal
    public static Baseline known(InControl inControl) {
        return new Baseline(0, inControl, null, null);
    }

    /** Returns the number of samples behind the estimates, or 0 if the mean and standard deviation were given. */
    public int size() {
        return size;
    }

    /** Returns the mean of one observation, in data units. */
    public double mean() {
        return inControl.mean();
    }

    /** Returns the standard deviation of one observation, in data units. */
    public double sd() {
        return inControl.sd();
    }

    /** Returns the mean and standard deviation as a chart takes them. */
    public InControl inControl() {
        return inControl;
    }

    /**
     * Returns the id of the standard deviation's estimator, such as {@code moving-range}, or of the fitted process that
     * implies it. There is none if it was given.
     */
    public Optional<String> estimator() {
        return Optional.ofNullable(estimator);
    }

    /** Returns the process that was fitted to these samples, if one was. */
    @Internal
    public Optional<Spec<ProcessModel>> fitted() {
        return Optional.ofNullable(fitted);
    }

    /** Returns what the user should know before trusting the estimates, in whole sentences. */
    public List<String> warnings() {
        return size == 0 || size >= USUAL_LEAST
                ? List.of()
                : List.of("A baseline of " + size + " samples gives only a rough mean and standard deviation, so false"
                        + " alarms may come far more or less often than stated. Use " + USUAL_LEAST
                        + " or more if you can.");
    }

    @Override
    public String toString() {
        return inControl + (size == 0 ? ", given" : ", from " + size + " samples");
    }
}
