package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.GaussLegendre;
import java.util.Arrays;

/** A walk with no shift, whose length alone is a Markov chain. State 0 is the length 0, and the rest are Gauss nodes. */
final class RadiusChain implements Chain {
    private final double[][] steps;

    RadiusChain(BallWalk walk, double fineness) {
        GaussLegendre rule = GaussLegendre.of(nodes(walk, fineness));
        double[] nodes = rule.nodes();
        double[] weights = rule.weights();
        NormalLength law = new NormalLength(walk.variables());
        double half = walk.radius() / 2;
        double[] lengths = new double[nodes.length + 1];
        for (int i = 1; i < lengths.length; i++) {
            lengths[i] = half * (1 + nodes[i - 1]);
        }
        steps = new double[lengths.length][lengths.length];
        double[][] among = walk.pull() == 0
                ? law.densitiesAmong(Arrays.copyOfRange(lengths, 1, lengths.length), walk.memory())
                : null;
        for (int from = 0; from < lengths.length; from++) {
            double mean = walk.memory() * lengths[from];
            steps[from][0] = walk.pull() == 0 ? 0 : law.below(walk.pull(), mean);
            for (int to = 1; to < lengths.length; to++) {
                steps[from][to] = half
                        * weights[to - 1]
                        * (among != null && from > 0
                                ? among[from - 1][to - 1]
                                : law.densityNear(lengths[to] + walk.pull(), mean));
            }
        }
    }

    static int nodes(BallWalk walk, double fineness) {
        return (int) Math.ceil(fineness * (8 + 2 * walk.radius()));
    }

    @Override
    public double[] first() {
        return steps[0].clone();
    }

    @Override
    public double[] advance(double[] mass) {
        double[] next = new double[mass.length];
        for (int from = 0; from < mass.length; from++) {
            Vectors.addMultiple(next, mass[from], steps[from]);
        }
        return next;
    }

    @Override
    public double cost() {
        return (double) steps.length * steps.length;
    }
}
