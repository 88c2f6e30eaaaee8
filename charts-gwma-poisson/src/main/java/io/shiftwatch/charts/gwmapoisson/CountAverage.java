package io.shiftwatch.charts.gwmapoisson;

/** A weighted average of past rates, in data units. It knows nothing of limits, and takes only checked samples. */
interface CountAverage {
    void add(double rate, double exposure);

    double value();

    /** Returns the value that limits are measured from. */
    double centre();

    /** Returns the standard deviation that limits are measured in, at the last sample. */
    double spread();

    /** Returns the spread that every further sample of exposure 1 will have, or NaN if it is still changing. */
    default double settledSpread() {
        return Double.NaN;
    }

    /**
     * Takes counts of exposure 1 while the value stays strictly between two bounds, and returns the index of the first
     * that it did not take. It may stop early, and does at a count that needs checking.
     */
    default int skipBetween(double lower, double upper, double[] counts, int from, int to) {
        return from;
    }

    void reset();

    double[] save();

    /** Continues from finite numbers, or refuses them and stays as it was. */
    void restore(double[] state);

    static void requireState(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException("These numbers are not a saved state of this chart");
        }
    }
}
