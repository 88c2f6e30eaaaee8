package io.shiftwatch.engines.estimation;

/** The joint law of a baseline's estimates: weighted values of the mean's error, each with a law of {@code x = log r}. */
interface BaselineLaw {
    int size();

    double weight(int point);

    /** Returns the mean's error at a point, in units of {@link #meanSd}. */
    double z(int point);

    /** Returns the chance, at a point, that {@code log r} exceeds x. */
    double above(int point, double x);

    /** Returns the standard deviation of the mean's error. */
    double meanSd();

    /** Returns the typical {@code log r}. */
    double ratioCentre();

    /** Returns about the standard deviation of {@code log r}. */
    double ratioSd();

    /** Returns a bound on how far from x the true law has the same chance above. */
    double misfit(double x);

    /** Tells whether the points are a random sample. If not, they are the nodes of a quadrature, in order. */
    boolean isSampled();
}
