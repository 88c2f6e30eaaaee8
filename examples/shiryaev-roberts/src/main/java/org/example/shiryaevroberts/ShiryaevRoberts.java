package org.example.shiryaevroberts;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.Thresholds;
import java.util.Optional;

/** From {@code R = 0}, {@code R = (1 + R) exp(2k (z - k))} on each standardised sample z. It plots {@code log R}. */
record ShiryaevRoberts(double k, double limit) implements Chart {
    @Override
    public ChartRun start(InControl inControl) {
        return new ChartRun() {
            private double logR = Double.NEGATIVE_INFINITY;

            @Override
            public Signal update(double value, double size) {
                logR = carry(logR) + 2 * k * (inControl.standardize(value, size) - k);
                return logR >= limit ? Signal.UP : Signal.NONE;
            }

            @Override
            public double statistic() {
                return logR;
            }

            @Override
            public double lowerLimit() {
                return Double.NEGATIVE_INFINITY;
            }

            @Override
            public double upperLimit() {
                return limit;
            }

            @Override
            public void reset() {
                logR = Double.NEGATIVE_INFINITY;
            }

            @Override
            public double[] save() {
                return Double.isFinite(logR) ? new double[] {logR} : new double[0];
            }

            @Override
            public void restore(double[] state) {
                if (state.length > 1 || (state.length == 1 && !Double.isFinite(state[0]))) {
                    throw new IllegalArgumentException("The state is log R, or nothing before the first sample");
                }
                logR = state.length == 1 ? state[0] : Double.NEGATIVE_INFINITY;
            }
        };
    }

    @Override
    public Optional<Structure> structure(InControl inControl) {
        double gain = 2 * k / inControl.sd();
        return Optional.of(Recursion.of(logR -> carry(logR) - 2 * k * k - gain * inControl.mean(), gain)
                .start(Double.NEGATIVE_INFINITY)
                .limits(Thresholds.reaching(Double.NEGATIVE_INFINITY, limit))
                .build());
    }

    /** Returns {@code log(1 + R)} without overflow. */
    private static double carry(double logR) {
        return Math.max(logR, 0) + Math.log1p(Math.exp(-Math.abs(logR)));
    }
}
