package io.shiftwatch.app.analyze;

import io.shiftwatch.analysis.Analysis;
import io.shiftwatch.analysis.SeriesChange;
import io.shiftwatch.analysis.Stage;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Signal;
import io.shiftwatch.app.monitor.summary.Wording;
import io.shiftwatch.data.layout.Layout;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Puts one series' numbers and changes into words, with the digits that its noise leaves meaning. */
final class SeriesWords {
    private final AnalyzedSeries series;
    private final Layout layout;
    private final double noise;

    SeriesWords(AnalyzedSeries series) {
        this.series = series;
        this.layout = series.read().layout();
        this.noise = series.analysis().stages().stream()
                .mapToDouble(SeriesWords::sampleSd)
                .filter(sd -> sd > 0)
                .min()
                .orElse(0);
    }

    /** Returns the standard deviation of a stage's first sample. For counts that is far from the one of a unit. */
    private static double sampleSd(Stage stage) {
        double[] first = stage.charts().isEmpty() ? null : stage.charts().get(0).at(stage.firstIndex());
        return first == null ? stage.sd() : Math.max(first[3] - first[2], first[2] - first[1]) / 3;
    }

    String subject() {
        String name = series.name();
        return series.read().key() == null && name.chars().allMatch(Character::isDigit)
                ? "Column " + name
                : Names.quote(name);
    }

    /** Writes a level to between a two-hundredth and a twentieth of the noise. */
    String level(double value) {
        double scale = layout.isPercent() ? 100 : 1;
        int decimals = 1 - (int) Math.floor(Math.log10(scale * noise / 2));
        if (!(noise > 0) || Math.abs(decimals) > 12 || Math.abs(value) >= 1e12) {
            return amount(value, noise > 0 ? 4 : 7);
        }
        return BigDecimal.valueOf(scale * value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                + (layout.isPercent() ? "%" : "");
    }

    /** Writes a slope or a standard deviation. */
    String rough(double value) {
        return amount(value, 3);
    }

    String amount(double value, int digits) {
        return layout.isPercent() ? Numbers.significant(100 * value, digits) + "%" : Numbers.significant(value, digits);
    }

    String place(int index) {
        return Wording.place(layout, series.label(index));
    }

    String range(SeriesChange change) {
        return change.earliest() == change.latest()
                ? series.label(change.index())
                : series.label(change.earliest()) + " to " + series.label(change.latest());
    }

    /** Says what happened, to follow "it" or "its". */
    String happening(SeriesChange change) {
        boolean up = change.direction() == Signal.UP;
        return switch (change.kind()) {
            case TREND ->
                "trend turned " + (up ? "up" : "down") + ", from " + slope(change.before()) + " to "
                        + slope(change.after()) + " a sample";
            case SPREAD ->
                change.after() == 0
                        ? "values stopped moving"
                        : "spread " + (up ? "rose" : "fell") + ", from an sd of " + rough(change.before()) + " to "
                                + rough(change.after());
            default ->
                "level " + (up ? "rose" : "fell") + " by " + level(Math.abs(change.after() - change.before()))
                        + ", from " + level(change.before()) + " to " + level(change.after());
        };
    }

    String slope(double value) {
        return (value > 0 ? "+" : "") + rough(value);
    }

    /** Lists a few samples, and counts the rest. */
    String some(List<Integer> indices, IntFunction<String> words) {
        int most = 4;
        return indices.stream().limit(most).map(words::apply).collect(Collectors.joining(", "))
                + (indices.size() > most ? " and " + (indices.size() - most) + " more" : "");
    }

    String model() {
        Analysis analysis = series.analysis();
        List<String> parts = new ArrayList<>();
        if (!analysis.periods().isEmpty()) {
            parts.add((analysis.periods().size() == 1 ? "a season of " : "seasons of ")
                    + analysis.periods().stream()
                            .map(period -> Numbers.significant(period, period == Math.rint(period) ? 7 : 3))
                            .collect(Collectors.joining(" and "))
                    + " samples");
        }
        List<Double> weights = analysis.autoregression();
        if (!weights.isEmpty()) {
            parts.add("autocorrelation ("
                    + (weights.size() == 1
                            ? Numbers.significant(weights.get(0), 2) + " at lag 1"
                            : "over " + weights.size() + " lags")
                    + ")");
        }
        parts.add(analysis.counts()
                .map(counts -> (analysis.shape().equals("overdispersed") ? "overdispersed" : counts.id()) + " counts")
                .orElseGet(() -> switch (analysis.shape()) {
                    case "constant" -> "no noise";
                    case "rounded" -> "coarsely rounded values";
                    case "poisson", "overdispersed" -> "noise like that of counts";
                    default -> analysis.shape() + " noise";
                }));
        String last = parts.remove(parts.size() - 1);
        return parts.isEmpty()
                ? last + ", with no season or autocorrelation."
                : String.join(", ", parts) + " and " + last + ".";
    }
}
