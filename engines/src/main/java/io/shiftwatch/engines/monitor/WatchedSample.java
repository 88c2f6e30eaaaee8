package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import org.jspecify.annotations.Nullable;

/** A sample on its way to the charts. A monitor fills one again and again, so that it need not allocate. */
final class WatchedSample {
    private static final double[] NONE = {};

    /** The exogenous values, or a vector, which takes the same path. */
    final double[] exogenous;

    long index;

    @Nullable
    String label;

    /** Its observations are the first {@code count}. They are the caller's, and not to be kept. */
    double[] values = NONE;

    int count;

    /** The number of observations, or an exposure. */
    double size;

    /** Their mean, or a count over its exposure. */
    double value;

    WatchedSample(MonitorSettings settings) {
        this(new double[settings.exogenous().size() + settings.variables().size()]);
    }

    WatchedSample(double[] exogenous) {
        this.exogenous = exogenous.length == 0 ? NONE : exogenous;
    }

    WatchedSample fill(long index, @Nullable String label, double[] values, int count, double size, double value) {
        this.index = index;
        this.label = label;
        this.values = values;
        this.count = count;
        this.size = size;
        this.value = value;
        return this;
    }

    /** Refuses a sample that is no vector, and comes with so many exogenous values, unless the settings expect that. */
    void checkExogenous(MonitorSettings settings, int given) {
        if (!settings.variables().isEmpty()) {
            throw ShiftwatchException.badInput(
                    "Each sample is a vector of " + settings.variables() + ". Give it to updateVector.");
        }
        if (given != exogenous.length) {
            throw ShiftwatchException.badInput("Each sample is one value with " + exogenous.length
                    + " exogenous values, not " + given + ". Give one for each name in the settings.");
        }
    }

    void setExogenous(MonitorSettings settings, double[] values) {
        checkExogenous(settings, values.length);
        for (int j = 0; j < values.length; j++) {
            exogenous[j] = Double.isFinite(values[j]) ? values[j] : Range.any().check("An exogenous value", values[j]);
        }
    }

    static void checkCount(double[] values, int count) {
        if (count < 1 || count > values.length) {
            throw ShiftwatchException.badInput(
                    "A subgroup takes from 1 to the " + values.length + " values given, not " + count + ".");
        }
    }

    static void checkTakesExposure(MonitorPlan plan) {
        if (!plan.isForCounts()) {
            throw ShiftwatchException.badInput("An exposure goes with counts, but "
                    + plan.process().id() + " is not a process of counts. Choose one that is, such as poisson.");
        }
    }
}
