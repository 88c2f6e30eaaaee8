package io.shiftwatch.app.command;

import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import io.shiftwatch.host.Shiftwatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --process}, as a picocli mixin. */
public final class ProcessOption {
    @Option(
            names = "--process",
            paramLabel = "SPEC",
            description = "The model of the data (default: normal). For counts, give poisson.")
    private @Nullable String process;

    /** Returns the process named, or else the host's default. */
    public Spec<ProcessModel> read(Shiftwatch host) {
        return process == null ? host.defaultProcess() : host.process(process);
    }
}
