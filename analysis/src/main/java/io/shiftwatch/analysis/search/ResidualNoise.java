package io.shiftwatch.analysis.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The noise that some pieces leave, as an autoregression that starts afresh in each.
 *
 * @param variance that of the residuals
 * @param errorVariance that of the one-step errors
 * @param persistence the sum of the weights, from 0 up to the cap
 * @param strain what the cap adds to the deviance
 * @param deviance minus twice the log-likelihood, up to a constant
 */
public record ResidualNoise(double variance, double errorVariance, double persistence, double strain, double deviance) {
    /** Noise that keeps within the cap strains it this much in under 1% of series. */
    private static final double WANDERING = 4;

    /** The deviance of a sample under Laplace's law, less that under the normal, if its mean distance equals its sd. */
    private static final double LAPLACE = Math.log(2 * Math.E / Math.PI);

    /** Fits up to so many weights by least squares, with a sum of at most {@code cap}. Each after the first has Schwarz's price. */
    public static ResidualNoise of(Points points, List<Piece> pieces, int lags, double cap) {
        double[] residuals = points.residuals(pieces);
        int n = residuals.length;
        RealMatrix products = laggedProducts(residuals, pieces, lags);
        double openings = pieces.stream()
                .mapToDouble(piece -> Math.pow(residuals[piece.from()], 2))
                .sum();
        // Each piece has spent a level and a start, and perhaps a slope.
        double freedom = Math.max(
                1,
                n
                        + 1.0
                        - pieces.stream()
                                .mapToInt(piece -> piece.sloped() ? 3 : 2)
                                .sum());
        double variance = (products.getEntry(0, 0) + openings) / freedom;
        if (lags == 0 || !(products.getEntry(0, 0) > 0)) {
            return new ResidualNoise(variance, variance, 0, 0, deviance(n, variance));
        }
        Filter filter = IntStream.rangeClosed(1, lags)
                .mapToObj(order -> Filter.fit(products.getSubMatrix(0, order, 0, order), cap))
                .min(Comparator.comparingDouble(each -> deviance(n, each.misfit()) + each.price(n)))
                .orElseThrow();
        double kept = 1 - filter.sum() * filter.sum();
        double errors = (filter.misfit() + kept * openings) / freedom;
        double distance = meanDistance(residuals, pieces, filter.weights().toArray(), Math.sqrt(kept));
        // A level that moves by jumps has errors with heavy tails, for which Laplace's law is the likelier.
        double likeliest = Math.min(errors, distance * distance * Math.exp(LAPLACE) * n / freedom);
        return new ResidualNoise(
                variance,
                errors,
                filter.sum(),
                deviance(n, filter.misfit()) - deviance(n, filter.misfit() - filter.forced()),
                deviance(n, likeliest) - pieces.size() * Math.log(kept) + filter.price(n));
    }

    /**
     * What turns residuals into one-step errors.
     *
     * @param weights -1, and then those of the earlier residuals
     * @param forced the part of the misfit that the cap adds
     */
    private record Filter(RealVector weights, double sum, double misfit, double forced) {
        static Filter fit(RealMatrix products, double cap) {
            int lags = products.getRowDimension() - 1;
            RealMatrix ridge = MatrixUtils.createRealIdentityMatrix(lags).scalarMultiply(1e-12 * products.getTrace());
            DecompositionSolver solver =
                    new LUDecomposition(products.getSubMatrix(1, lags, 1, lags).add(ridge), 0).getSolver();
            RealVector ones = new ArrayRealVector(lags, 1.0);
            RealVector free = solver.solve(products.getColumnVector(0).getSubVector(1, lags));
            RealVector pull = solver.solve(ones);
            double asked = free.dotProduct(ones);
            double sum = Math.max(0, Math.min(cap, asked));
            RealVector weights = new ArrayRealVector(1, -1.0)
                    .append(free.add(pull.mapMultiply((sum - asked) / pull.dotProduct(ones))));
            return new Filter(
                    weights,
                    sum,
                    Math.max(0, products.operate(weights).dotProduct(weights)),
                    asked > cap ? Math.pow(asked - cap, 2) / pull.dotProduct(ones) : 0);
        }

        double price(int length) {
            return (weights.getDimension() - 2) * Math.log(length);
        }
    }

    private static double meanDistance(double[] residuals, List<Piece> pieces, double[] filter, double opening) {
        double sum = 0;
        for (Piece piece : pieces) {
            int from = piece.from();
            sum += Math.abs(opening * residuals[from]);
            for (int i = from + 1; i < piece.to(); i++) {
                double error = 0;
                for (int lag = 0; lag < filter.length; lag++) {
                    error += filter[lag] * residuals[Math.max(from, i - lag)];
                }
                sum += Math.abs(error);
            }
        }
        return sum / residuals.length;
    }

    /** Tells whether the residuals stay away from their level for longer than any noise within the cap would. */
    public boolean wanders() {
        return strain > WANDERING;
    }

    private static double deviance(int length, double variance) {
        return (length - 2) * Math.log(Math.max(variance, Double.MIN_NORMAL));
    }

    /** Before a piece's start, its first residual stands in. */
    private static RealMatrix laggedProducts(double[] residuals, List<Piece> pieces, int lags) {
        RealMatrix products = MatrixUtils.createRealMatrix(lags + 1, lags + 1);
        for (int j = 0; j <= lags; j++) {
            for (int k = j; k <= lags; k++) {
                double sum = 0;
                for (Piece piece : pieces) {
                    int from = piece.from();
                    int clear = Math.min(piece.to(), from + lags + 1);
                    for (int i = from + 1; i < clear; i++) {
                        sum += residuals[Math.max(from, i - j)] * residuals[Math.max(from, i - k)];
                    }
                    for (int i = clear; i < piece.to(); i++) {
                        sum += residuals[i - j] * residuals[i - k];
                    }
                }
                products.setEntry(j, k, sum);
                products.setEntry(k, j, sum);
            }
        }
        return products;
    }

    /** Returns the variance that the mean of many residuals has, times their number. */
    public double longRunVariance() {
        return Math.max(variance, errorVariance / Math.pow(1 - persistence, 2));
    }
}
