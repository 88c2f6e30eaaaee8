package io.shiftwatch.engines.exact;

import java.util.Optional;

/** A finite absorbing chain with the matrix K: where each state goes on a sample that does not signal. */
interface Chain {
    /** Returns each state's probability of a signal on the next sample. */
    double[] exits();

    /** Returns {@code mass K}. */
    double[] advance(double[] mass);

    /** Returns {@code (I - K)^-1 reward}: the reward that each state gathers until it signals. */
    double[] gather(double[] reward);

    /** Returns where a mass settles, given that it has not signalled, or nothing if it does not settle. */
    Optional<double[]> settle(double[] mass);

    /** Returns about how many multiplications {@link #advance} takes. */
    long cost();

    /** Returns the most by which a row missed a total probability of 1 before it was mended. */
    double defect();
}
