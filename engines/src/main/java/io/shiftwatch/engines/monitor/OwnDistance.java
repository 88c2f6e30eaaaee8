package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.baseline.BaselineSamples;
import io.shiftwatch.engines.vector.Covariance;
import io.shiftwatch.engines.vector.DistanceLaw;
import java.util.Arrays;
import java.util.List;

/**
 * One of a baseline's own vectors, as its squared distance from the estimates that it helped to make. Whatever the chart,
 * its limit is the one that such a sample reaches as often as the monitor raises a false alarm.
 */
record OwnDistance(double statistic, double upperLimit, List<Double> vector) implements ChartReading {
    static void review(MonitorPlan plan, Baseline baseline, BaselineSamples samples, BaselineReview review) {
        Covariance covariance = baseline.covariance().orElseThrow();
        double[] whitened = new double[covariance.names().size()];
        double limit = new DistanceLaw(whitened.length, baseline.used()).ownLimit(chance(plan));
        samples.replayVectors((index, label, vector, size) -> {
            double squared = covariance.whiten(vector, whitened);
            List<Double> entries = Arrays.stream(vector).boxed().toList();
            review.sample(index, label, Math.sqrt(squared), List.of(new OwnDistance(squared, limit, entries)));
        });
    }

    /** A chart whose own rate cannot be found has its baseline judged at the target. */
    private static double chance(MonitorPlan plan) {
        try {
            Estimate rate = plan.expectedFalseAlarms(1);
            return rate.isKnown()
                    ? Math.min(1, rate.value())
                    : 1 / plan.settings().target();
        } catch (ShiftwatchException refusal) {
            refusal.rethrowUnlessBadInput();
            return 1 / plan.settings().target();
        }
    }

    @Override
    public Signal signal() {
        return statistic >= upperLimit ? Signal.CHANGED : Signal.NONE;
    }

    @Override
    public double lowerLimit() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public List<String> detailNames() {
        return List.of();
    }

    @Override
    public double detail(int index) {
        throw new IndexOutOfBoundsException(index);
    }
}
