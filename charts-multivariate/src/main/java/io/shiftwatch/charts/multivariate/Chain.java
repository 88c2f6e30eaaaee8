package io.shiftwatch.charts.multivariate;

/** A {@link BallWalk} on quadrature nodes. A mass is the probability of being at each node without having signalled. */
interface Chain {
    /** Returns the mass after the first sample. */
    double[] first();

    /** Returns the mass one sample later. */
    double[] advance(double[] mass);

    /** Returns the multiplications in one {@link #advance}. */
    double cost();
}
