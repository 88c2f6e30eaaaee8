package io.shiftwatch.api;

import java.util.List;

/** What a {@link SeriesFit} found to be usual for one stream. Immutable. */
public interface SeriesModel {
    /** Returns the mean, and the standard deviation of one observation about its expected value. */
    InControl inControl();

    /** Says what was found, in whole sentences. */
    String description();

    /** Returns the lengths of the seasons in samples, the shortest first. */
    List<Double> periods();

    /** Returns the weights of the earlier samples, the latest first. */
    List<Double> autoregression();

    /** Names the shape of the noise in a word, such as {@code normal} or {@code skewed}. */
    String shape();

    /** Returns the expected value at each sample of the baseline. A model that was restored has none. */
    double[] expected();

    /**
     * Starts a run that follows the baseline's last sample.
     *
     * @param arl0 the least average number of samples to a false signal from the run's own rules
     * @param minShift the size in the data's units up to which those rules take a change for none
     */
    SeriesRun start(double arl0, double minShift);

    /** Returns the model as numbers, for {@link SeriesFit#restore}. */
    double[] save();
}
