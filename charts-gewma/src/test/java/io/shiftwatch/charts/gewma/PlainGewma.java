package io.shiftwatch.charts.gewma;

import io.shiftwatch.api.Sided;

/** Equations 2 and 3 of Han and Tsung as they stand: n filters at the n-th sample, each new one run over the history. */
final class PlainGewma {
    private final double[] history;
    private final double[] ewmas;
    private final double[] powers;
    private int n;

    PlainGewma(int capacity) {
        history = new double[capacity];
        ewmas = new double[capacity + 1];
        powers = new double[capacity + 1];
    }

    void add(double z) {
        history[n++] = z;
        for (int k = 1; k < n; k++) {
            step(k, z);
        }
        ewmas[n] = 0;
        powers[n] = 1;
        for (int i = 0; i < n; i++) {
            step(n, history[i]);
        }
    }

    private void step(int k, double z) {
        double r = 1.0 / k;
        ewmas[k] = r * z + (1 - r) * ewmas[k];
        powers[k] = powers[k] < 1e-30 ? 0 : powers[k] * (1 - r) * (1 - r);
    }

    double statistic(Sided sided, long window) {
        double best = ewmas[1];
        for (int k = 2; k <= Math.min(n, window); k++) {
            double r = 1.0 / k;
            double value = ewmas[k] / Math.sqrt(r * (1 - powers[k]) / (2 - r));
            best = sided.excursion(value) > sided.excursion(best) ? value : best;
        }
        return best;
    }
}
