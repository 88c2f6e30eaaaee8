package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.EngineSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The chance that a run outlasts each sample. The chain is stepped as far as a question needs, or until the shape of its
 * mass has settled and the tail is geometric. An answer that would take too long is NaN.
 */
final class Survival {
    private static final double MOST_WORK = 5e9;
    private static final double SETTLED = 1e-13;

    private final Chain chain;
    private final EngineSettings settings;
    private final List<Double> alive = new ArrayList<>(List.of(1.0));
    private double[] shape;
    private double ratio;
    private boolean settled;

    /** Follows the mass that is left after the first sample. */
    Survival(Chain chain, double[] mass, EngineSettings settings) {
        this.chain = chain;
        this.settings = settings;
        this.shape = new double[mass.length];
        take(mass.clone());
    }

    private void take(double[] mass) {
        ratio = Math.max(0, Vectors.sum(mass));
        alive.add(alive.get(last()) * ratio);
        if (ratio < 1e-100) {
            settled = true;
            return;
        }
        Vectors.scale(mass, 1 / ratio);
        Vectors.addMultiple(shape, -1, mass);
        settled = Vectors.dot(shape, shape) <= SETTLED * SETTLED * Vectors.dot(mass, mass);
        shape = mass;
    }

    private int last() {
        return alive.size() - 1;
    }

    /** Steps while the condition holds and the tail is not yet geometric, and tells whether that could be afforded. */
    private boolean stepWhile(BooleanSupplier needed) {
        while (!settled && needed.getAsBoolean()) {
            if (last() * (chain.cost() + 5000) > MOST_WORK) {
                return false;
            }
            settings.checkCancelled();
            take(chain.advance(shape));
        }
        return true;
    }

    /** Returns the distribution of the runs that outlast a sample, from 1. */
    double[] shapeAfter(long sample) {
        boolean known = stepWhile(() -> last() < sample) && ratio >= 1e-100;
        return Vectors.scale(shape.clone(), known ? 1 : Double.NaN);
    }

    double alarmBy(long sample) {
        if (!stepWhile(() -> last() < sample && alive.get(last()) > 1e-18)) {
            return Double.NaN;
        }
        double left = sample <= last()
                ? alive.get((int) sample)
                : alive.get(last()) * Math.pow(ratio, (double) (sample - last()));
        return Math.max(0, 1 - left);
    }

    /** Returns the quantile with a fraction, so that grids can be compared. Rounded up, it is the whole number. */
    double quantile(double probability) {
        double left = 1 - probability;
        if (!stepWhile(() -> alive.get(last()) > left)) {
            return Double.NaN;
        }
        if (alive.get(last()) > left) {
            return ratio < 1 ? last() + Math.log(left / alive.get(last())) / Math.log(ratio) : Double.NaN;
        }
        int sample = 1;
        while (alive.get(sample) > left) {
            sample++;
        }
        return sample - (left - alive.get(sample)) / (alive.get(sample - 1) - alive.get(sample));
    }
}
