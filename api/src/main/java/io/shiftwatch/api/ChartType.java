package io.shiftwatch.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A kind of chart, as a {@link Plugin} offers it. */
public final class ChartType extends SpecType<Chart> {
    private final boolean vectors;
    private final AlarmKind kind;
    private final @Nullable Measure measure;

    private ChartType(
            String id,
            String summary,
            List<Parameter<?>> parameters,
            Function<Spec<Chart>, Chart> factory,
            boolean counts,
            boolean vectors,
            AlarmKind kind,
            @Nullable Measure measure) {
        super(id, summary, parameters, factory, counts);
        this.vectors = vectors;
        this.kind = kind;
        this.measure = measure;
    }

    /**
     * Declares a kind of chart. Include a {@link Parameter#limit} to make it designable. The factory gets values that
     * are each valid, and refuses bad combinations with {@link ShiftwatchException#badInput}.
     */
    public static ChartType of(
            String id, String summary, List<Parameter<?>> parameters, Function<Spec<Chart>, Chart> factory) {
        return new ChartType(id, summary, parameters, factory, false, false, AlarmKind.LEVEL, null);
    }

    /** Returns the kind of chart that a spec is of. */
    public static ChartType of(Spec<Chart> spec) {
        return (ChartType) spec.type();
    }

    /** Returns this kind as one that only makes sense on counts. It is refused on any other process. */
    public ChartType forCounts() {
        return new ChartType(id(), summary(), parameters(), factory(), true, false, kind, measure);
    }

    /** Returns this kind as one whose factory makes {@link VectorChart}s. It is refused on single values. */
    public ChartType forVectors() {
        return new ChartType(id(), summary(), parameters(), factory(), false, true, AlarmKind.VECTOR, null);
    }

    @Override
    public boolean isForVectors() {
        return vectors;
    }

    /** Returns this kind as one that is given a measure of each subgroup, in place of its mean. Counts are refused. */
    public ChartType measuring(Measure value) {
        return new ChartType(id(), summary(), parameters(), factory(), isForCounts(), vectors, value.kind(), value);
    }

    /**
     * Returns this kind as one whose alarms are about something other than the level. For {@link AlarmKind#SPREAD},
     * {@link Signal#UP} says that the values vary more, and a change is dated by the likelihood of a variance.
     */
    public ChartType watching(AlarmKind value) {
        return new ChartType(id(), summary(), parameters(), factory(), isForCounts(), vectors, value, measure);
    }

    /** Returns what its alarms are about, unless a run gives a {@link Cause}. */
    public AlarmKind kind() {
        return kind;
    }

    /** Returns the measure that it charts, if that is not the mean. */
    public Optional<Measure> measure() {
        return Optional.ofNullable(measure);
    }
}
