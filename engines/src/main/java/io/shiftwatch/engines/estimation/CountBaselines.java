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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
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
    private static final int FIRST_NODES = 9;
    private static final int SKETCH_RUNS = 100;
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

    /** The totals whose ARL comes from a sketch's few runs. */
    private final Set<Double> sketched = new HashSet<>();

    private long points;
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
        RunLength found = refined(
                Math.min(share, 1 - share) / 50,
                direction -> quantile(share, direction),
                false,
                surface.isSimulated() && share >= 0.5);
        return surface.isSimulated() && share < 0.5 && found.arl().isKnown() ? belowPeak(found) : found;
    }

    /**
     * The ARL of a chart that sees any shift in the end has a sharp peak where the estimate is right, which a few nodes cut
     * off. If the ARL there is far above a high quantile, that quantile is only a lower bound.
     */
    private RunLength belowPeak(RunLength quantile) {
        double centre = Math.max(1, Math.rint(expected));
        compute(new double[] {centre}, true);
        Estimate arl = quantile.arl();
        return height(centre) < Math.log(2 * arl.value())
                ? quantile
                : RunLength.builder(
                                quantile.engine(),
                                surface.atLeast(Math.max(
                                        1, arl.value() - 2.33 * arl.error().orElse(0))))
                        .warning("The ARL of the best baselines has a sharp peak, so it has only a lower bound.")
                        .build();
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
                true,
                false);
    }

    /** Adds nodes until the measure, with every log ARL moved up or down by its doubt, meets the goal. */
    private RunLength refined(double tail, DoubleUnaryOperator measure, boolean needsAll, boolean sketchFirst) {
        int first = 0;
        for (double sum = weights[0]; sum < tail; sum += weights[first]) {
            first++;
        }
        int last = totals.length - 1;
        for (double sum = weights[last]; sum < tail; sum += weights[last]) {
            last--;
        }
        int most = surface.isSimulated() || goal >= 0.01 ? 17 : MOST_NODES;
        int count = needsAll ? 2 * FIRST_NODES - 1 : FIRST_NODES;
        boolean done = false;
        while (!done) {
            interpolate(first, last, count, sketchFirst);
            if (sketchFirst) {
                compute(telling(nodes(first, last, count), measure.applyAsDouble(1)), false);
                interpolate(first, last, count, true);
            }
            if (!needsAll && !surface.isSimulated() && error(measure) > enough() * measure.applyAsDouble(0)) {
                double[] near = near(measure, first, last, count);
                if (near.length < count) {
                    compute(near, false);
                    interpolate(first, last, count, false);
                }
            }
            count = 2 * count - 1;
            done = count > most || known.size() > last - first || error(measure) <= enough() * measure.applyAsDouble(0);
        }
        double value = measure.applyAsDouble(0);
        double error = error(measure);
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

    private static double error(DoubleUnaryOperator measure) {
        double value = measure.applyAsDouble(0);
        return Math.max(measure.applyAsDouble(1) - value, value - measure.applyAsDouble(-1));
    }

    /**
     * Returns the nodes that a low quantile depends on, which get all the runs: those near or below it, and their
     * neighbours. The long runs of the usual baselines lie far above, and a sketch's few are enough to show that.
     */
    private double[] telling(double[] nodes, double quantile) {
        double level = Math.log(quantile);
        return IntStream.range(0, nodes.length)
                .filter(j -> height(nodes[j]) < level + 1
                        || height(nodes[Math.max(0, j - 1)]) < level
                        || height(nodes[Math.min(nodes.length - 1, j + 1)]) < level)
                .mapToDouble(j -> nodes[j])
                .toArray();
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

    private double[] nodes(int first, int last, int count) {
        return IntStream.range(0, count)
                .mapToDouble(j -> totals[first + (int) Math.round((double) j * (last - first) / (count - 1))])
                .distinct()
                .toArray();
    }

    private void interpolate(int first, int last, int count, boolean sketch) {
        double[] nodes = nodes(first, last, count);
        compute(nodes, sketch);
        double[] heights = new double[nodes.length];
        double[] noises = new double[nodes.length];
        for (int j = 0; j < nodes.length; j++) {
            heights[j] = height(nodes[j]);
            noises[j] = noise(nodes[j]);
        }
        int[] alternate = IntStream.range(0, nodes.length)
                .filter(j -> j % 2 == 0 || j == nodes.length - 1)
                .toArray();
        double[] fewer = Arrays.stream(alternate).mapToDouble(j -> nodes[j]).toArray();
        double[] theirs = Arrays.stream(alternate).mapToDouble(j -> heights[j]).toArray();
        for (int i = 0; i < totals.length; i++) {
            double total = Math.max(totals[first], Math.min(totals[last], totals[i]));
            if (known.containsKey(total)) {
                logArls[i] = height(total);
                doubts[i] = noise(total);
            } else {
                logArls[i] = Math.max(0, new LagrangeStencil(nodes, total, 4).of(heights));
                doubts[i] = new LagrangeStencil(nodes, total, 2).of(noises)
                        + Math.abs(new LagrangeStencil(fewer, total, 4).of(theirs) - logArls[i]);
            }
        }
    }

    /**
     * Returns the totals, not yet computed, that may lie at a quantile. Of the rest, only the side matters. An
     * interpolation's doubt can vanish by chance, so its neighbours' count too.
     */
    private double[] near(DoubleUnaryOperator quantile, int first, int last, int count) {
        double low = Math.log(quantile.applyAsDouble(-1));
        double high = Math.log(quantile.applyAsDouble(1));
        int spacing = (last - first) / (count - 1) + 1;
        return IntStream.rangeClosed(first, last)
                .filter(i -> {
                    double doubt = Arrays.stream(doubts, Math.max(first, i - spacing), Math.min(last, i + spacing) + 1)
                            .max()
                            .orElseThrow();
                    return lacks(totals[i], false) && logArls[i] + doubt >= low && logArls[i] - doubt <= high;
                })
                .mapToDouble(i -> totals[i])
                .toArray();
    }

    /** Returns the relative error at which no more nodes are added. */
    private double enough() {
        return (goal >= 0.01 ? 10 : 2) * goal;
    }

    private double height(double total) {
        Estimate arl = Objects.requireNonNull(known.get(total));
        return Math.log(arl.isKnown() ? Math.max(1, arl.value()) : reach());
    }

    private double noise(double total) {
        Estimate arl = Objects.requireNonNull(known.get(total));
        return arl.isKnown() ? arl.error().orElse(0) / Math.max(1, arl.value()) : 0;
    }

    private boolean lacks(double total, boolean sketch) {
        return !known.containsKey(total) || (!sketch && sketched.contains(total));
    }

    private void compute(double[] wanted, boolean sketch) {
        double[] fresh =
                Arrays.stream(wanted).filter(total -> lacks(total, sketch)).toArray();
        List<Function<EngineSettings, Estimate>> parts = new ArrayList<>();
        for (double total : fresh) {
            long point = points++;
            parts.add(part -> {
                EngineSettings effort = ArlSurface.effort(part, goal, point, reach());
                return arl(total, sketch ? effort.toBuilder().runs(SKETCH_RUNS).build() : effort);
            });
        }
        List<Estimate> arls = surface.all(settings, parts);
        boolean fewer =
                sketch && ArlSurface.effort(settings, goal, 0, reach()).runs().orElseThrow() > SKETCH_RUNS;
        for (int i = 0; i < fresh.length; i++) {
            known.put(fresh[i], arls.get(i));
            sketched.remove(fresh[i]);
            if (fewer) {
                sketched.add(fresh[i]);
            }
        }
    }

    private Estimate arl(double total, EngineSettings effort) {
        InControl truth = surface.question().process().inControl();
        double meanError = (total / expected - 1) * truth.mean() / truth.sd();
        return surface.at(meanError, Math.sqrt(variance(total) / variance(expected)), effort)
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
