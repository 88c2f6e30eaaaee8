package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.GaussLegendre;

/**
 * The length s of a standard normal vector of p variables whose mean has length a: the noncentral chi distribution. With
 * {@code v = p / 2 - 1}, its density is {@code s (s / a)^v exp(-(s^2 + a^2) / 2) I_v(a s)}.
 */
final class NormalLength {
    private static final double[] NODES = GaussLegendre.of(16).nodes();
    private static final double[] WEIGHTS = GaussLegendre.of(16).weights();
    private static final double PANEL_WIDTH = 0.5;

    /** Further than this from its centre the density underflows, and further than {@link #NEAR} it is below 1e-20. */
    private static final double FAR = 40;

    private static final double NEAR = 10.5;
    private static final double RESCALE = 1e200;

    private static final int MOST_TERMS = 40;

    private final int variables;
    private final double order;

    /** The logarithm of {@code 2^v Gamma(v + 1)}. */
    private final double logNorm;

    // The ratios of successive terms in the two series, but for their powers of z.
    private final double[] rising = new double[MOST_TERMS + 1];
    private final double[] falling = new double[MOST_TERMS + 1];

    NormalLength(int variables) {
        this.variables = variables;
        this.order = variables / 2.0 - 1;
        double log = variables % 2 == 0 ? 0 : Math.log(Math.PI / 2) / 2;
        for (int factor = variables - 2; factor > 1; factor -= 2) {
            log += Math.log(factor);
        }
        this.logNorm = log;
        for (int k = 1; k <= MOST_TERMS; k++) {
            rising[k] = 1 / (4.0 * k * (k + order));
            falling[k] = ((2 * k - 1) * (2 * k - 1) - 4 * order * order) / (8.0 * k);
        }
    }

    /** Returns the density, or 0 where it is too small to count in a sum of probabilities. */
    double densityNear(double length, double mean) {
        return Math.abs(length - centre(mean)) > NEAR ? 0 : density(length, mean);
    }

    /**
     * Returns the densities from each of some lengths to each other, where a step multiplies the vector by {@code memory}
     * and adds a standard normal one. Such a walk is reversible, so each pair needs one density: the likelier.
     */
    double[][] densitiesAmong(double[] lengths, double memory) {
        double[] logSettled = new double[lengths.length];
        double[][] densities = new double[lengths.length][];
        for (int i = 0; i < lengths.length; i++) {
            logSettled[i] =
                    (variables - 1) * Math.log(lengths[i]) - (1 - memory * memory) * lengths[i] * lengths[i] / 2;
            densities[i] = new double[lengths.length];
            for (int j = 0; j <= i; j++) {
                int to = logSettled[i] > logSettled[j] ? i : j;
                int from = i + j - to;
                double density = densityNear(lengths[to], memory * lengths[from]);
                densities[to][from] = density * Math.exp(logSettled[from] - logSettled[to]);
                densities[from][to] = density;
            }
        }
        return densities;
    }

    private double centre(double mean) {
        return Math.sqrt(mean * mean + variables - 1);
    }

    private double density(double length, double mean) {
        double z = length * mean;
        if (z > 20 + order * order / 2) {
            double gap = length - mean;
            return Math.exp((order + 0.5) * Math.log(length / mean) - gap * gap / 2)
                    * hankel(z)
                    / Math.sqrt(2 * Math.PI);
        }
        double log = (variables - 1) * Math.log(length) - (length * length + mean * mean) / 2 - logNorm;
        double term = 1;
        double sum = 1;
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= k <= MOST_TERMS ? z * z * rising[k] : z * z / (4.0 * k * (k + order));
            sum += term;
            if (sum > RESCALE) {
                sum /= RESCALE;
                term /= RESCALE;
                log += Math.log(RESCALE);
            }
        }
        return log > -600 ? Math.exp(log) * sum : Math.exp(log + Math.log(sum));
    }

    /** Returns {@code I_v(z) exp(-z) sqrt(2 pi z)} by its expansion for large z. */
    private double hankel(double z) {
        double term = 1;
        double sum = 1;
        double inverse = 1 / z;
        for (int k = 1; k <= MOST_TERMS && Math.abs(term) > 1e-17; k++) {
            term *= falling[k] * inverse;
            sum += term;
        }
        return sum;
    }

    /** Returns the probability of a length below the bound, with a small relative error however small it is. */
    double below(double bound, double mean) {
        return bound > centre(mean) + 1 ? 1 - tail(bound, mean, 1) : tail(bound, mean, -1);
    }

    /** As {@link #below}, for a length at or above the bound. */
    double above(double bound, double mean) {
        return bound < centre(mean) - 1 ? 1 - tail(bound, mean, -1) : tail(bound, mean, 1);
    }

    /** Integrates from a bound that is at most a little past the mode, in a direction, until nothing is left. */
    private double tail(double bound, double mean, int direction) {
        double total = 0;
        if (Math.abs(bound - centre(mean)) > FAR) {
            return 0;
        }
        double from = bound;
        for (int panel = 0; panel < 2 * FAR / PANEL_WIDTH && from + direction > -1; panel++) {
            double to = Math.max(0, from + direction * PANEL_WIDTH);
            double half = Math.abs(to - from) / 2;
            double part = 0;
            for (int i = 0; i < NODES.length; i++) {
                part += half * WEIGHTS[i] * density((from + to) / 2 + half * NODES[i], mean);
            }
            total += part;
            if (part <= 1e-18 * total) {
                break;
            }
            from = to;
        }
        return Math.min(1, total);
    }
}
