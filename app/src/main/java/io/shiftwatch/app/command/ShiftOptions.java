package io.shiftwatch.app.command;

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

    @Option(names = "--steady-state", description = "Let each shift come after a long run without an alarm.")
    private boolean steadyState;

    /** Returns the shifts, if any were typed. */
    public Optional<List<Double>> shifts() {
        if (shifts != null && shifts.isEmpty()) {
            throw ShiftwatchException.badInput("--shift needs at least one number, such as 0,0.5,1.");
        }
        return Optional.ofNullable(shifts);
    }

    /** Tells whether the steady state is wanted. */
    public boolean steadyState() {
        return steadyState;
    }
}
