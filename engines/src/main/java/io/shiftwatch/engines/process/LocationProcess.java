package io.shiftwatch.engines.process;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Independent observations of a standardised shape, to which a shift is added. */
record LocationProcess(StandardShape shape) implements ProcessModel {
    static ProcessType type(
            String id,
            String summary,
            List<Parameter<?>> parameters,
            Function<Spec<ProcessModel>, StandardShape> shape) {
        return ProcessType.of(id, summary, parameters, spec -> new LocationProcess(shape.apply(spec)));
    }

    @Override
    public InControl inControl() {
        return InControl.STANDARD;
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        DoubleSupplier draws = shape.draws(random);
        return (values, from, to, shift) -> {
            for (int i = from; i < to; i++) {
                values[i] = shift + draws.getAsDouble();
            }
        };
    }

    @Override
    public Optional<Distribution> distribution(double shift) {
        return Optional.of(new ShiftedShape(
                shape, shift, shape.breakpoints().stream().map(z -> z + shift).toList()));
    }

    private record ShiftedShape(StandardShape shape, double mean, List<Double> breakpoints) implements Distribution {
        @Override
        public double sd() {
            return 1;
        }

        @Override
        public double cdf(double x) {
            return Double.isInfinite(x) ? (x > 0 ? 1 : 0) : shape.cdf(x - mean);
        }

        @Override
        public double survival(double x) {
            return Double.isInfinite(x) ? (x > 0 ? 0 : 1) : shape.survival(x - mean);
        }

        @Override
        public double density(double x) {
            return Double.isInfinite(x) ? 0 : shape.density(x - mean);
        }
    }
}
