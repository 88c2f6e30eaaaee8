package io.shiftwatch.engines.estimation;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.engines.process.Binomial;
import io.shiftwatch.engines.process.Poisson;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/**
 * Baselines of Poisson or binomial counts, which are summed up by their total. The log ARL is computed at some totals and interpolated at the rest; how well every other node predicts the remaining ones gives the error. A total of 0, or of all the items, sets no limits, and is left out.
 */
final class CountBaselines {
    private static final double RARE = 1e-7;
    private static final int MOST_POINTS = 4000;
    private static final int MOST_NODES = 129;
    private static final double FINEST = 5e-3;
    private static final double ENDLESS = Math.log(1e15);

    private final ArlSurface surface;
    private final EngineSettings settings;
    private final double goal;
    private final double expected;

    /** The share of all items that one count is, or 0 for Poisson counts. */
    private final double perItem;

    private final double[] totals;
    private final double[] weights;
    private final Map<Double, Estimate> known = new HashMap<>();
    private final double[] logArls;
    private final double[] doubts;

    CountBaselines(ArlSurface surface, Estimation baseline, EngineSettings settings) {
        this.surface = surface;
        this.settings = settings;
        this.goal = Math.max(FINEST, settings.tolerance());
        this.expected =
                baseline.samples() * surface.question().process().inControl().mean();
        this.perItem = surface.question().baseProcess().distribution(0).orElseThrow() instanceof Binomial binomial
                ? 1 / ((double) baseline.samples() * binomial.items())
                : 0;
        double sd = Math.sqrt(variance(expected));
        double least = Math.max(1, Math.floor(expected - 5.3 * sd - (perItem > 0 ? 8 : 0)));
        double most = Math.min(expected + 5.3 * sd + 8, Math.rint(1 / perItem) - 1);
        double stride = Math.ceil((11 * sd + 8) / MOST_POINTS);
        this.totals = DoubleStream.iterate(least, total -> total <= most, total -> total + stride)
                .toArray();
        double[] masses = Arrays.stream(totals).map(this::mass).toArray();
        double sum = Arrays.stream(masses).sum();
        this.weights = Arrays.stream(masses).map(mass -> mass / sum).toArray();
        this.logArls = new double[totals.length];
        this.doubts = new double[totals.length];
    }

    static boolean suit(ArlRequest request) {
        Distribution counts = request.baseProcess().distribution(0).orElse(null);
        return counts instanceof Poisson || counts instanceof Binomial;
    }

    private double variance(double total) {
        return total * (1 - total * perItem);
    }

    /** Where the counts outgrow an int, their total is as good as Poisson if they are rare, and otherwise as normal. */
    private double mass(double total) {
        if (perItem * Integer.MAX_VALUE >= 1) {
            return BinomialDistribution.of((int) Math.rint(1 / perItem), expected * perItem)
                    .probability((int) total);
        }
        return expected < 1e9 && expected * perItem < 1e-4
                ? PoissonDistribution.of(expected).probability((int) total)
                : Math.exp(-Math.pow(total - expected, 2) / (2 * variance(expected)));
    }

    RunLength reachedBy(double share) {
        return refined(Math.min(share, 1 - share) / 50, direction -> quantile(share, direction), false);
    }

    RunLength average() {
        return refined(
                RARE,
                direction -> {
                    double sum = 0;
                    for (int i = 0; i < totals.length; i++) {
                        sum += weights[i] * Math.exp(logArls[i] + direction * doubts[i]);
                    }
                    return sum;
                },
                true);
    }

    /** Adds nodes until the measure, with every log ARL moved up or down by its doubt, meets the goal. */
    private RunLength refined(double tail, DoubleUnaryOperator measure, boolean needsAll) {
        int first = 0;
        for (double sum = weights[0]; sum < tail; sum += weights[first]) {
            first++;
        }
        int last = totals.length - 1;
        for (double sum = weights[last]; sum < tail; sum += weights[last]) {
            last--;
        }
        int most = surface.isSimulated() || goal >= 0.01 ? 17 : MOST_NODES;
        double value;
        double error;
        int count = needsAll ? 17 : 9;
        do {
            interpolate(first, last, count);
            value = measure.applyAsDouble(0);
            error = Math.max(measure.applyAsDouble(1) - value, value - measure.applyAsDouble(-1));
            count = 2 * count - 1;
        } while (count <= most && known.size() <= last - first && error > (goal >= 0.01 ? 10 : 2) * goal * value);
        String engine = surface.engine().id();
        if (needsAll ? known.values().stream().anyMatch(arl -> !arl.isKnown()) : value > reach() / 2) {
            return RunLength.builder(engine, surface.atLeast(needsAll ? sumOfKnown() : reach() / 4))
                    .warning("Some baselines give limits that the counts reach too seldom to compute, or never, so the "
                            + (needsAll ? "average" : "ARL") + " may be infinite. Use a longer baseline.")
                    .build();
        }
        if (needsAll) {
            error += 10
                    * (weights[first] * Math.exp(logArls[first]) * (first > 0 ? 1 : 0)
                            + weights[last] * Math.exp(logArls[last]));
        }
        return RunLength.builder(engine, surface.estimate(value, error, false)).build();
    }

    private double reach() {
        return surface.isSimulated() ? Math.min(1e5, 10.0 * settings.reach()) : Math.exp(ENDLESS);
    }

    private double sumOfKnown() {
        double sum = 0;
        for (int i = 0; i < totals.length; i++) {
            Estimate arl = known.get(totals[i]);
            sum += weights[i]
                    * (arl == null
                            ? 1
                            : arl.isKnown() ? arl.value() : arl.atLeast().orElse(1));
        }
        return sum;
    }

    private void interpolate(int first, int last, int count) {
        double[] nodes = IntStream.range(0, count)
                .mapToDouble(j -> totals[first + (int) Math.round((double) j * (last - first) / (count - 1))])
                .distinct()
                .toArray();
        double[] heights = new double[nodes.length];
        double[] noises = new double[nodes.length];
        for (int j = 0; j < nodes.length; j++) {
            Estimate arl = known.computeIfAbsent(nodes[j], this::arl);
            heights[j] = Math.log(arl.isKnown() ? Math.max(1, arl.value()) : reach());
            noises[j] = arl.isKnown() ? arl.error().orElse(0) / Math.max(1, arl.value()) : 0;
        }
        int[] alternate = IntStream.range(0, nodes.length)
                .filter(j -> j % 2 == 0 || j == nodes.length - 1)
                .toArray();
        double[] fewer = Arrays.stream(alternate).mapToDouble(j -> nodes[j]).toArray();
        double[] theirs = Arrays.stream(alternate).mapToDouble(j -> heights[j]).toArray();
        for (int i = 0; i < totals.length; i++) {
            double total = Math.max(totals[first], Math.min(totals[last], totals[i]));
            logArls[i] = Math.max(0, new LagrangeStencil(nodes, total, 4).of(heights));
            doubts[i] = new LagrangeStencil(nodes, total, 2).of(noises)
                    + (known.containsKey(total)
                            ? 0
                            : Math.abs(new LagrangeStencil(fewer, total, 4).of(theirs) - logArls[i]));
        }
    }

    private Estimate arl(double total) {
        InControl truth = surface.question().process().inControl();
        double meanError = (total / expected - 1) * truth.mean() / truth.sd();
        return surface.at(
                        meanError,
                        Math.sqrt(variance(total) / variance(expected)),
                        ArlSurface.effort(settings, goal, known.size(), reach()))
                .arl();
    }

    private double quantile(double share, double direction) {
        IntToDoubleFunction height = i -> logArls[i] + direction * doubts[i];
        List<Integer> longestFirst = IntStream.range(0, totals.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -height.applyAsDouble(i)))
                .toList();
        double sum = 0;
        for (int i : longestFirst) {
            sum += weights[i];
            if (sum >= share) {
                return Math.exp(height.applyAsDouble(i));
            }
        }
        return 1;
    }
}
