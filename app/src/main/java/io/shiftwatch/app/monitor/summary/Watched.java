package io.shiftwatch.app.monitor.summary;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.util.List;
import java.util.stream.Collectors;

/** Says what a monitor's charts watch, so that a verdict vouches for nothing else. */
public final class Watched {
    private Watched() {}

    /** Tells whether there is just one chart, and it is not for the spread. */
    static boolean isPlain(MonitorSettings settings) {
        return settings.charts().size() == 1 && !hasSpread(settings);
    }

    static boolean hasSpread(MonitorSettings settings) {
        return settings.charts().stream().anyMatch(chart -> ChartType.of(chart).kind() == AlarmKind.SPREAD);
    }

    /** Returns a title for each chart's plot. */
    public static List<String> titles(MonitorSettings settings) {
        return isPlain(settings)
                ? List.of("The statistic")
                : settings.charts().stream()
                        .map(chart -> "The statistic of " + chart.id())
                        .toList();
    }

    /** Returns a sentence that follows a verdict of no alarm. */
    static String sentence(MonitorPlan plan) {
        List<Spec<Chart>> charts = plan.settings().charts();
        if (!plan.settings().variables().isEmpty()) {
            return "It watched the variables' levels together, not their spread.";
        }
        String unwatched = "";
        if (charts.stream().allMatch(chart -> ChartType.of(chart).kind() == AlarmKind.SPREAD)) {
            unwatched = ", not the level";
        } else if (!hasSpread(plan.settings()) && !plan.isForCounts()) {
            unwatched = ", not the spread";
        }
        return "It watched " + charts.stream().map(Watched::subject).distinct().collect(Collectors.joining(" and "))
                + unwatched + ".";
    }

    private static String subject(Spec<Chart> chart) {
        String subject = ChartType.of(chart).kind() == AlarmKind.SPREAD ? "the spread" : "the level";
        return switch (String.valueOf(chart.values().get(Sided.PARAMETER.name()))) {
            case "upper" -> "rises in " + subject;
            case "lower" -> "falls in " + subject;
            default -> subject;
        };
    }
}
