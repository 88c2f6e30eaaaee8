package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.GaussLegendre;
import java.util.Arrays;

/**
 * A walk with a shift and no pull. Its state is the part u along the shift and the length v of the rest, in a half disc.
 * The two move independently, so on a grid of rows in v and columns in u a step is two small matrix products. All rows
 * share the columns, and each has weights that integrate over its own chord.
 *
 * <p>Rigdon (1995), "A double-integral equation for the average run length of a multivariate exponentially weighted moving
 * average control chart", has the equation.
 */
final class HalfDiscChain implements Chain {
    private final int rows;
    private final int columns;
    private final double[][] weights;

    // Densities from each node to each other one. The last entry of each is from 0.
    private final double[][] along;
    private final double[][] across;

    HalfDiscChain(BallWalk walk, double shift, double fineness) {
        rows = walk.variables() == 1 ? 1 : (int) Math.ceil(fineness * (8 + 2.2 * walk.radius()));
        columns = columns(walk, fineness);
        double radius = walk.radius();
        double[] chords = {1};
        across = new double[rows + 1][rows];
        if (walk.variables() == 1) {
            across[0][0] = 1;
            across[1][0] = 1;
        } else {
            chords = layRows(walk);
        }
        GaussLegendre rule = GaussLegendre.of(columns);
        double[] nodes = rule.nodes();
        weights = PartialWeights.of(rule, chords);
        along = new double[columns + 1][columns];
        for (int from = 0; from <= columns; from++) {
            double mean = shift + (from == columns ? 0 : walk.memory() * radius * nodes[from]);
            for (int to = 0; to < columns; to++) {
                double gap = radius * nodes[to] - mean;
                along[from][to] = Math.abs(gap) > 10 ? 0 : radius * Math.exp(-gap * gap / 2) / Math.sqrt(2 * Math.PI);
            }
        }
    }

    static int columns(BallWalk walk, double fineness) {
        return (int) Math.ceil(fineness * (8 + 5.5 * walk.radius()));
    }

    /** Puts the rows at {@code v = radius sin(angle)}, in which the chords are smooth, and returns those as shares. */
    private double[] layRows(BallWalk walk) {
        GaussLegendre rule = GaussLegendre.of(rows);
        double[] nodes = rule.nodes();
        double[] rowWeights = rule.weights();
        NormalLength law = new NormalLength(walk.variables() - 1);
        double[] lengths = new double[rows + 1];
        double[] chords = new double[rows];
        for (int row = 0; row < rows; row++) {
            double angle = Math.PI / 4 * (1 + nodes[row]);
            lengths[row] = walk.radius() * Math.sin(angle);
            chords[row] = Math.cos(angle);
        }
        for (int to = 0; to < rows; to++) {
            double weight = Math.PI / 4 * rowWeights[to] * walk.radius() * chords[to];
            for (int from = 0; from <= rows; from++) {
                across[from][to] = weight * law.densityNear(lengths[to], walk.memory() * lengths[from]);
            }
        }
        return chords;
    }

    @Override
    public double[] first() {
        double[] mass = new double[rows * columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                mass[row * columns + column] = weights[row][column] * across[rows][row] * along[columns][column];
            }
        }
        return mass;
    }

    @Override
    public double[] advance(double[] mass) {
        double[][] moved = new double[rows][columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Vectors.addMultiple(moved[row], mass[row * columns + column], along[column]);
            }
        }
        double[] next = new double[mass.length];
        double[] density = new double[columns];
        for (int row = 0; row < rows; row++) {
            Arrays.fill(density, 0);
            for (int from = 0; from < rows; from++) {
                if (across[from][row] != 0) {
                    Vectors.addMultiple(density, across[from][row], moved[from]);
                }
            }
            for (int column = 0; column < columns; column++) {
                next[row * columns + column] = weights[row][column] * density[column];
            }
        }
        return next;
    }

    @Override
    public double cost() {
        return (double) rows * columns * (rows + columns);
    }
}
