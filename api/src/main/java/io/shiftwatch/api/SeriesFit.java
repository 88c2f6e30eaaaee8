package io.shiftwatch.api;

/**
 * A fit that learns all that is usual of a stream, its seasons and its dependence included. A monitor then charts what
 * the {@link SeriesModel} makes of each sample. It tells the fit when each sample came, lets it take exposures, and
 * widens the chart's limit for the errors of a baseline's mean and sd. Any further error is the model's to allow for.
 */
public interface SeriesFit extends ProcessFit {
    /** Returns a fit that has a {@linkplain FittedProcess#withSeries model}. */
    @Override
    FittedProcess fit(Spec<ProcessModel> spec, BaselineData baseline);

    /**
     * Returns the model that {@link SeriesModel#save()} wrote. Users store those numbers, so a later version must read them.
     *
     * @throws IllegalArgumentException if the numbers cannot be a model
     */
    SeriesModel restore(Spec<ProcessModel> spec, double[] saved);

    /** Returns the length that a default baseline should have, given its samples so far. A long enough series grants it. */
    default int lengthWanted(Spec<ProcessModel> spec, BaselineData baseline) {
        return baseline.values().length;
    }

    @Override
    default boolean isNeeded(Spec<ProcessModel> spec) {
        return true;
    }

    /** Refuses, since a mean that is given tells too little. */
    @Override
    default Spec<ProcessModel> complete(Spec<ProcessModel> spec, BaselineData baseline) {
        throw ShiftwatchException.badInput(
                spec.id()
                        + " learns what is usual from a baseline. Leave out the mean and sd, or choose a process such as normal.");
    }
}
