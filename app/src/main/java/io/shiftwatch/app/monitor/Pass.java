package io.shiftwatch.app.monitor;

import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.input.Series;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One pass of a monitor over a series, and what is known at its end. */
final class Pass {
    private final Series series;
    private final Monitor monitor;
    private final List<String> runLengthWarnings = new ArrayList<>();
    private long alarms;

    Pass(Series series, MonitorPlan plan) {
        this.series = series;
        int length = plan.needsLength() ? series.readAhead(MonitorPlan.READ_AHEAD) : 0;
        try {
            this.monitor = plan.start(length);
        } catch (ShiftwatchException refusal) {
            throw reword(refusal, "", plan.needsLength() ? baselineFlags(plan) : "");
        }
    }

    void run(MonitorOutput output) {
        for (Series.Sample sample = series.next(); sample != null; sample = series.next()) {
            Optional<Alarm> alarm = update(sample);
            if (alarm.isPresent()) {
                alarms++;
                output.alarm(alarm.get());
            }
            output.sample(sample, monitor);
        }
        if (monitor.baseline().isEmpty()) {
            throw ShiftwatchException.badInput("Too few samples: the baseline takes " + monitor.baselineLength()
                    + " and the data have " + monitor.samples() + ". Give a smaller --baseline, or "
                    + ChartOptions.stateFlags(monitor.plan().isForCounts()) + ".");
        }
        output.finish(this);
    }

    private Optional<Alarm> update(Series.Sample sample) {
        try {
            return monitor.update(sample.label(), sample.value());
        } catch (ShiftwatchException refusal) {
            throw monitor.baseline().isEmpty() && monitor.samples() == monitor.baselineLength()
                    ? reword(refusal, "", baselineFlags(monitor.plan()))
                    : reword(refusal, series.place(sample.row()) + ": ", "");
        }
    }

    private static String baselineFlags(MonitorPlan plan) {
        return plan.isForCounts() ? " See --baseline and --mean." : " See --baseline, --mean and --sd.";
    }

    private static ShiftwatchException reword(ShiftwatchException refusal, String before, String after) {
        return refusal.category() == ShiftwatchException.Category.BAD_INPUT
                ? ShiftwatchException.badInput(before + refusal.getMessage() + after, refusal)
                : refusal;
    }

    Series series() {
        return series;
    }

    Monitor monitor() {
        return monitor;
    }

    Baseline baseline() {
        return monitor.baseline().orElseThrow();
    }

    long alarms() {
        return alarms;
    }

    /** Returns the number of samples after the baseline. */
    long charted() {
        return monitor.charted();
    }

    /** Computes the in-control run length for a file of this length. An engine's refusal costs only this figure. */
    Optional<RunLength> falseAlarms() {
        if (charted() == 0) {
            return Optional.empty();
        }
        try {
            RunLength runLength = monitor.plan().falseAlarms(charted());
            runLengthWarnings.addAll(runLength.warnings());
            return Optional.of(runLength);
        } catch (ShiftwatchException refusal) {
            if (refusal.category() != ShiftwatchException.Category.BAD_INPUT) {
                throw refusal;
            }
            runLengthWarnings.add("The false-alarm rate is unknown. " + refusal.getMessage());
            return Optional.empty();
        }
    }

    /** Returns every warning so far, those of {@link #falseAlarms()} included. */
    List<String> warnings() {
        List<String> unwatched = charted() > 0
                ? List.of()
                : List.of("The baseline took every sample, so none was watched. Give a smaller --baseline.");
        return Stream.of(
                        series.warnings(),
                        baseline().warnings(),
                        unwatched,
                        monitor.plan().warnings(),
 monitor.warnings(),
                        runLengthWarnings)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
