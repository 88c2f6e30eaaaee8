package io.shiftwatch.charts.spread;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Measure;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A subgroup's largest value less its smallest. */
final class SubgroupRange implements Measure {
    /** The constants d2 and d3 are double integrals, so each size's are kept. */
    private final Map<Integer, InControl> constants = new ConcurrentHashMap<>();

    @Override
    public double of(double[] values, int count, InControl observations) {
        double least = values[0];
        double most = values[0];
        for (int i = 1; i < count; i++) {
            least = Math.min(least, values[i]);
            most = Math.max(most, values[i]);
        }
        return most - least;
    }

    @Override
    public InControl inControl(InControl observations, int count) {
        InControl standard = constants.computeIfAbsent(count, NormalRange::standardMoments);
        return InControl.of(standard.mean() * observations.sd(), standard.sd() * observations.sd());
    }

    @Override
    public Optional<Distribution> onNormal(InControl actual, InControl assumed, int count) {
        InControl moments = inControl(actual, count);
        return Optional.of(new NormalRange(count, actual.sd(), moments.mean(), moments.sd()));
    }
}
