package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import java.util.List;

/** The arithmetic and the words of a false-alarm budget for many streams. */
final class FleetBudget {
    private FleetBudget() {}

    /** Says where a target that cannot be met came from, since the user never wrote it. */
    static ShiftwatchException explain(MonitorSettings settings, ShiftwatchException refusal) {
        if (settings.fleetArl0().isEmpty() || !refusal.isBadInput()) {
            return refusal;
        }
        return ShiftwatchException.badInput(
                "One false alarm in " + Numbers.exact(settings.fleetArl0().getAsDouble()) + " rounds of "
                        + settings.streams().orElseThrow() + " streams needs an in-control ARL of "
                        + Numbers.exact(settings.arl0().orElseThrow()) + " from each. " + refusal.getMessage(),
                refusal);
    }

    static List<String> warnings(MonitorSettings settings) {
        return settings.fleetArl0().isEmpty()
                        || settings.known().isPresent()
                        || settings.guarantee().isPresent()
                        || !settings.variables().isEmpty()
                ? List.of()
                : List.of("The fleet's budget takes every baseline's estimates to be exact. They are not, and the"
                        + " streams whose limits came out narrow can overspend it many times. Use long baselines, or a"
                        + " guarantee.");
    }

    /** Returns {@code samples / arl}, with the same relative error as the ARL. */
    static Estimate expected(long samples, Estimate arl) {
        if (!arl.isKnown()) {
            return Estimate.unknown(arl.errorKind());
        }
        double alarms = (double) samples / arl.value();
        double error = alarms * arl.error().orElse(0) / arl.value();
        return switch (arl.errorKind()) {
            case NUMERICAL -> Estimate.numerical(alarms, error);
            case STANDARD_ERROR -> Estimate.simulated(alarms, error);
            case APPROXIMATION -> Estimate.approximation(alarms);
        };
    }
}
