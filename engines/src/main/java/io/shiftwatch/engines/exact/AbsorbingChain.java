package io.shiftwatch.engines.exact;

import java.util.Arrays;
import java.util.Optional;

/**
 * A finite absorbing chain, whose matrix K says where each state goes on a sample that does not signal. It is
 * solved by the elimination of Grassmann, Taksar and Heyman (1985), "Regenerative analysis and steady state
 * distributions for Markov chains". Each pivot is a sum of the ways to leave a state, never {@code 1 - K[i][i]}, so an ARL of
 * 1e50 keeps as many digits as one of 50. The diagonal takes up whatever a row lacks of a total of 1.
 */
final class AbsorbingChain {
    /** An ARL beyond this may owe something to the leak. */
    static final double ENDLESS = 1e110;

    /** A settling mass that moves less than this is taken to be there; rounding keeps it from moving much less. */
    static final double SETTLED = 2e-12;

    /** Every state leaks this much, so that an endless run comes out beyond every engine's ceiling, yet finite. */
    private static final double LEAK = 1e-130;

    private static final int MOST_SETTLING_STEPS = 500;

    private final double[][] rows;
    private final double[] exits;
    private final double[][] factors;

    /** The reciprocals of the pivots: how long each state is kept once the earlier ones are eliminated. */
    private final double[] stays;

    /** The first state that each can reach in one step. Elimination leaves the factors before it at 0. */
    private final int[] firsts;

    private final double defect;

    AbsorbingChain(double[][] rows, double[] exits) {
        this.rows = rows;
        this.exits = exits;
        int size = exits.length;
        factors = new double[size][];
        stays = new double[size];
        firsts = new int[size];

        double worst = 0;
        for (int i = 0; i < size; i++) {
            double lack = 1 - exits[i] - Vectors.sum(rows[i]);
            worst = Math.max(worst, Math.abs(lack));
            rows[i][i] += lack;
            // The signal is one more place to go, so it takes the last column.
            double[] row = Arrays.copyOf(rows[i], size + 1);
            row[size] = exits[i] + LEAK;
            while (firsts[i] < i && row[firsts[i]] == 0) {
                firsts[i]++;
            }
            eliminate(row, firsts[i], i);
            factors[i] = row;
            stays[i] = 1 / Vectors.sum(row, i + 1);
        }
        defect = worst;
    }

    /** Eliminates the first states from a row, four at a time so that it is read and written less often. */
    private void eliminate(double[] row, int from, int states) {
        int k = from;
        for (; k + 4 <= states; k += 4) {
            double[] first = factors[k];
            double[] second = factors[k + 1];
            double[] third = factors[k + 2];
            double[] fourth = factors[k + 3];
            double a = row[k] * stays[k];
            double b = (row[k + 1] + a * first[k + 1]) * stays[k + 1];
            double c = (row[k + 2] + a * first[k + 2] + b * second[k + 2]) * stays[k + 2];
            double d = (row[k + 3] + a * first[k + 3] + b * second[k + 3] + c * third[k + 3]) * stays[k + 3];
            row[k] = a;
            row[k + 1] = b;
            row[k + 2] = c;
            row[k + 3] = d;
            if (a != 0 || b != 0 || c != 0 || d != 0) {
                for (int j = k + 4; j < row.length; j++) {
                    row[j] += (a * first[j] + b * second[j]) + (c * third[j] + d * fourth[j]);
                }
            }
        }
        if (k + 2 <= states) {
            double[] first = factors[k];
            double[] second = factors[k + 1];
            double a = row[k] * stays[k];
            double b = (row[k + 1] + a * first[k + 1]) * stays[k + 1];
            row[k] = a;
            row[k + 1] = b;
            k += 2;
            for (int j = k; j < row.length; j++) {
                row[j] += a * first[j] + b * second[j];
            }
        }
        if (k < states) {
            row[k] *= stays[k];
            Vectors.addScaled(row, row[k], factors[k], k + 1);
        }
    }

    /** Returns each state's probability of a signal on the next sample. */
    double[] exits() {
        return exits;
    }

    /** Returns {@code mass K}. */
    double[] advance(double[] mass) {
        double[] next = new double[mass.length];
        for (int i = 0; i < mass.length; i++) {
            Vectors.addScaled(next, mass[i], rows[i], 0);
        }
        return next;
    }

    /** Returns {@code (I - K)^-1 reward}: the reward that each state gathers until it signals. */
    double[] gather(double[] reward) {
        double[] x = reward.clone();
        substituteForward(x);
        substituteBackward(x);
        return x;
    }

    /** Works on two rows at a time: the loops are so short that entering one costs as much as running it. */
    private void substituteForward(double[] x) {
        for (int i = x.length % 2; i < x.length; i += 2) {
            double[] row = factors[i];
            double[] next = factors[i + 1];
            double sum = x[i];
            double nextSum = x[i + 1];
            for (int j = Math.min(firsts[i], firsts[i + 1]); j < i; j++) {
                sum += row[j] * x[j];
                nextSum += next[j] * x[j];
            }
            x[i] = sum;
            x[i + 1] = nextSum + next[i] * sum;
        }
    }

    private void substituteBackward(double[] x) {
        int i = x.length - 1;
        if (i % 2 == 0) {
            x[i] *= stays[i];
            i--;
        }
        for (; i > 0; i -= 2) {
            double[] row = factors[i];
            double[] previous = factors[i - 1];
            double sum = x[i];
            double previousSum = x[i - 1];
            for (int j = i + 1; j < x.length; j++) {
                sum += row[j] * x[j];
                previousSum += previous[j] * x[j];
            }
            x[i] = sum * stays[i];
            x[i - 1] = (previousSum + previous[i] * x[i]) * stays[i - 1];
        }
    }

    /**
     * Returns where a mass settles, given no signal, if it does.
     * It iterates with {@code K (I - K)^-1}, which separates the largest eigenvalue whether it is near 1 or near 0.
     */
    Optional<double[]> settle(double[] mass) {
        double[] shape = mass;
        for (int step = 0; step < MOST_SETTLING_STEPS; step++) {
            double[] next = visits(advance(shape));
            Vectors.normalize(next);
            if (Vectors.distance(next, shape) < SETTLED) {
                return Optional.of(next);
            }
            shape = next;
        }
        return Optional.empty();
    }

    /** Overwrites a mass with {@code mass (I - K)^-1}. */
    private double[] visits(double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= stays[i];
            Vectors.addScaled(x, x[i], factors[i], i + 1);
        }
        for (int i = x.length - 1; i > 0; i--) {
            for (int k = 0; k < i; k++) {
                x[k] += x[i] * factors[i][k];
            }
        }
        return x;
    }

    /** Returns about how many multiplications {@link #advance} takes. */
    long cost() {
        return (long) exits.length * exits.length;
    }

    /** Returns the most by which a row missed a total probability of 1 before it was mended. */
    double defect() {
        return defect;
    }
}
