package io.shiftwatch.api;

import java.util.List;
import java.util.function.Function;

/** A kind of chart, as a {@link Plugin} offers it. */
public final class ChartType extends SpecType<Chart> {
    private ChartType(
            String id,
            String summary,
            List<Parameter<?>> parameters,
            Function<Spec<Chart>, Chart> factory,
            boolean counts) {
        super(id, summary, parameters, factory, counts);
    }

    /**
     * Declares a kind of chart. Include a {@link Parameter#limit} to make it designable. The factory gets values that
     * are each valid, and refuses bad combinations with {@link ShiftwatchException#badInput}.
     */
    public static ChartType of(
            String id, String summary, List<Parameter<?>> parameters, Function<Spec<Chart>, Chart> factory) {
        return new ChartType(id, summary, parameters, factory, false);
    }

    /** Returns this kind as one that only makes sense on counts. It is refused on any other process. */
    public ChartType forCounts() {
        return new ChartType(id(), summary(), parameters(), factory(), true);
    }
}
