package io.shiftwatch.engines.baseline;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.process.SampleKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Looks in a baseline for what would make its limits wrong. Each check is a test at a level of about 1% or less for
 * the whole baseline, and most also ask for an effect large enough to matter. Where one fault mimics another, as a
 * shift mimics outliers, the checks try to name only the cause.
 */
final class BaselineChecks {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final double LEVEL = 0.01;
    private static final int LEAST_FOR_PATTERNS = 10;
    private static final int OUTLIERS_NAMED = 8;

    private final BaselineSamples samples;
    private final InControl state;
    private final SampleKind kind;
    private final Spec<ProcessModel> process;
    private final @Nullable Distribution law;
    private final boolean withinSubgroups;
    private final double[] sizes;
    private final double[] means;
    private final Scores all;

    /** The number of variables whose checks share the level. */
    private int among = 1;

    /** Checks samples against their estimates, made by {@code sigma} or, if that is null, by fitting the model. */
    BaselineChecks(
            BaselineSamples samples,
            SampleKind taken,
            InControl state,
            Spec<ProcessModel> process,
            @Nullable Sigma sigma) {
        ProcessModel model = process.create();
        this.process = process;
        this.samples = samples;
        this.state = state;
        this.kind = model.isCount() ? SampleKind.countsOf(process) : SampleKind.measurements();
        this.law = model.distribution(0).orElse(null);
        this.withinSubgroups = sigma != null && sigma.needsSubgroups();
        this.sizes = samples.sizes();
        this.means = samples.means(taken);
        this.all = scores(i -> true);
    }

    private Scores scores(IntPredicate wanted) {
        int[] chosen = IntStream.range(0, means.length).filter(wanted).toArray();
        return new Scores(
                chosen,
                Arrays.stream(chosen)
                        .mapToDouble(i -> (means[i] - state.mean()) / state.sd())
                        .toArray(),
                Arrays.stream(chosen).mapToDouble(i -> sizes[i]).toArray());
    }

    /** Makes the checks stricter, for one of so many variables that are all checked. */
    BaselineChecks among(int variables) {
        among = variables;
        return this;
    }

    /** Raises a threshold in standard errors by about as much as divides its normal tail among the variables. */
    private double shared(double errors) {
        return among == 1 ? errors : Math.sqrt(errors * errors + 2 * Math.log(among));
    }

    List<Concern> run() {
        List<Concern> found = new ArrayList<>();
        length(means.length).ifPresent(found::add);
        // Every check assumes independent values, which a model without a distribution does not claim.
        if (law == null) {
            return found;
        }
        IntPredicate outside = outsideLimits(law);
        // Where many samples are outside, they are the pattern and not exceptions to it.
        Scores usual = scores(outside.negate());
        if (usual.length() < 0.8 * means.length) {
            usual = all;
        }
        List<Concern> patterns = usual.length() < LEAST_FOR_PATTERNS ? List.of() : patterns(usual);
        double far = patterns.isEmpty() ? 0 : normalLimit() * Math.max(Math.sqrt(usual.variance()), all.robustSd());
        outliers(i -> outside.test(i) && Math.abs(score(i)) > far).ifPresent(found::add);
        found.addAll(patterns);
        if (!kind.isCounts() && usual.length() >= LEAST_FOR_PATTERNS) {
            skew(usual, law).ifPresent(found::add);
        }
        return found;
    }

    static Optional<Concern> length(int samples) {
        return samples >= Baseline.USUAL_LEAST
                ? Optional.empty()
                : Optional.of(new Concern(
                        Concern.Kind.SHORT,
                        "A baseline of " + samples + " samples gives only a rough mean and standard deviation, so false"
                                + " alarms may come far more or less often than stated. Use " + Baseline.USUAL_LEAST
                                + " or more if you can."));
    }

    private double score(int sample) {
        return (means[sample] - state.mean()) / state.sd() * Math.sqrt(sizes[sample]);
    }

    /** The chance in each tail, for one sample, that makes {@link #LEVEL} for them all. */
    private double tail() {
        return LEVEL / (2 * means.length);
    }

    private double withinDf() {
        return Arrays.stream(sizes).sum() - sizes.length;
    }

    private double normalLimit() {
        return withinSubgroups
                ? TDistribution.of(withinDf()).inverseSurvivalProbability(tail())
                : NORMAL.inverseSurvivalProbability(tail());
    }

    private IntPredicate outsideLimits(Distribution one) {
        if (kind instanceof SampleKind.Counts counts) {
            Map<Double, Optional<Distribution>> totals = new HashMap<>();
            return i -> {
                double count = Math.rint(means[i] * sizes[i]);
                // Finding a total's distribution costs far more than a score, and no count this near is an outlier.
                return Math.abs(score(i)) > 1
                        && totals.computeIfAbsent(sizes[i], size -> total(counts, size))
                                .filter(total -> Math.min(total.cdf(count), total.survival(count - 1)) < tail())
                                .isPresent();
            };
        }
        double limit = normalLimit();
        return i -> {
            double value = one.mean() + score(i) * one.sd();
            return Math.abs(score(i)) > limit && Math.min(one.cdf(value), one.survival(value)) < tail();
        };
    }

    private Optional<Distribution> total(SampleKind.Counts counts, double size) {
        try {
            return counts.total(process, size).create().distribution(0);
        } catch (ShiftwatchException unknown) {
            unknown.rethrowUnlessBadInput();
            return Optional.empty();
        }
    }

    private Optional<Concern> outliers(IntPredicate isOutlier) {
        int[] outliers = IntStream.range(0, means.length).filter(isOutlier).toArray();
        if (outliers.length == 0) {
            return Optional.empty();
        }
        List<String> labels = samples.labels();
        List<String> named = new ArrayList<>();
        Arrays.stream(outliers)
                .limit(OUTLIERS_NAMED)
                .forEach(i -> named.add(labels.get(i) + " (value " + Numbers.significant(means[i], 6) + ")"));
        boolean one = outliers.length == 1;
        return Optional.of(new Concern(
                Concern.Kind.OUTLIERS,
                "The baseline has " + (one ? "an outlier" : outliers.length + " outliers") + ", out of limits at "
                        + String.join(", ", named) + (outliers.length > named.size() ? " and later" : "")
                        + ". Outliers distort the limits. If " + (one ? "it has" : "they have")
                        + " a special cause, exclude " + (one ? "it." : "them.")));
    }

    private List<Concern> patterns(Scores usual) {
        List<Concern> found = new ArrayList<>();
        int n = usual.length();
        int split = usual.likeliestSplit();
        Scores rest = usual.withoutStepAt(split);
        double left = Math.max(0, rest.autocorrelation());
        // Neighbouring splits are nearly the same test: about 3 log n are distinct. Autocorrelation widens the sums.
        double needed = TDistribution.of(n - 2.0).inverseSurvivalProbability(LEVEL / (6 * Math.log(n) * among));
        boolean shifted = usual.explainedAt(split) * (1 - left) / (1 + left) > needed * needed * rest.variance();
        if (shifted) {
            found.add(
                    new Concern(
                            Concern.Kind.SHIFT,
                            "The baseline seems to hold a shift: the level moves by "
                                    + Numbers.significant(usual.stepAt(split) * state.sd(), 3) + " at "
                                    + samples.labels().get(usual.sample(split))
                                    + ". Its mean then fits neither level. End the baseline before that, or start the data there."));
        }
        // A step alone makes autocorrelation, so that is named too only if some remains without the step.
        if (isCorrelated(usual) && (!shifted || left > 0.25 || isCorrelated(rest))) {
            boolean inAll = isCorrelated(all) && all.autocorrelation() * usual.autocorrelation() > 0;
            found.add(autocorrelation((inAll ? all : usual).autocorrelation()));
        }
        if (kind.isCounts() || withinSubgroups) {
            dispersion(shifted ? rest : usual).ifPresent(found::add);
        }
        return found;
    }

    private boolean isCorrelated(Scores scores) {
        // Independent values give a lag-1 autocorrelation of about -1/n, give or take 1/sqrt(n).
        double centred = Math.abs(scores.autocorrelation() + 1.0 / scores.length());
        return centred >= 0.15 && centred * Math.sqrt(scores.length()) > shared(2.6);
    }

    private static Concern autocorrelation(double lagOne) {
        return new Concern(
                Concern.Kind.AUTOCORRELATION,
                "The baseline shows autocorrelation (" + Numbers.significant(lagOne, 2) + " at lag 1): "
                        + (lagOne > 0
                                ? "each sample resembles the one before, so expect many more false alarms than stated."
                                : "samples swing from high to low, so the chart will be slow to see a shift.")
                        + " Sample less often, or model the dependence.");
    }

    private Optional<Concern> dispersion(Scores scores) {
        double df = scores.length() - 1.0;
        double ratio = scores.variance();
        double chance = kind.isCounts()
                ? ChiSquaredDistribution.of(df).survivalProbability(df * ratio)
                : FDistribution.of(df, withinDf()).survivalProbability(ratio);
        if (ratio < 1.25 || chance >= LEVEL / 2) {
            return Optional.empty();
        }
        return Optional.of(
                kind.isCounts()
                        ? new Concern(
                                Concern.Kind.OVERDISPERSION,
                                "The baseline shows overdispersion: its counts have mean "
                                        + Numbers.significant(state.mean(), 5)
                                        + " but variance "
                                        + Numbers.significant(all.variance() * state.sd() * state.sd(), 4)
                                        + ", where " + process.id() + " counts would have "
                                        + Numbers.significant(state.sd() * state.sd(), 4)
                                        + (sizes[0] == 1 ? "" : ", for one unit of exposure")
                                        + ". Expect many more false alarms than stated. " + widerLimits())
                        : new Concern(
                                Concern.Kind.BETWEEN_SUBGROUPS,
                                "The baseline's subgroup means vary " + Numbers.significant(Math.sqrt(ratio), 2)
                                        + " times as much as the spread within subgroups explains, so expect more false alarms"
                                        + " than stated. If that is usual here, estimate the sd from the means' moving range."));
    }

    /** Only counts with no upper end can be negative binomial. */
    private String widerLimits() {
        boolean endless = kind instanceof SampleKind.Counts counts
                && Double.isInfinite(counts.rules().largestRate(process));
        return "Add --sigma laney, or use "
                + (endless && !process.id().equals("negative-binomial") ? "--process negative-binomial or " : "")
                + "--process auto.";
    }

    private Optional<Concern> skew(Scores usual, Distribution one) {
        double n = usual.length();
        double skewness = usual.skewness();
        double error = Math.sqrt(6 * (n - 2) / ((n + 1) * (n + 3)));
        // A process with other tails than the normal's has been chosen for its shape already.
        boolean normal = Math.abs(one.survival(one.mean() + 2 * one.sd()) - NORMAL.survivalProbability(2)) < 1e-9;
        return !normal || Math.abs(skewness) < Math.max(0.7, shared(2.8) * error)
                ? Optional.empty()
                : Optional.of(new Concern(
                        Concern.Kind.SKEW,
                        "The baseline is strongly skewed (skewness " + Numbers.significant(skewness, 2)
                                + "), so false alarms will come more often than stated on the "
                                + (skewness > 0 ? "high" : "low")
                                + " side. Design for the data's own shape, or transform them, as by a logarithm."));
    }
}
