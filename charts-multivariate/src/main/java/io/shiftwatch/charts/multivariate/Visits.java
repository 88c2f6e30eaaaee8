package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.EngineSettings;
import java.util.ArrayList;
import java.util.List;

/**
 * Sums a mass over all later samples, by solving {@code (I - K) y = mass} with GMRES. A step smooths, so a few dozen of
 * them span the answer however long the run is.
 *
 * <p>Saad and Schultz (1986), "GMRES: a generalized minimal residual algorithm for solving nonsymmetric linear systems".
 */
final class Visits {
    private static final int MOST_STEPS = 300;

    private Visits() {}

    /** Returns the expected visits to each node, or NaNs if the relative residual does not come down to the tolerance. */
    static double[] of(Chain chain, double[] mass, double tolerance, EngineSettings settings) {
        double size = Math.sqrt(Vectors.dot(mass, mass));
        if (size < 1e-100) {
            return mass;
        }
        List<double[]> basis = new ArrayList<>(List.of(Vectors.scale(mass.clone(), 1 / size)));
        List<double[]> triangle = new ArrayList<>();
        double[] cosines = new double[MOST_STEPS];
        double[] sines = new double[MOST_STEPS];
        double[] target = new double[MOST_STEPS + 1];
        target[0] = size;
        for (int k = 0; k < MOST_STEPS; k++) {
            settings.checkCancelled();
            double[] next = chain.advance(basis.get(k));
            double[] column = new double[k + 1];
            for (int i = 0; i <= k; i++) {
                column[i] = -Vectors.dot(next, basis.get(i));
                Vectors.addMultiple(next, column[i], basis.get(i));
            }
            column[k] += 1;
            double rest = Math.sqrt(Vectors.dot(next, next));
            for (int i = 0; i < k; i++) {
                double upper = cosines[i] * column[i] + sines[i] * column[i + 1];
                column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
                column[i] = upper;
            }
            double diagonal = Math.hypot(column[k], rest);
            cosines[k] = column[k] / diagonal;
            sines[k] = rest / diagonal;
            column[k] = diagonal;
            triangle.add(column);
            target[k + 1] = -sines[k] * target[k];
            target[k] *= cosines[k];
            if (!(Math.abs(target[k + 1]) > tolerance * size) || k + 1 == mass.length) {
                return combine(basis, triangle, target);
            }
            basis.add(Vectors.scale(next, -1 / rest));
        }
        return Vectors.scale(mass.clone(), Double.NaN);
    }

    private static double[] combine(List<double[]> basis, List<double[]> triangle, double[] target) {
        double[] visits = new double[basis.get(0).length];
        for (int k = triangle.size() - 1; k >= 0; k--) {
            double[] column = triangle.get(k);
            double share = target[k] / column[k];
            for (int i = 0; i < k; i++) {
                target[i] -= share * column[i];
            }
            Vectors.addMultiple(visits, share, basis.get(k));
        }
        return visits;
    }
}
