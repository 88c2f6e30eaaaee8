package io.shiftwatch.analysis;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What is asked of an analysis. Immutable: each {@code with} method returns a changed copy, or refuses bad input. */
public final class AnalysisSettings {
    private static final AnalysisSettings DEFAULTS = new AnalysisSettings();

    @Nullable
    Spec<ProcessModel> process;

    @Nullable
    Sigma sigma;

    List<Double> periods = List.of();

    /** Null if the stages are to be found. */
    @Nullable
    List<String> stages;

    List<String> excluded = List.of();
    double minShift;
    double minShiftShare;
    double confidence = 0.95;
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    double target = Double.NaN;

    private AnalysisSettings() {}

    /** Returns the settings that find everything from the data. */
    public static AnalysisSettings defaults() {
        return DEFAULTS;
    }

    private AnalysisSettings changed(Consumer<AnalysisSettings> change) {
        AnalysisSettings copy = new AnalysisSettings();
        copy.process = process;
        copy.sigma = sigma;
        copy.periods = periods;
        copy.stages = stages;
        copy.excluded = excluded;
        copy.minShift = minShift;
        copy.minShiftShare = minShiftShare;
        copy.confidence = confidence;
        copy.lower = lower;
        copy.upper = upper;
        copy.target = target;
        change.accept(copy);
        return copy;
    }

    /** Declares the data to be counts of a process such as {@code binomial}, or independent and {@code normal}. */
    public AnalysisSettings withProcess(Spec<ProcessModel> value) {
        return changed(copy -> copy.process = value);
    }

    /** Sets how each stage's standard deviation is estimated. */
    public AnalysisSettings withSigma(Sigma value) {
        return changed(copy -> copy.sigma = value);
    }

    /** Gives the lengths of the seasons, in samples. */
    public AnalysisSettings withPeriods(List<Double> values) {
        return changed(copy -> copy.periods = List.copyOf(values));
    }

    /** Gives the label of the first sample of each later stage. With none, the series is one stage. */
    public AnalysisSettings withStages(List<String> labels) {
        return changed(copy -> copy.stages = List.copyOf(labels));
    }

    /** Leaves the samples with these labels out of every estimate. They are still charted. */
    public AnalysisSettings withExcluded(List<String> labels) {
        return changed(copy -> copy.excluded = List.copyOf(labels));
    }

    /** Reports no change that is smaller than this, in the data's units. */
    public AnalysisSettings withMinShift(double size) {
        return changed(copy -> copy.minShift = Range.atLeast(0).check("min-shift", size));
    }

    /** Reports no change that is smaller than this share of the mean before it. */
    public AnalysisSettings withMinShiftShare(double share) {
        return changed(copy -> copy.minShiftShare = Range.atLeast(0).check("min-shift", share));
    }

    /** Sets the confidence of the ranges of changes and of the intervals of capability. */
    public AnalysisSettings withConfidence(double value) {
        return changed(copy -> copy.confidence = Range.atLeast(0.5).below(1).check("confidence", value));
    }

    /** Sets the specification. A side that has no limit is infinite. */
    public AnalysisSettings withSpecification(double lowerLimit, double upperLimit) {
        if (!(lowerLimit < upperLimit)) {
            throw ShiftwatchException.badInput("The lower specification limit, " + Numbers.exact(lowerLimit)
                    + ", must be below the upper one, " + Numbers.exact(upperLimit) + ".");
        }
        return changed(copy -> {
            copy.lower = lowerLimit;
            copy.upper = upperLimit;
        });
    }

    /** Sets the value to aim at, for Cpm. Give the specification first. */
    public AnalysisSettings withTarget(double value) {
        if (!hasSpecification() || !(value >= lower && value <= upper && Double.isFinite(value))) {
            throw ShiftwatchException.badInput(
                    "The target must lie within a specification. Give lsl or usl too, on either side of "
                            + Numbers.exact(value) + ".");
        }
        return changed(copy -> copy.target = value);
    }

    boolean hasSpecification() {
        return Double.isFinite(lower) || Double.isFinite(upper);
    }

    /** Tells whether a change from a level is too small to report. */
    boolean ignores(double size, double level) {
        return Math.abs(size) < Math.max(minShift, minShiftShare * Math.abs(level));
    }
}
