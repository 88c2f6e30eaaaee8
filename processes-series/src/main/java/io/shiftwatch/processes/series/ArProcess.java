package io.shiftwatch.processes.series;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A stationary autoregression with normal noise and a marginal sd of 1. A shift is added to every value, all at once. */
final class ArProcess implements ProcessModel {
    static final Parameter<List<Double>> PHI = Parameter.list(
                    "phi",
                    Range.atLeast(-100).atMost(100),
                    "The weights of the earlier values, the latest first; monitor can estimate them.")
            .optional();

    static final ProcessType TYPE = ProcessType.of(
                    "ar",
                    "An autoregression: each value leans towards those before it. A shift is in sds of the values.",
                    List.of(PHI),
                    ArProcess::new)
            .fittedBy(new ArFit());

    private static final int MOST_WEIGHTS = 50;

    private final Spec<ProcessModel> spec;

    /** For each number of earlier values that are known, up to the order: the best forecast, and its error's sd. */
    private final Autoregression[] forecasts;

    private final double[] sds;

    private ArProcess(Spec<ProcessModel> spec) {
        double[] weights = spec
                .find(PHI)
                .orElseThrow(() -> ShiftwatchException.badInput(
                        "ar needs phi, unless monitor estimates it from a baseline: write ar:phi=0.5."))
                .stream()
                .mapToDouble(weight -> weight)
                .toArray();
        if (weights.length > MOST_WEIGHTS) {
            throw ShiftwatchException.badInput(
                    "ar takes at most " + MOST_WEIGHTS + " weights, not " + weights.length + ".");
        }
        this.spec = spec;
        this.forecasts = new Autoregression[weights.length + 1];
        this.sds = new double[weights.length + 1];
        // Levinson's recursion, run backwards. The process is stationary just if every step's last weight is within 1.
        for (int order = weights.length; order > 0; order--) {
            double[] longer = weights;
            double last = longer[order - 1];
            if (!(Math.abs(last) < 1)) {
                throw ShiftwatchException.badInput(
                        spec
                                + " is not stationary, so its values have no sd. Use smaller weights: a single phi must lie between -1 and 1.");
            }
            forecasts[order] = Autoregression.of(longer);
            sds[order] = Math.sqrt(1 - last * last);
            weights = IntStream.range(0, order - 1)
                    .mapToDouble(j -> (longer[j] + last * longer[longer.length - 2 - j]) / (1 - last * last))
                    .toArray();
        }
        forecasts[0] = Autoregression.NONE;
        sds[0] = 1;
        Arrays.parallelPrefix(sds, (before, share) -> before * share);
    }

    Autoregression memory() {
        return forecasts[forecasts.length - 1];
    }

    /** Returns the sd of a one-step error. */
    double noiseSd() {
        return sds[sds.length - 1];
    }

    @Override
    public InControl inControl() {
        return InControl.STANDARD;
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        return new Sampler() {
            private final double[] past = new double[memory().order()];
            private int known;

            @Override
            public void fill(double[] values, int from, int to, double shift) {
                for (int i = from; i < to; i++) {
                    Autoregression.push(past, forecasts[known].forecast(past) + sds[known] * random.nextGaussian());
                    known = Math.min(known + 1, past.length);
                    values[i] = past[0] + shift;
                }
            }

            @Override
            public void restart() {
                known = 0;
            }
        };
    }

    @Override
    public Optional<Spec<ProcessModel>> residuals() {
        return Optional.of(ArResiduals.of(spec, InControl.STANDARD));
    }
}
