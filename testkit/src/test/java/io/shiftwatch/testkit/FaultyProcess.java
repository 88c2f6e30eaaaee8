package io.shiftwatch.testkit;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.engines.process.NormalProcess;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.random.RandomGenerator;

/** Normal observations of mean 10 and sd 2, with one planted fault or with none. */
record FaultyProcess(String fault) implements ProcessModel {
    static ProcessType type(String fault) {
        Parameter<Double> size = Parameter.number("size", Range.any(), "unused").withDefault(1.0);
        return ProcessType.of("faulty", fault.equals("no summary") ? "" : "Normal.", List.of(size), spec -> {
            if (fault.equals("crashing factory") && spec.get(size) < 0) {
                throw new NegativeArraySizeException();
            }
            return new FaultyProcess(fault);
        });
    }

    private boolean has(String name) {
        return fault.equals(name);
    }

    @Override
    public InControl inControl() {
        return InControl.of(10, has("variance for sd") ? 4 : 2);
    }

    @Override
    public boolean isCount() {
        return has("false counts");
    }

    @Override
    public Sampler sampler(RandomGenerator given) {
        RandomGenerator random = has("own seed") ? new Random(7) : given;
        double[] last = {0};
        return (values, from, to, shift) -> {
            for (int i = has("fills from 0") ? 0 : from; i < to; i++) {
                double z = has("other shape") ? random.nextExponential() - 1 : random.nextGaussian();
                last[0] = has("memory") ? 0.6 * last[0] + 0.8 * z : z;
                values[i] = 10 + 2 * last[0] + (has("unscaled shift") ? 1 : 2) * shift;
            }
        };
    }

    @Override
    public Optional<Distribution> distribution(double shift) {
        Distribution normal = NormalProcess.TYPE.spec().create().distribution(0).orElseThrow();
        return Optional.of(
                new Law(normal, has("unshifted law") ? 10 : 10 + 2 * shift, has("unscaled density") ? 1 : 2));
    }

    private record Law(Distribution normal, double mean, double divisor) implements Distribution {
        @Override
        public double sd() {
            return 2;
        }

        @Override
        public double cdf(double x) {
            return normal.cdf((x - mean) / 2);
        }

        @Override
        public double survival(double x) {
            return normal.survival((x - mean) / 2);
        }

        @Override
        public double density(double x) {
            return normal.density((x - mean) / 2) / divisor;
        }
    }
}
