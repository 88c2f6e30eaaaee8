package io.shiftwatch.engines.baseline;

import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.process.NormalProcess;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * Tries the estimators of the sd on a process's own draws. All but {@link Sigma#SD} assume independent normal values,
 * and where they miss the process's sd, the limits are not those whose false-alarm rate is stated.
 */
final class EstimatorTrial {
    private static final int DRAWS = 60_000;
    private static final long SEED = 1;

    /** About ten standard errors of the autocorrelation of independent draws. */
    private static final double LEAST_CORRELATION = 0.04;

    /** A smaller error in the sd moves the rate by less than a third at the usual limits. */
    private static final double LEAST_BIAS = 0.03;

    private final Spec<ProcessModel> process;
    private final double sd;
    private final double[] draws;
    private final boolean dependent;
    private final Map<Estimation, Double> ratios = new ConcurrentHashMap<>();

    EstimatorTrial(Spec<ProcessModel> process) {
        ProcessModel model = process.create();
        this.process = process;
        this.sd = model.inControl().sd();
        this.draws = new double[process.type().equals(NormalProcess.TYPE) ? 0 : DRAWS];
        if (draws.length > 0) {
            model.sampler(new SplittableRandom(SEED)).fill(draws, 0, DRAWS, 0);
        }
        this.dependent = model.distribution(0).isEmpty() && Math.abs(autocorrelation(draws)) > LEAST_CORRELATION;
    }

    private static double autocorrelation(double[] values) {
        return new PearsonsCorrelation()
                .correlation(Arrays.copyOf(values, values.length - 1), Arrays.copyOfRange(values, 1, values.length));
    }

    /** Returns the estimator to use if none was chosen. */
    Sigma usual(int subgroupSize) {
        return dependent ? Sigma.SD : Sigma.defaultFor(subgroupSize);
    }

    /** Says so if an estimator misses the process's sd, however long the baseline. */
    Optional<String> bias(Sigma sigma, int subgroupSize) {
        if (sigma == Sigma.SD || draws.length < 2L * subgroupSize) {
            return Optional.empty();
        }
        double ratio = ratios.computeIfAbsent(
                Estimation.of(DRAWS / subgroupSize, subgroupSize, sigma),
                layout -> Spread.of(layout).sd(draws) / sd);
        return Math.abs(ratio - 1) < LEAST_BIAS
                ? Optional.empty()
                : Optional.of(
                        "On " + process + ", the " + sigma.id() + " estimator gives " + Numbers.significant(ratio, 2)
                                + " times the true sd, so false alarms will come " + (ratio < 1 ? "more" : "less")
                                + " often than stated. Use the sd estimator.");
    }
}
