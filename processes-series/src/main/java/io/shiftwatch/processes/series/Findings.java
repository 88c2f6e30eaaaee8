package io.shiftwatch.processes.series;

import io.shiftwatch.api.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Puts a model into words. */
final class Findings {
    /** From this sum of the weights on, a lasting shift leaves little in the one-step errors. */
    private static final double WANDERING_SUM = 0.97;

    private static final double WANDERING = 1.3;

    private Findings() {}

    static String description(AutoModel model) {
        Forecasting rule = model.usual.rule();
        List<String> parts = new ArrayList<>();
        model.periods()
                .forEach(period -> parts.add(
                        season(period, model.timeline) + " of " + Numbers.significant(period, 5) + " samples"));
        if (rule.memory().order() > 0) {
            parts.add("autocorrelation ("
                    + (rule.memory().order() == 1
                            ? Numbers.significant(rule.memory().weight(0), 2) + " at lag 1"
                            : "over " + rule.memory().order() + " lags")
                    + ")");
        }
        String noise = model.shape.phrase + (rule.transform() == Transform.NONE ? "" : " that grows with the level");
        String found = parts.isEmpty()
                ? "A steady level, with " + noise
                : "The baseline shows " + String.join(", ", parts) + " and " + noise;
        return found + "." + leftOut(model)
                + (model.wishes.adapts()
                        ? " It keeps learning from the last " + Adaptation.window(model)
                                + " samples, so a slow drift will be absorbed."
                        : "");
    }

    private static String season(double period, Timeline timeline) {
        double seconds = timeline.dated() ? period * timeline.step() : 0;
        return Map.of(
                                Timeline.HOUR,
                                "an hourly",
                                Timeline.DAY,
                                "a daily",
                                Timeline.WEEK,
                                "a weekly",
                                Timeline.YEAR,
                                "a yearly")
                        .entrySet()
                        .stream()
                        .filter(unit -> Math.abs(seconds / unit.getKey() - 1) < 1e-6)
                        .map(Map.Entry::getValue)
                        .findAny()
                        .orElse("a")
                + " season";
    }

    private static String leftOut(AutoModel model) {
        String season = !model.wishes.periods().isEmpty()
                ? ""
                : model.timeline.calendar().stream()
                        .filter(period -> SeasonSearch.CYCLES * period > model.span + 0.5)
                        .findFirst()
                        .map(period -> " To learn " + season(period, model.timeline) + ", it would need a baseline of "
                                + needed(period) + ".")
                        .orElse("");
        return season
                + (model.length < Autoregression.SAMPLES_A_WEIGHT
                        ? " To learn autocorrelation or skew, it would need " + Autoregression.SAMPLES_A_WEIGHT
                                + " samples."
                        : "");
    }

    private static String needed(double period) {
        return (long) Math.ceil(SeasonSearch.CYCLES * period - 0.5) + " samples";
    }

    static List<String> warnings(AutoModel model, Learning learnt) {
        List<String> warnings = new ArrayList<>();
        model.wishes.periods().stream()
                .filter(period -> !model.periods().contains(period))
                .forEach(period -> warnings.add("The season of " + Numbers.exact(period) + " samples is left out"
                        + (model.wishes.adapts() ? " at first" : "") + ": it takes a baseline of " + needed(period)
                        + " to see it twice."));
        learnt.doubtfulPeriods.forEach(
                period -> warnings.add(
                        "The season's length of " + Numbers.significant(period, 5)
                                + " samples is only an estimate, and an error in it grows into false alarms. If you know the length, give --period."));
        int outliers = learnt.fit.outliers();
        if (outliers > 0) {
            warnings.add("The model leaves out " + (outliers == 1 ? "an outlier" : outliers + " outliers")
                    + " of the baseline. If such values are usual, each will raise an alarm, beyond the rate stated.");
        }
        if (model.shape == Shape.CONSTANT) {
            warnings.add(
                    "The baseline has no noise, so any other value raises an alarm. It cannot tell how rare such values are: the rate stated may not hold.");
        }
        if (!model.wishes.adapts()
                && (learnt.wander > WANDERING || model.usual.rule().memory().sum() > WANDERING_SUM)) {
            warnings.add(
                    "The level wanders within the baseline. If it goes on to new ground, expect more alarms than stated. Use --adapt, or a baseline with no shift in it.");
        }
        return warnings;
    }
}
