package io.shiftwatch.api;

import java.util.List;
import java.util.function.Function;

/** A kind of chart, as a {@link Plugin} offers it. */
public final class ChartType extends SpecType<Chart> {
    private final boolean vectors;

    private ChartType(
            String id,
            String summary,
            List<Parameter<?>> parameters,
            Function<Spec<Chart>, Chart> factory,
            boolean counts,
            boolean vectors) {
        super(id, summary, parameters, factory, counts);
        this.vectors = vectors;
    }

    /**
     * Declares a kind of chart. Include a {@link Parameter#limit} to make it designable. The factory gets values that
     * are each valid, and refuses bad combinations with {@link ShiftwatchException#badInput}.
     */
    public static ChartType of(
            String id, String summary, List<Parameter<?>> parameters, Function<Spec<Chart>, Chart> factory) {
        return new ChartType(id, summary, parameters, factory, false, false);
    }

    /** Returns this kind as one that only makes sense on counts. It is refused on any other process. */
    public ChartType forCounts() {
        return new ChartType(id(), summary(), parameters(), factory(), true, false);
    }

    /** Returns this kind as one whose factory makes {@link VectorChart}s. It is refused on single values. */
    public ChartType forVectors() {
        return new ChartType(id(), summary(), parameters(), factory(), false, true);
    }

    @Override
    public boolean isForVectors() {
        return vectors;
    }
}
