package io.shiftwatch.engines.exact;

/** The distribution of a recursion's state on counts, given no signal so far. */
interface CountState {
    /** Takes one sample, and returns the mass that signals. */
    double step(int sample, boolean shifted);

    /** Takes a mass from the floor, scales what is left to a total of 1, and tells whether there was any. */
    boolean keepAllBut(double atFloor);
}
