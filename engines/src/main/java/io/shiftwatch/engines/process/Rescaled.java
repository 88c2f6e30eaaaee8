package io.shiftwatch.engines.process;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A continuous process in other units, for a chart whose limits are written in the data's own. */
public final class Rescaled implements ProcessModel {
    private final ProcessModel model;
    private final InControl inControl;
    private final double origin;
    private final double scale;

    private Rescaled(ProcessModel model, InControl inControl) {
        this.model = model;
        this.inControl = inControl;
        this.origin = model.inControl().mean();
        this.scale = inControl.sd() / model.inControl().sd();
    }

    /** Returns the process, moved and stretched to have this mean and standard deviation. */
    public static Spec<ProcessModel> of(Spec<ProcessModel> process, InControl inControl) {
        ProcessModel model = process.create();
        return model.inControl().equals(inControl)
                ? process
                : DerivedSpecs.from(process, new Rescaled(model, inControl));
    }

    @Override
    public InControl inControl() {
        return inControl;
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        Sampler sampler = model.sampler(random);
        return new Sampler() {
            @Override
            public void fill(double[] values, int from, int to, double shift) {
                sampler.fill(values, from, to, shift);
                for (int i = from; i < to; i++) {
                    values[i] = toData(values[i]);
                }
            }

            @Override
            public void restart() {
                sampler.restart();
            }
        };
    }

    @Override
    public Optional<Distribution> distribution(double shift) {
        return model.distribution(shift)
                .map(law -> law instanceof Gaussian
                        ? new Gaussian(toData(law.mean()), scale * law.sd())
                        : new Stretched(law));
    }

    private double toData(double value) {
        return inControl.mean() + scale * (value - origin);
    }

    private double toModel(double value) {
        return origin + (value - inControl.mean()) / scale;
    }

    private final class Stretched implements Distribution {
        private final Distribution law;

        Stretched(Distribution law) {
            this.law = law;
        }

        @Override
        public double mean() {
            return toData(law.mean());
        }

        @Override
        public double sd() {
            return scale * law.sd();
        }

        @Override
        public double cdf(double x) {
            return law.cdf(toModel(x));
        }

        @Override
        public double survival(double x) {
            return law.survival(toModel(x));
        }

        @Override
        public double density(double x) {
            return law.density(toModel(x)) / scale;
        }

        @Override
        public List<Double> breakpoints() {
            return law.breakpoints().stream().map(Rescaled.this::toData).toList();
        }
    }
}
