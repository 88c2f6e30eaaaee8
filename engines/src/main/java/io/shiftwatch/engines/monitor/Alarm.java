package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.changepoint.ChangeRange;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The first of one or more consecutive signals in one direction, with the likeliest start of the shift behind it. */
public final class Alarm {
    private final long index;
    private final String label;
    private final Signal direction;
    private final long changeIndex;
    private final String changeLabel;
    private final double shift;
    private final ChangeRange range;
    private final AlarmKind kind;
    private final @Nullable String reason;
    private final OptionalDouble ratio;
    private final Map<String, Double> moved;
    private final int chartIndex;
    private final String chart;

    Alarm(
            long index,
            String label,
            Signal direction,
            long changeIndex,
            String changeLabel,
            double shift,
            ChangeRange range,
            AlarmKind kind,
            @Nullable String reason) {
        this.ratio = OptionalDouble.empty();
        this.moved = Map.of();
        this.chartIndex = 0;
        this.chart = "";
        this.kind = kind;
        this.reason = reason;
        this.range = range;
        this.index = index;
        this.label = label;
        this.direction = direction;
        this.changeIndex = changeIndex;
        this.changeLabel = changeLabel;
        this.shift = shift;
    }

    private Alarm(Alarm found, OptionalDouble ratio, Map<String, Double> moved, int chartIndex, String chart) {
        this.index = found.index;
        this.label = found.label;
        this.direction = found.direction;
        this.changeIndex = found.changeIndex;
        this.changeLabel = found.changeLabel;
        this.shift = found.shift;
        this.range = found.range;
        this.kind = found.kind;
        this.reason = found.reason;
        this.ratio = ratio;
        this.moved = moved;
        this.chartIndex = chartIndex;
        this.chart = chart;
    }

    Alarm withRatio(double sds) {
        return new Alarm(this, OptionalDouble.of(sds), moved, chartIndex, chart);
    }

    Alarm withMoved(Map<String, Double> shifts) {
        return new Alarm(this, ratio, shifts, chartIndex, chart);
    }

    Alarm onChart(int place, String id) {
        return new Alarm(this, ratio, moved, place, id);
    }

    /** Returns the id of the chart that signalled. */
    public String chart() {
        return chart;
    }

    /** Returns that chart's place in {@link MonitorSettings#charts()}, from 0. */
    public int chartIndex() {
        return chartIndex;
    }

    /** Returns, for a change of spread, the standard deviation from the change to the signal over the in-control one. */
    public OptionalDouble ratio() {
        return ratio;
    }

    /**
     * Returns, for a vector, the few variables whose shifts explain the change, the most responsible first. Its
     * {@link #shift()} is the Mahalanobis distance that the mean has moved.
     */
    public List<String> variables() {
        return List.copyOf(moved.keySet());
    }

    /** Returns the shift of each of {@link #variables()} in its own units, estimated as if no other had moved. */
    public List<Double> variableShifts() {
        return List.copyOf(moved.values());
    }

    /** Returns the number of the sample that signalled, counted from 1 with the baseline included. */
    public long index() {
        return index;
    }

    /** Returns that sample's label, or its number if it had none. */
    public String label() {
        return label;
    }

    /** Returns {@link Signal#UP}, {@link Signal#DOWN}, or {@link Signal#CHANGED} if it has no direction. */
    public Signal direction() {
        return direction;
    }

    /**
     * Returns what it is about. A {@link AlarmKind#SPIKE} is reported at once. If the next sample shows that the level has
     * moved, that sample returns an alarm which {@linkplain #revises revises} it.
     */
    public AlarmKind kind() {
        return kind;
    }

    /** Returns why it came, as a clause, unless that was just the statistic beyond its limit. */
    public Optional<String> reason() {
        return Optional.ofNullable(reason);
    }

    /** Tells whether this takes the place of an earlier alarm: a spike at the same sample, which was not alone. */
    public boolean revises(Alarm earlier) {
        return earlier.kind == AlarmKind.SPIKE && earlier.index == index && kind != AlarmKind.SPIKE;
    }

    /**
     * Returns the number of the first sample of the new level: the maximum likelihood estimate for a step in the
     * alarm's direction, among the samples since the chart started or last signalled in that direction. If none of
     * them begins such a step, it is the sample that signalled.
     */
    public long changeIndex() {
        return changeIndex;
    }

    /** Returns the label of the first sample of the new level, or its number if it had none. */
    public String changeLabel() {
        return changeLabel;
    }

    /**
     * Returns the number of the earliest sample in the change point's confidence set, at
     * {@link MonitorSettings#confidence()}. From here to {@link #changeLastIndex()} lie all the starts whose
     * log-likelihood is within {@code -log(1 - sqrt(confidence))} of the highest, and perhaps others.
     */
    public long changeFirstIndex() {
        return range.first();
    }

    /** Returns the label of the earliest sample in the confidence set, or its number if it had none. */
    public String changeFirstLabel() {
        return Objects.requireNonNullElse(range.firstLabel(), Long.toString(range.first()));
    }

    /** Returns the number of the latest sample in the change point's confidence set. */
    public long changeLastIndex() {
        return range.last();
    }

    /** Returns the label of the latest sample in the confidence set, or its number if it had none. */
    public String changeLastLabel() {
        return Objects.requireNonNullElse(range.lastLabel(), Long.toString(range.last()));
    }

    /**
     * Returns the mean of the samples from the change to the signal, less the baseline's and less the effect of any
     * exogenous variables, in data units. For a change of spread it is that of the standard deviation.
     */
    public double shift() {
        return shift;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Alarm that
                && index == that.index
                && label.equals(that.label)
                && direction == that.direction
                && changeIndex == that.changeIndex
                && changeLabel.equals(that.changeLabel)
                && range.equals(that.range)
                && kind == that.kind
                && ratio.equals(that.ratio)
                && moved.equals(that.moved)
                && chartIndex == that.chartIndex
                && Objects.equals(reason, that.reason)
                && Double.compare(shift, that.shift) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(index, label, direction, changeIndex, changeLabel, shift, range);
    }

    @Override
    public String toString() {
        return direction + " at " + label + ", a shift of " + Numbers.significant(shift, 6) + " from " + changeLabel;
    }
}
