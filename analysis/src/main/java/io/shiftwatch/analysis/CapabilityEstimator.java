package io.shiftwatch.analysis;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Sigma;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Estimates a stage's capability. The intervals of Cp and Pp are chi-square's, and those of Cpk and Ppk are from Bissell
 * (1990), "How reliable is your capability index?".
 */
final class CapabilityEstimator {
    private static final int FEW = 30;

    /** A stage is called unstable if its charts signal more often than they would in this share of stable ones. */
    private static final double STABLE = 0.95;

    /** About the chance that the rules of a stage's two charts fire at a sample of a stable process. */
    private static final double SIGNAL_RATE = 0.015;

    private final Series series;
    private final Background background;
    private final AnalysisSettings settings;

    CapabilityEstimator(Series series, Background background, AnalysisSettings settings) {
        this.series = series;
        this.background = background;
        this.settings = settings;
    }

    /** Takes the stage's samples that were not excluded. Its outliers count, since they were made too. */
    @Nullable
    Capability of(StageLine stage, int[] samples, ClassicCharts.Charted charted) {
        if (!settings.hasSpecification() || charted.sd() == 0) {
            return null;
        }
        double[] values = IntStream.of(samples)
                .mapToObj(i -> series.values(i + 1))
                .flatMapToDouble(DoubleStream::of)
                .toArray();
        int n = values.length;
        double mean = StatUtils.mean(values);
        double overall = Math.sqrt(StatUtils.variance(values, mean));
        if (!(overall > 0)) {
            return null;
        }
        double freedom = freedom(stage, charted.sigma());
        NormalDistribution curve = NormalDistribution.of(mean, overall);
        double outside = (double) DoubleStream.of(values)
                .filter(value -> value < settings.lower || value > settings.upper)
                .count();
        double reach = Math.min(settings.upper - settings.target, settings.target - settings.lower);
        return new Capability(
                width(charted.sd(), freedom),
                nearer(mean, charted.sd(), n, freedom),
                width(overall, n - 1),
                nearer(mean, overall, n, n - 1),
                Double.isNaN(reach)
                        ? OptionalDouble.empty()
                        : OptionalDouble.of((Double.isFinite(settings.upper - settings.lower)
                                        ? (settings.upper - settings.lower) / 2
                                        : reach)
                                / 3
                                / Math.hypot(charted.sd(), mean - settings.target)),
                mean,
                overall,
                1e6 * (curve.cumulativeProbability(settings.lower) + curve.survivalProbability(settings.upper)),
                1e6 * outside / n,
                warnings(stage, samples.length, values, charted));
    }

    /** Ranges waste some of what the values tell: a tenth in subgroups, and over a third from one value to the next. */
    private double freedom(StageLine stage, Sigma sigma) {
        int samples = stage.used().length;
        int values = IntStream.of(stage.used()).map(series::count).sum();
        return switch (sigma) {
            case POOLED -> values - samples;
            case RANGE -> 0.9 * (values - samples);
            case MOVING_RANGE -> 0.62 * (samples - 1);
            default -> values - 1;
        };
    }

    private @Nullable CapabilityIndex width(double sd, double freedom) {
        double index = (settings.upper - settings.lower) / (6 * sd);
        ChiSquaredDistribution law = ChiSquaredDistribution.of(freedom);
        double tail = (1 - settings.confidence) / 2;
        return Double.isFinite(index)
                ? new CapabilityIndex(
                        index,
                        index * Math.sqrt(law.inverseCumulativeProbability(tail) / freedom),
                        index * Math.sqrt(law.inverseSurvivalProbability(tail) / freedom))
                : null;
    }

    private CapabilityIndex nearer(double mean, double sd, int n, double freedom) {
        double index = Math.min(settings.upper - mean, mean - settings.lower) / (3 * sd);
        double margin = NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - settings.confidence) / 2)
                * Math.sqrt(1 / (9.0 * n) + index * index / (2 * freedom));
        return new CapabilityIndex(index, index - margin, index + margin);
    }

    private List<String> warnings(StageLine stage, int samples, double[] values, ClassicCharts.Charted charted) {
        List<String> reasons = new ArrayList<>();
        long signals = charted.charts().stream()
                .flatMap(chart -> chart.signals().stream())
                .map(ChartSignal::index)
                .distinct()
                .count();
        if (stage.slope() != 0) {
            reasons.add(
                    "The stage has a trend, so it is not stable, and its capability does not foretell later parts.");
        } else if (samples > stage.used().length
                || signals > PoissonDistribution.of(SIGNAL_RATE * samples).inverseCumulativeProbability(STABLE)) {
            reasons.add("The stage is not stable: "
                    + (samples > stage.used().length
                            ? "it has outliers"
                            : "its charts signal at " + signals + " samples")
                    + ". Cp and Cpk show what it could do, and may mislead; Pp and Ppk show what it did.");
        }
        double skewness = new Skewness().evaluate(values);
        if (Math.abs(skewness) > Math.max(0.5, 2.5 * Math.sqrt(6.0 / values.length))) {
            reasons.add(
                    "The values are skewed (skewness " + Numbers.significant(skewness, 2)
                            + "), and capability takes them to be normal. The indices and the expected parts per million may be far off: trust the share observed.");
        } else if (background.shape().equals("heavy-tailed")) {
            reasons.add(
                    "The values have heavier tails than the normal curve of capability, so more parts may fall outside than expected.");
        }
        if (background.persistence() >= ClassicCharts.DEPENDENT) {
            reasons.add("The values are autocorrelated, so the intervals of capability are too narrow.");
        }
        if (!background.periods().isEmpty()) {
            reasons.add("Cp and Cpk leave the season out, and so mislead. Pp and Ppk count it.");
        }
        if (values.length < FEW) {
            reasons.add("Capability rests on only " + values.length + " values: go by the intervals.");
        }
        return reasons;
    }
}
