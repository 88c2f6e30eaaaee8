package io.shiftwatch.processes.series;

import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.Coefficient;
import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.Whitening;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Fits an autoregression's mean and sd to a baseline, and its weights unless they are given. The chart watches its errors. */
final class ArFit implements ProcessFit {
    private static final int FEWEST = 5;

    @Override
    public boolean isNeeded(Spec<ProcessModel> spec) {
        return true;
    }

    /** With the mean and sd given there is no past to forecast from, so the chart watches the values. */
    @Override
    public Spec<ProcessModel> complete(Spec<ProcessModel> spec, BaselineData baseline) {
        spec.create();
        return spec;
    }

    @Override
    public FittedProcess fit(Spec<ProcessModel> spec, BaselineData baseline) {
        Samples samples = Samples.of(baseline, Timeline.COUNTED);
        double[] values = samples.each(samples::value);
        Moments moments = Moments.of(values);
        if (values.length < FEWEST || !(moments.sd() > 0 && Double.isFinite(moments.sd()))) {
            throw ShiftwatchException.badInput(
                    "ar takes a baseline of " + FEWEST + " or more samples that vary. Use a longer one.");
        }
        boolean given = spec.find(ArProcess.PHI).isPresent();
        int order = Math.max(
                1,
                Autoregression.fit(values, samples, Autoregression.MOST_WEIGHTS).order());
        Spec<ProcessModel> complete = given
                ? spec
                : spec.with(
                        ArProcess.PHI,
                        Arrays.stream(Autoregression.ofOrder(values, samples, order)
                                        .weights())
                                .boxed()
                                .toList());
        Autoregression memory = ((ArProcess) complete.create()).memory();
        double[] past = new double[memory.order()];
        double[] errors = Stats.map(baseline.values(), value -> error(memory, past, value - moments.mean()));
        double sd = Moments.of(Arrays.copyOfRange(errors, Math.min(memory.order(), errors.length / 2), errors.length))
                .sd();
        List<Coefficient> coefficients = IntStream.range(0, memory.order())
                .mapToObj(j -> given
                        ? Coefficient.given("phi" + (j + 1), memory.weight(j))
                        : Coefficient.estimated(
                                "phi" + (j + 1), memory.weight(j), standardError(memory, j, values.length)))
                .toList();
        return FittedProcess.of(complete)
                .withCoefficients(coefficients)
                .withWhitening(new Errors(
                        memory, moments.mean(), past, ArResiduals.of(complete, InControl.of(moments.mean(), sd))))
                .withWarnings(
                        given
                                ? List.of()
                                : List.of(
                                        "The stated false-alarm rate takes the estimated phi to be exact. --process auto allows for its error."));
    }

    /** The diagonal of the inverse covariance of the earlier values, by the formula of Gohberg and Semencul. */
    private static double standardError(Autoregression memory, int lag, int samples) {
        double sum = 0;
        for (int k = 0; k <= lag; k++) {
            sum += (k == 0 ? 1 : Math.pow(memory.weight(k - 1), 2))
                    - Math.pow(memory.weight(memory.order() - 1 - k), 2);
        }
        return Math.sqrt(Math.max(0, sum) / samples);
    }

    /** The deviation of an excluded sample is NaN, and is taken to be as foreseen. */
    private static double error(Autoregression memory, double[] past, double deviation) {
        double forecast = memory.forecast(past);
        Autoregression.push(past, Double.isNaN(deviation) ? forecast : deviation);
        return deviation - forecast;
    }

    private static final class Errors implements Whitening {
        private final Autoregression memory;
        private final double mean;
        private final double[] past;
        private final Spec<ProcessModel> residuals;

        Errors(Autoregression memory, double mean, double[] past, Spec<ProcessModel> residuals) {
            this.memory = memory;
            this.mean = mean;
            this.past = past;
            this.residuals = residuals;
        }

        @Override
        public Spec<ProcessModel> residuals() {
            return residuals;
        }

        @Override
        public double[] start() {
            return past.clone();
        }

        @Override
        public double[] beforeBaseline() {
            return new double[past.length];
        }

        @Override
        public double next(double[] state, double value, double[] exogenous) {
            return mean + error(memory, state, value - mean);
        }
    }
}
