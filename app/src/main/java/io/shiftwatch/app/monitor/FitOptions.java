package io.shiftwatch.app.monitor;

import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.monitor.MonitorSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for what is fitted: the process to the baseline, and the change point to an alarm. */
final class FitOptions {
    private static final String MA_ORDER = "ma-order";

    @Option(
            names = "--ma-order",
            paramLabel = "Q",
            description = "With --process max: how many moving-average weights to fit to the baseline.")
    private @Nullable Integer maOrder;

    @Option(
            names = "--confidence",
            paramLabel = "P",
            description = "The confidence of the range given for each change point (default: 0.95).")
    private double confidence = MonitorSettings.DEFAULT_CONFIDENCE;

    /** The flag is short for the parameter of the same name, in any process that declares one. */
    Spec<ProcessModel> applyTo(Spec<ProcessModel> process) {
        if (maOrder == null) {
            return process;
        }
        if (process.type().parameters().stream().map(Parameter::name).noneMatch(MA_ORDER::equals)) {
            throw ShiftwatchException.badInput(
                    process.id() + " has no moving average to fit. Use --ma-order with --process max.");
        }
        if (process.isGiven(MA_ORDER)) {
            throw ShiftwatchException.badInput("ma-order is given twice, as a flag and in " + process + ". Keep one.");
        }
        return process.with(MA_ORDER, maOrder.toString());
    }

    MonitorSettings applyTo(MonitorSettings settings) {
        return settings.withConfidence(confidence);
    }
}
