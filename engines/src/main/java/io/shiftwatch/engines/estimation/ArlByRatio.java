package io.shiftwatch.engines.estimation;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;

/**
 * What is known of the ARL at one error of the mean: a line through the last point computed. It is drawn in {@code x = log r} and the level {@code y = log log(1 + ARL)}, in which the ARL of most charts is nearly straight.
 */
final class ArlByRatio {
    static final double WIDEST = 3;

    /** The level of a Shewhart chart rises this fast near its usual limit. */
    private static final double USUAL_SLOPE = 1.6;

    private static final double LEAST_SLOPE = 0.02;
    private static final double LONGEST_STEP = 0.7;

    private final double meanError;
    private double x;
    private double y = Double.NaN;
    private double noise;
    private double slope = USUAL_SLOPE;
    private double slopeDoubt = 0.5;
    private boolean bounded;
    private int runs;

    ArlByRatio(double meanError, double x) {
        this.meanError = meanError;
        this.x = x;
    }

    static double level(double arl) {
        return Math.log(Math.log1p(arl));
    }

    static double arl(double level) {
        return Math.expm1(Math.exp(level));
    }

    /** Computes the ARL at the first x, or after that nearer to where the level should be. */
    void probe(ArlSurface surface, double level, EngineSettings effort) {
        double next = Double.isNaN(y) ? x : Math.max(x - LONGEST_STEP, Math.min(x + LONGEST_STEP, crossing(level)));
        Estimate result = surface.at(meanError, Math.exp(next), effort).arl();
        double arl = Math.max(
                1,
                result.isKnown()
                        ? result.value()
                        : surface.isSimulated()
                                ? (double) effort.reach()
                                : Math.max(1e15, result.atLeast().orElse(0)));
        double height = level(arl);
        double error = result.error().orElse(0) / ((1 + arl) * Math.log1p(arl));
        if (!Double.isNaN(y)
                && next != x
                && result.isKnown()
                && !bounded
                && Math.abs(next - x) * slope > 4 * (noise + error)) {
            slope = Math.max(LEAST_SLOPE, (height - y) / (next - x));
            slopeDoubt = Math.min(0.5, 0.02 + Math.abs(next - x) + (noise + error) / (slope * Math.abs(next - x)));
        }
        x = next;
        y = height;
        noise = error;
        bounded = !result.isKnown();
        runs = effort.runs().orElse(0);
    }

    double lastArl() {
        return arl(y);
    }

    /** Returns the x at which the ARL has this level. */
    double crossing(double level) {
        return Math.max(-WIDEST, Math.min(WIDEST, x + (level - y) / slope));
    }

    /** Returns how far the crossing may be off for lying away from the last point. */
    double doubt(double level) {
        double distance = Math.abs(crossing(level) - x);
        return bounded ? distance : distance * Math.min(1, slopeDoubt + distance);
    }

    /** Returns the error that the engine's own puts into the crossing. */
    double noise() {
        return noise / slope;
    }

    /** Returns the number of runs that the last point was allowed. */
    int runs() {
        return runs;
    }
}
