package io.shiftwatch.processes.series;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The one-step errors of an {@link ArProcess} that was in control before the first sample. A shift shows whole in the first
 * error, and then less, as the forecast takes it over.
 */
record ArResiduals(ArProcess source, InControl inControl) implements ProcessModel {
    static Spec<ProcessModel> of(Spec<ProcessModel> process, InControl units) {
        ArResiduals model = new ArResiduals((ArProcess) process.create(), units);
        return ProcessType.of(
                        "ar-residuals",
                        "The one-step errors of an autoregression.",
                        List.of(ArProcess.PHI),
                        spec -> model)
                .spec()
                .with(ArProcess.PHI, process.get(ArProcess.PHI));
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        return new Sampler() {
            private final double[] shifts = new double[source.memory().order()];

            @Override
            public void fill(double[] values, int from, int to, double shift) {
                for (int i = from; i < to; i++) {
                    values[i] = inControl.mean()
                            + inControl.sd()
                                    * (random.nextGaussian()
                                            + (shift - source.memory().forecast(shifts)) / source.noiseSd());
                    Autoregression.push(shifts, shift);
                }
            }

            @Override
            public void restart() {
                Arrays.fill(shifts, 0);
            }
        };
    }

    /** Only in control do the errors share one distribution. */
    @Override
    public Optional<Distribution> distribution(double shift) {
        return shift == 0 ? Optional.of(new Law(inControl.mean(), inControl.sd())) : Optional.empty();
    }

    private record Law(double mean, double sd) implements Distribution {
        @Override
        public double cdf(double x) {
            return Stats.upperTail((mean - x) / sd);
        }

        @Override
        public double survival(double x) {
            return Stats.upperTail((x - mean) / sd);
        }

        @Override
        public double density(double x) {
            return Stats.density((x - mean) / sd) / sd;
        }
    }
}
