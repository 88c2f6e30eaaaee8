package io.shiftwatch.charts.cusumglr;

/** Finds, among the stretches that end at the latest sample and have a positive sum, the largest sum^2 / weight. */
interface RiseSearch {
    /** Appends a sample: its deviation times its size, and its size. */
    void add(double sum, double weight);

    /** Returns the largest ratio, or 0 if no stretch has a positive sum. */
    double best();

    /** Returns false only if {@link #best()} is below {@code ratio}, or above it by no more than rounding. */
    boolean mayReach(double ratio);

    /** Forgets every sample. */
    void clear();

    /** Returns the state as finite numbers. */
    double[] save();

    /** Takes a saved state into a new search, or throws {@link IllegalArgumentException}. */
    void load(double[] state);

    /** Returns sum^2 / weight, in an order that does not overflow. */
    static double ratio(double sum, double weight) {
        return sum * (sum / weight);
    }

    /** Refuses a state that is not valid. */
    static void requireState(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException("These numbers are not a saved state of this GLR chart");
        }
    }
}
