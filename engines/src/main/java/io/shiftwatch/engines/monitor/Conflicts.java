package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.SeriesFit;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.process.MeasureRefusals;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Refuses settings that are valid one by one, but cannot hold together. */
final class Conflicts {
    private Conflicts() {}

    /** Refuses a chart that is not for this process's kind of data. */
    static void checkChart(Spec<Chart> chart, Spec<ProcessModel> process) {
        boolean counts = MonitorSettings.isOfCounts(process);
        if (!counts && chart.type().isForCounts()) {
            throw ShiftwatchException.badInput(
                    chart.id() + " is a chart for counts, but " + process + " is not a process of"
                            + " counts. Choose one that is, such as poisson, or a chart for measurements, such as ewma.");
        }
        if (counts && !isForTheMean(chart)) {
            throw MeasureRefusals.ofCounts(chart);
        }
    }

    /** Tells whether a chart is given each sample's mean, and is not about the spread. */
    static boolean isForTheMean(Spec<Chart> chart) {
        return ChartType.of(chart).measure().isEmpty() && ChartType.of(chart).kind() != AlarmKind.SPREAD;
    }

    /** Refuses what only a single chart for the mean allows for. */
    static void checkCharts(MonitorSettings settings, boolean series) {
        List<Spec<Chart>> charts = settings.charts();
        if (Set.copyOf(charts).size() < charts.size()) {
            throw ShiftwatchException.badInput("A chart is given twice in " + charts + ". Keep one.");
        }
        if (charts.size() == 1 && isForTheMean(settings.chart())) {
            return;
        }
        String which = charts.size() == 1 ? settings.chart().id() : charts.size() + " charts";
        if (series) {
            throw ShiftwatchException.badInput(settings.process().id()
                    + " keeps its false-alarm rate only with one chart for the level, and not with " + which
                    + ". Give one such as ewma, or choose a process such as normal.");
        }
        if (settings.minShift().size() > 0) {
            throw ShiftwatchException.badInput(
                    "A least shift is allowed for only by one chart for the level, and not by " + which
                            + ". Leave it out, or give one chart such as ewma.");
        }
    }

    static void check(MonitorSettings settings, Optional<ProcessFit> fit, boolean inDataUnits) {
        Spec<ProcessModel> process = settings.process();
        boolean counts = MonitorSettings.isOfCounts(process);
        String given = given(counts);
        if (settings.guarantee().isPresent() && settings.known().isPresent()) {
            throw ShiftwatchException.badInput("A guarantee allows for a baseline's errors, but with " + given
                    + " given there is no baseline. Leave out one or the other.");
        }
        if (settings.guarantee().isPresent() && !ChartProbe.lacksLimit(settings.chart())) {
            throw ShiftwatchException.badInput("A guarantee chooses the limit, but " + settings.chart()
                    + " leaves none to choose. Leave out its limit, or the guarantee.");
        }
        if (!settings.exogenous().isEmpty()
                && fit.filter(ProcessFit::takesExogenous).isEmpty()) {
            throw ShiftwatchException.badInput(
                    settings.known().isPresent()
                            ? "The effect of exogenous variables is learnt from a baseline. Leave out " + given + "."
                            : process.id() + " takes no exogenous variables. Choose a process that does, such as max.");
        }
        if (settings.isLaney() && !counts) {
            throw ShiftwatchException.badInput("Laney's sigma widens the limits of counts, but " + process.id()
                    + " is not a process of counts. Choose poisson or binomial, or leave the sigma out.");
        }
        if (settings.sigma().isPresent() && fit.isPresent() && !settings.isLaney()) {
            throw ShiftwatchException.badInput(
                    process.id() + " takes its sd from its own fit, so there is no sigma to choose. Leave it out.");
        }
        boolean series = fit.filter(SeriesFit.class::isInstance).isPresent();
        if (inDataUnits && (series || settings.minShift().size() > 0)) {
            throw ShiftwatchException.badInput(
                    settings.chart() + " has a parameter in the data's units, which cannot follow "
                            + (series ? "what " + process.id() + " expects" : "a least shift")
                            + ". Give the chart a limit in its place.");
        }
        if (!counts && !series && settings.hasExposures()) {
            throw ShiftwatchException.badInput("An exposure goes with counts, but " + process.id()
                    + " is not a process of counts. Choose one that is, such as poisson.");
        }
        if (settings.afterAlarm() == AfterAlarm.REBASELINE) {
            if (inDataUnits) {
                throw ShiftwatchException.badInput(settings.chart() + " has a parameter in the data's units, which"
                        + " cannot follow a new baseline. Leave it out, or restart after an alarm.");
            }
            if (counts && fit.isEmpty()) {
                throw ShiftwatchException.badInput(
                        process.id() + " cannot be fitted to a new baseline. Continue or restart after an alarm.");
            }
        } else if (settings.known().isPresent()
                && (settings.sigma().isPresent() || !settings.excluded().isEmpty())) {
            throw ShiftwatchException.badInput("With " + given + " given there is no baseline, so there is no "
                    + (settings.sigma().isPresent() ? "sigma to estimate" : "sample to exclude")
                    + ". Leave out one or the other.");
        }
    }

    /** Names what replaces a baseline. */
    static String given(boolean counts) {
        return counts ? "the mean" : "the mean and sd";
    }
}
