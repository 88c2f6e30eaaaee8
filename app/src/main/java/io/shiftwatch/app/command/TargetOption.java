package io.shiftwatch.app.command;

import picocli.CommandLine.Option;

/** The option {@code --arl0} where it must be given, as a picocli mixin. */
public final class TargetOption {
    @Option(
            names = "--arl0",
            required = true,
            paramLabel = "N",
            description = "The average number of samples to a false alarm, such as 370. Required.")
    private double arl0;

    /** Returns the target in-control ARL. */
    public double arl0() {
        return arl0;
    }
}
