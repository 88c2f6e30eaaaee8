package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Limits;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Recursion;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The Markov chain of Phengsalae, Areepong and Sukparungsee (2015), equations 10 to 15: the statistic is rounded to the
 * midpoint of one of 1,000 cells between 0 and the upper bound. The paper does not give that number, but it is the one
 * that yields its tables to the last digit.
 */
final class PhengsalaeEngine implements ArlEngine {
    static final String ID = "phengsalae";

    private static final int CELLS = 1000;
    private static final int LARGEST_MEAN = 100;
    private static final int MOST_STEPS = 20_000;
    private static final int DIGITS = 5;
    private static final double TOLERANCE = 1e-8;
    private static final Set<String> CHARTS = Set.of(PoissonEwma.TYPE.id(), PoissonGwmaRecursive.TYPE.id());

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String summary() {
        return "The 1,000-cell chain of Phengsalae and others (2015), for poisson-ewma and poisson-gwma-recursive.";
    }

    @Override
    public Kind kind() {
        return Kind.PUBLISHED;
    }

    @Override
    public Optional<String> refusal(ArlRequest request) {
        Spec<Chart> chart = request.chartSpec();
        if (!CHARTS.contains(chart.id())
                || !chart.isGiven(SignalRule.UPPER.name())
                || chart.isGiven(SignalRule.LOWER.name())) {
            return Optional.of("it needs poisson-ewma or poisson-gwma-recursive, with upper alone in place of limit");
        }
        if (chart.get(SignalRule.UPPER) <= request.assumed().mean()) {
            return Optional.of("it needs upper to be above the in-control mean");
        }
        if (request.process()
                .distribution(request.shift())
                .filter(d -> d.isCount() && d.mean() <= LARGEST_MEAN)
                .isEmpty()) {
            return Optional.of("it needs independent counts with a mean of at most " + LARGEST_MEAN);
        }
        if (!request.isPlain()) {
            return Optional.of("it gives only the ARL for a shift at the first sample");
        }
        return Optional.empty();
    }

    @Override
    public Optional<String> designRefusal(DesignRequest request) {
        Spec<Chart> chart = request.chart();
        if (!CHARTS.contains(chart.id())) {
            return ArlEngine.super.designRefusal(request);
        }
        boolean exact = chart.type().equals(PoissonEwma.TYPE) && chart.get(Limits.PARAMETER) == Limits.EXACT;
        if (exact || (chart.isGiven(Sided.PARAMETER.name()) && chart.get(Sided.PARAMETER) != Sided.UPPER)) {
            return Optional.of("it designs a fixed upper bound alone");
        }
        return refusal(
                bounded(request, 2 * request.process().create().inControl().mean()));
    }

    /** Designs {@code upper} by bisection, since the chain's ARL is jagged. The bound is on the safe side of the target. */
    @Override
    public Optional<Design> design(DesignRequest request, EngineSettings settings) {
        if (request.optimizeFor().isPresent()) {
            return Optional.empty();
        }
        ArlRequest usual = request.at(3);
        double low = usual.assumed().mean();
        double high = Math.max(1.01 * low, recursion(usual).limits().upper());
        while (isShort(request, round(high), settings)) {
            high += high - low;
        }
        high = round(high);
        for (double middle = round((low + high) / 2); middle > low && middle < high; middle = round((low + high) / 2)) {
            if (isShort(request, middle, settings)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        ArlRequest designed = bounded(request, high);
        RunLength inControl = compute(designed, settings);
        if (!inControl.arl().isKnown()) {
            throw ShiftwatchException.badInput(
                    "An in-control ARL of " + Numbers.exact(request.arl0()) + " is out of the " + ID
                            + " engine's reach for " + request.chart() + ". Lower the target, or use the auto engine.");
        }
        Design design = Design.of(designed.chartSpec(), Estimate.approximation(high), inControl);
        return Optional.of(
                inControl.arl().value() <= 1.01 * request.arl0()
                        ? design
                        : design.withWarning("No bound gives the chain an ARL of " + Numbers.exact(request.arl0())
                                + ". This is the nearest on the safe side."));
    }

    private boolean isShort(DesignRequest request, double upper, EngineSettings settings) {
        settings.checkCancelled();
        Estimate arl = compute(bounded(request, upper), settings).arl();
        return arl.isKnown() && arl.value() < request.arl0();
    }

    private static ArlRequest bounded(DesignRequest request, double upper) {
        return ArlRequest.builder(request.chart().with(SignalRule.UPPER, upper), request.process())
                .build();
    }

    private static double round(double upper) {
        return Numbers.parse(Numbers.significant(upper, DIGITS));
    }

    private static Recursion recursion(ArlRequest request) {
        return (Recursion) request.chart().structure(request.assumed()).orElseThrow();
    }

    @Override
    public RunLength compute(ArlRequest request, EngineSettings settings) {
        Recursion recursion = recursion(request);
        Distribution counts = request.process().distribution(request.shift()).orElseThrow();
        double[] chances = IntStream.rangeClosed(0, (int) (counts.mean() + 10 * counts.sd() + 10))
                .mapToDouble(counts::density)
                .toArray();
        double upper = recursion.limits().upper();
        int[][] targets = new int[CELLS][chances.length];
        for (int cell = 0; cell < CELLS; cell++) {
            double carry = recursion.carry((cell + 0.5) * upper / CELLS);
            Arrays.setAll(targets[cell], count -> cell(carry + recursion.gain() * count, upper));
        }
        Estimate arl = solve(targets, chances, cell(recursion.start(), upper));
        return RunLength.builder(ID, arl)
                .warning(
                        arl.isKnown()
                                ? "This chain rounds the statistic to 1,000 midpoints, which can move the ARL by 2% or more."
                                        + " The markov engine gives the true value."
                                : "The chain did not settle: its ARL is too long, or its memory is. Try the markov engine.")
                .build();
    }

    /** Returns the cell of a value, or {@link #CELLS} for a signal. */
    private static int cell(double value, double upper) {
        return (int) Math.min(CELLS, value * CELLS / upper);
    }

    /** Adds up the chances of surviving each sample, until the least and greatest rates of decay agree on the rest. */
    private static Estimate solve(int[][] targets, double[] chances, int start) {
        double[] survival = new double[CELLS + 1];
        Arrays.fill(survival, 0, CELLS, 1);
        double sum = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] next = new double[CELLS + 1];
            double least = 1;
            double most = 0;
            for (int cell = 0; cell < CELLS; cell++) {
                for (int count = 0; count < chances.length; count++) {
                    next[cell] += chances[count] * survival[targets[cell][count]];
                }
                if (survival[cell] > 0) {
                    least = Math.min(least, next[cell] / survival[cell]);
                    most = Math.max(most, next[cell] / survival[cell]);
                }
            }
            double low = sum + survival[start] / (1 - least);
            double high = sum + survival[start] / (1 - most);
            if (survival[start] < 1e-30) {
                return Estimate.approximation(sum);
            }
            if (most < 1 - 1e-9 && high - low <= TOLERANCE * low) {
                return Estimate.approximation(low);
            }
            sum += survival[start];
            survival = next;
        }
        return Estimate.unknown(ErrorKind.APPROXIMATION);
    }
}
