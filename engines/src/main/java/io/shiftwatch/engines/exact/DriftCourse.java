package io.shiftwatch.engines.exact;

import io.shiftwatch.api.EngineSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Follows a run whose every sample has its own distribution, until those that have not signalled no longer count. */
final class DriftCourse {
    static final String TOO_LONG =
            "cannot follow this drift to its end: it is too slow, or leads away from the limits.";

    private static final int MOST_SAMPLES = 500_000;

    /** The most samples that the runs which are left may add to the ARL. */
    private static final double NEGLIGIBLE = 1e-14;

    private DriftCourse() {}

    /**
     * Returns the course, or nothing if it is too long to follow.
     *
     * @param hazard takes the run through each sample in turn, from 1, and gives the probability of a signal there
     * @param cost about how many nanoseconds that takes
     */
    static Optional<RunCourse> follow(IntToDoubleFunction hazard, double cost, double slack, EngineSettings settings) {
        double most = Math.min(MOST_SAMPLES, RefinementScheme.MOST_NANOSECONDS / cost);
        List<Double> alarmed = new ArrayList<>(List.of(0.0));
        double alive = 1;
        for (int sample = 1; sample <= most; sample++) {
            settings.checkCancelled();
            double signal = Math.max(0, Math.min(1, hazard.applyAsDouble(sample)));
            alarmed.add(Math.min(1, alarmed.get(sample - 1) + alive * signal));
            alive *= 1 - signal;
            if (alive <= NEGLIGIBLE * signal) {
                AbsorbingChain tail = new AbsorbingChain(new double[][] {{1 - signal}}, new double[] {signal});
                return Optional.of(new RunCourse(alarmed, new double[] {alive}, tail, slack + 4e-16 * sample));
            }
        }
        return Optional.empty();
    }
}
