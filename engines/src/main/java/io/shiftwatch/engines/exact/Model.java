package io.shiftwatch.engines.exact;

import java.util.List;
import java.util.Optional;

/** A chart on a process, made finite at one level of refinement. */
interface Model {
    /** Follows a run that is shifted from its first sample. */
    Course fromStart();

    /** Returns the chain of shifted samples, with the limits that hold in the long run. */
    Chain shifted();

    /** Returns the chain of in-control samples, on the same states. */
    Chain inControl();

    /** Follows a run that is shifted after a long time without a signal, if the state settles. */
    default Optional<Course> fromSteadyState() {
        Chain before = inControl();
        // The last state is the floor, where there is one. A pair of sums must begin from a state that it can be in.
        double[] mass = new double[before.exits().length];
        mass[mass.length - 1] = 1;
        return before.settle(startsAtFloor() ? mass : Vectors.ones(mass.length))
                .map(settled -> new Course(List.of(0.0), settled, shifted(), 0));
    }

    /** Tells whether only a mass on the last state is sure to be a valid one. */
    default boolean startsAtFloor() {
        return false;
    }
}
