package io.shiftwatch.app.monitor.run;

import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.monitor.ArlRange;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** How often one stream's chart would alarm without a shift. An engine's refusal costs only the figure refused. */
public final class FalseAlarmRate {
    private final List<String> warnings = new ArrayList<>();
    private final Optional<RunLength> falseAlarms;
    private final Optional<ArlRange> trueArl;

    /** Computes the figures for a stream of which this many samples were charted. If none was, there are none. */
    FalseAlarmRate(MonitorPlan plan, long charted) {
        this.falseAlarms = charted == 0
                ? Optional.empty()
                : attempt("The false-alarm rate", () -> Optional.of(plan.falseAlarms(charted)), warnings);
        falseAlarms.ifPresent(known -> warnings.addAll(known.warnings()));
        this.trueArl = charted == 0
                ? Optional.empty()
                : attempt("The effect of the baseline's errors", plan::trueArl, warnings);
    }

    private static <T> Optional<T> attempt(String subject, Supplier<Optional<T>> figure, List<String> warnings) {
        try {
            return figure.get();
        } catch (ShiftwatchException refusal) {
            refusal.rethrowUnlessBadInput();
            warnings.add(subject + " is unknown. " + refusal.getMessage());
            return Optional.empty();
        }
    }

    /** Returns the in-control run length, with the chance of an alarm in the samples charted. */
    public Optional<RunLength> falseAlarms() {
        return falseAlarms;
    }

    /** Returns where the true in-control ARL probably lies, given that the baseline is only an estimate. */
    public Optional<ArlRange> trueArl() {
        return trueArl;
    }

    List<String> warnings() {
        return warnings;
    }
}
