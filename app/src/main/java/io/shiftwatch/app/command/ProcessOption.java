package io.shiftwatch.app.command;

import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.process.NormalVectors;
import io.shiftwatch.host.Shiftwatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --process}, as a picocli mixin. */
public final class ProcessOption {
    @Option(
            names = "--process",
            paramLabel = "SPEC",
            description = "The model of the data (default: normal). For counts, give poisson or binomial.")
    private @Nullable String process;

    @Option(
            names = "--variables",
            paramLabel = "P",
            description = "Each sample is a vector of P normal variables, for t2, mewma (the default) or mcusum."
                    + " A shift is then a Mahalanobis distance.")
    private @Nullable Integer variables;

    @Option(
            names = "--residuals",
            description = "Chart a dependent process's one-step errors, as monitor does, and not its values.")
    private boolean residuals;

    /** Returns the process named, or else the host's default. */
    public Spec<ProcessModel> read(Shiftwatch host) {
        if (variables != null) {
            return process == null ? host.variables(variables) : NormalVectors.of(host.process(process), variables);
        }
        Spec<ProcessModel> named = process == null ? host.defaultProcess() : host.process(process);
        return residuals ? host.residuals(named) : named;
    }
}
