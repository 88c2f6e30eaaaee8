package io.shiftwatch.app.command;

import io.shiftwatch.api.Departure;
import io.shiftwatch.api.ShiftwatchException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what changes a chart is tried on, as a picocli mixin. */
public final class ShiftOptions {
    @Option(
            names = "--shift",
            split = ",",
            paramLabel = "SD",
            description = "Shifts of the mean, in standard deviations (default: 0; for compare, 0.25,0.5,1,1.5,2,3).")
    private @Nullable List<Double> shifts;

    @Option(
            names = "--scale",
            split = ",",
            paramLabel = "R",
            description = "Multiply the sd by each of these too (default: 1).")
    private @Nullable List<Double> scales;

    @Option(
            names = "--drift",
            split = ",",
            paramLabel = "SD",
            description = "Move the mean this much further at each sample too (default: 0).")
    private @Nullable List<Double> drifts;

    @Option(names = "--steady-state", description = "Let each shift come after a long run without an alarm.")
    private boolean steadyState;

    /** Returns every combination of the shifts, scales and drifts, if any were typed. */
    public Optional<List<Departure>> departures() {
        return shifts == null && scales == null && drifts == null
                ? Optional.empty()
                : Optional.of(Departure.crossed(
                        typed(shifts, 0, "--shift", "0,0.5,1"),
                        typed(scales, 1, "--scale", "1,1.5"),
                        typed(drifts, 0, "--drift", "0.01,0.1")));
    }

    private static List<Double> typed(@Nullable List<Double> values, double none, String flag, String example) {
        if (values != null && values.isEmpty()) {
            throw ShiftwatchException.badInput(flag + " needs at least one number, such as " + example + ".");
        }
        return values == null ? List.of(none) : values;
    }

    /** Tells whether the steady state is wanted. */
    public boolean steadyState() {
        return steadyState;
    }
}
