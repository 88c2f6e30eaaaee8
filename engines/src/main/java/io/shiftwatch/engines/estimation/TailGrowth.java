package io.shiftwatch.engines.estimation;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Estimation;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells whether an average over normal baselines exists. Far out, the density of (u, r) falls as {@code exp(-s^2)}, where {@code s^2 = m u^2 / 2 + a r^2}, and along a ray the ARL grows as {@code exp(g s^2)}. The average is finite if g is below 1 on every ray, and the variance if it is below 1/2.
 */
final class TailGrowth {
    private static final double FAR = 5;
    private static final double HARMLESS = 0.2;
    private static final double STEP = 1.15;
    private static final int MOST_STEPS = 40;

    private final ArlSurface surface;
    private final EngineSettings effort;
    private final double meanScale;
    private final double ratioScale;
    private final double longest;

    private TailGrowth(ArlSurface surface, Estimation baseline, EngineSettings settings) {
        this.surface = surface.unshifted();
        this.longest = surface.isSimulated() ? 500 : 1e8;
        this.effort = ArlSurface.effort(settings.toBuilder().runs(1000).build(), 1e-4, 0, 5 * longest);
        this.meanScale = Math.sqrt(2.0 / baseline.samples());
        this.ratioScale = 1 / Math.sqrt(RatioLaw.tailRate(baseline));
    }

    /** Returns the largest g, as measured at the longest ARLs that the engine gives quickly. */
    static double of(ArlSurface surface, Estimation baseline, EngineSettings settings) {
        TailGrowth growth = new TailGrowth(surface, baseline, settings);
        double most = growth.along(0);
        for (int side = -1; side <= 1; side += 2) {
            double previous = 0;
            for (int degrees = 15; degrees < 90; degrees += 15) {
                double rate = growth.along(side * Math.toRadians(degrees));
                most = Math.max(most, rate);
                if (rate <= previous || most > 2) {
                    break;
                }
                previous = rate;
            }
        }
        return most;
    }

    private double along(double angle) {
        double far = logArl(angle, FAR);
        if (far < HARMLESS * FAR * FAR) {
            return far / (FAR * FAR);
        }
        List<double[]> points = new ArrayList<>();
        double s = 0.5;
        for (int step = 0; step < MOST_STEPS; step++, s *= STEP) {
            double height = logArl(angle, s);
            if (!Double.isFinite(height)) {
                break;
            }
            points.add(new double[] {s, height});
            if (height > Math.log(longest) || (s > FAR && height < HARMLESS * s * s)) {
                break;
            }
        }
        int n = points.size();
        if (n < 3) {
            return Double.POSITIVE_INFINITY;
        }
        double[] a = points.get(n - 3);
        double[] b = points.get(n - 2);
        double[] c = points.get(n - 1);
        // The second difference removes a term in s, such as a CUSUM has, but would drown in a simulation's noise.
        return surface.isSimulated()
                ? (c[1] - a[1]) / (c[0] * c[0] - a[0] * a[0])
                : ((c[1] - b[1]) / (c[0] - b[0]) - (b[1] - a[1]) / (b[0] - a[0])) / (c[0] - a[0]);
    }

    private double logArl(double angle, double s) {
        Estimate arl = surface.at(
                        s * Math.sin(angle) * meanScale, Math.max(1e-3, s * Math.cos(angle) * ratioScale), effort)
                .arl();
        return arl.isKnown() && arl.value() >= 1 ? Math.log(arl.value()) : Double.POSITIVE_INFINITY;
    }
}
