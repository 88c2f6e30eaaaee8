package io.shiftwatch.processes.series;

import java.util.ArrayList;
import java.util.List;

/**
 * The chance of a new value beyond a threshold by so much, given that it passes it. The excesses seen are taken to be
 * generalized Pareto (Pickands, 1975), and the chance is averaged over the shapes and scales that they leave possible. So a
 * short tail's doubt widens it.
 */
final class ParetoTail {
    private static final double[] SHAPES = {-0.25, -0.1, 0.05, 0.2, 0.35, 0.5, 0.7, 0.95};

    /** What is believed beforehand: tails are about exponential, and heavier more often than lighter. */
    private static final double USUAL_SHAPE = 0.1;

    private static final double SHAPE_SD = 0.25;
    private static final int SCALES = 11;

    private record Candidate(double shape, double scale, double weight) {}

    private final List<Candidate> candidates;
    private final double total;

    /** Takes one or more positive excesses. */
    ParetoTail(double[] excesses) {
        double median = Stats.median(excesses);
        double reach = 4.5 / Math.sqrt(excesses.length + 2.0);
        List<Candidate> all = new ArrayList<>();
        for (double shape : SHAPES) {
            double likely = median * shape / (Math.pow(2, shape) - 1);
            for (int i = 0; i < SCALES; i++) {
                double scale = likely * Math.exp(reach * (2.0 * i / (SCALES - 1) - 1));
                double logWeight =
                        -Math.pow((shape - USUAL_SHAPE) / SHAPE_SD, 2) / 2 - excesses.length * Math.log(scale);
                for (double excess : excesses) {
                    logWeight += (1 + shape) * logChance(excess, shape, scale);
                }
                all.add(new Candidate(shape, scale, logWeight));
            }
        }
        double best = all.stream().mapToDouble(Candidate::weight).max().orElseThrow();
        this.candidates = all.stream()
                .filter(each -> each.weight() > best - 7)
                .map(each -> new Candidate(each.shape(), each.scale(), Math.exp(each.weight() - best)))
                .toList();
        this.total = candidates.stream().mapToDouble(Candidate::weight).sum();
    }

    private static double logChance(double excess, double shape, double scale) {
        return -Math.log(Math.max(0, 1 + shape * excess / scale)) / shape;
    }

    double chance(double excess) {
        double sum = 0;
        for (Candidate each : candidates) {
            sum += each.weight() * Math.exp(logChance(excess, each.shape(), each.scale()));
        }
        return sum / total;
    }
}
