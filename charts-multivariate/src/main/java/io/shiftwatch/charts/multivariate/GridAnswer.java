package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.RunLength;

/** What one grid gives for a request. A measure that could not be found is NaN. */
final class GridAnswer {
    /** Rounding gains or loses about this much mass at each step, as a false chance of a signal. */
    private static final double LEAK = 3e-14;

    private final ArlRequest request;
    private final double arl;
    private final double variance;
    private final double[] quantiles;
    private final double alarmProbability;
    private final double residual;

    /** With the survival function S, the ARL is the sum of S(t) from 0, and the second moment that of (2t + 1) S(t). */
    GridAnswer(Chain chain, double[] first, ArlRequest request, EngineSettings settings) {
        this.request = request;
        this.residual = Math.max(1e-14, settings.tolerance() / 100);
        double[] visits = Visits.of(chain, first, residual, settings);
        double later = Vectors.sum(visits);
        this.arl = 1 + later;
        this.variance = 2 * Vectors.sum(Visits.of(chain, visits, residual, settings)) - later * arl;
        Survival survival = new Survival(chain, first, settings);
        this.quantiles =
                request.quantiles().stream().mapToDouble(survival::quantile).toArray();
        this.alarmProbability =
                request.within().isPresent() ? survival.alarmBy(request.within().getAsLong()) : 0;
    }

    /** Compares reciprocals, which stay near each other where an ARL is too long to resolve. */
    boolean agreesWith(GridAnswer coarser, double tolerance) {
        return !(Math.abs(1 / arl - 1 / coarser.arl) > Math.max(tolerance / Math.abs(arl), LEAK));
    }

    /** Returns these measures, with their distance from a coarser grid's as the error. */
    RunLength against(GridAnswer coarser, String engine, double tolerance) {
        double rateError = Math.abs(1 / arl - 1 / coarser.arl) + LEAK;
        double relative = rateError * Math.abs(arl) + 10 * residual;
        if (!(relative < 0.1)) {
            return OutOfReach.answer(engine, 1 / (Math.abs(1 / arl) + 3 * rateError), request);
        }
        double rounding = LEAK * arl + 10 * residual;
        RunLength.Builder result =
                RunLength.builder(engine, Estimate.numerical(Math.max(1, arl), relative * arl / (1 - relative)));
        double spread = Math.max(0, variance);
        double doubt = Math.abs(variance - coarser.variance) + 4 * rounding * arl * arl;
        result.sd(estimate(Math.sqrt(spread), doubt / Math.sqrt(Math.max(spread, doubt))));
        for (int i = 0; i < quantiles.length; i++) {
            double probability = request.quantiles().get(i);
            double error = Math.abs(quantiles[i] - coarser.quantiles[i]) + quantiles[i] * LEAK * arl / probability;
            double whole = Math.max(1, Math.ceil(quantiles[i]));
            double least = Math.max(1, Math.ceil(quantiles[i] - error));
            result.quantile(
                    probability, estimate(whole, Math.max(whole - least, Math.ceil(quantiles[i] + error) - whole)));
        }
        request.within()
                .ifPresent(samples -> result.alarmProbability(estimate(
                        alarmProbability,
                        Math.abs(alarmProbability - coarser.alarmProbability)
                                + LEAK * Math.min((double) samples, arl))));
        if (relative > Math.max(1e-6, 2 * tolerance)) {
            result.warning(
                    "The ARL could be found only to a relative error of " + Numbers.significant(relative, 1) + ".");
        }
        if (Double.isNaN(Vectors.sum(quantiles) + alarmProbability)) {
            result.warning("The run length's distribution takes too long to work out. Try --engine simulation.");
        }
        return result.build();
    }

    private static Estimate estimate(double value, double error) {
        return Double.isFinite(value + error)
                ? Estimate.numerical(value, error)
                : Estimate.unknown(ErrorKind.NUMERICAL);
    }
}
