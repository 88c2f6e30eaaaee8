package io.shiftwatch.engines.exact;

import io.shiftwatch.api.EngineSettings;
import java.util.ArrayList;
import java.util.List;

/**
 * The distribution function of a run length. The chain is stepped as far as a question needs, or until the hazard has
 * settled; from there the tail is geometric. An answer that would take too long is NaN.
 */
final class AlarmTimes {
    private static final double MOST_WORK = 5e9;
    private static final int MOST_SAMPLES = 2_000_000;
    private static final double SETTLED = 1e-11;

    private final AbsorbingChain chain;
    private final double[] arls;
    private final EngineSettings settings;
    private final List<Double> alarmed;
    private double[] mass;
    private double work;
    private int settledSteps;
    private double hazard;

    AlarmTimes(RunCourse course, double[] arls, EngineSettings settings) {
        this.chain = course.chain();
        this.arls = arls;
        this.settings = settings;
        this.alarmed = new ArrayList<>(course.alarmed());
        this.mass = course.mass();
    }

    double probabilityBy(long sample) {
        while (last() < sample && !isGeometric()) {
            if (!extend()) {
                return Double.NaN;
            }
        }
        if (sample <= last()) {
            return alarmed.get((int) sample);
        }
        double known = alarmed.get(last());
        return known - (1 - known) * Math.expm1((double) (sample - last()) * Math.log1p(-hazard));
    }

    /** Returns the quantile with a fraction, so that levels can be compared; rounded up, it is the whole number. */
    double quantile(double probability) {
        while (alarmed.get(last()) < probability && !isGeometric()) {
            if (!extend()) {
                return Double.NaN;
            }
        }
        double known = alarmed.get(last());
        if (known < probability) {
            return last() + (hazard == 1 ? 0.5 : (Math.log1p(-probability) - Math.log1p(-known)) / Math.log1p(-hazard));
        }
        int sample = 1;
        while (alarmed.get(sample) < probability) {
            sample++;
        }
        double before = alarmed.get(sample - 1);
        return sample - 1 + (probability - before) / (alarmed.get(sample) - before);
    }

    private int last() {
        return alarmed.size() - 1;
    }

    /** The hazard may pass through its final value on the way, so it has to stay there for a few steps. */
    private boolean isGeometric() {
        return settledSteps >= 3;
    }

    private boolean extend() {
        work += (double) chain.cost();
        if (work > MOST_WORK || last() > MOST_SAMPLES) {
            return false;
        }
        settings.checkCancelled();
        double alive = Vectors.sum(mass);
        double signalling = Math.max(0, Vectors.dot(mass, chain.exits()));
        if (alive < 1e-17) {
            hazard = 1;
            settledSteps++;
        } else {
            // In a geometric tail, and in no other, the hazard is the reciprocal of the mean time left.
            hazard = Math.min(1, alive / Vectors.dot(mass, arls));
            settledSteps = Math.abs(signalling / alive - hazard) <= SETTLED * hazard ? settledSteps + 1 : 0;
        }
        alarmed.add(Math.min(1, alarmed.get(last()) + signalling));
        mass = chain.advance(mass);
        return true;
    }
}
