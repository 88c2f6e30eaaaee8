package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The samples that a chart sees, in data units, as a process of single values. It declares no distribution, so it is
 * simulated.
 */
final class SampleMeans implements ProcessModel {
    private final ProcessModel model;
    private final int size;
    private final InControl inControl;

    private SampleMeans(ProcessModel model, int size, InControl inControl) {
        this.model = model;
        this.size = size;
        this.inControl = inControl;
    }

    /** Returns the means of {@code size} observations, moved and stretched to the state of such a mean. */
    static Spec<ProcessModel> of(Spec<ProcessModel> process, int size, InControl inControl) {
        ProcessModel means = new SampleMeans(process.create(), size, inControl);
        return ProcessType.of(process.id(), process.type().summary(), List.of(), spec -> means)
                .spec();
    }

    @Override
    public InControl inControl() {
        return inControl;
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        Sampler sampler = model.sampler(random);
        InControl source = model.inControl();
        double root = Math.sqrt(size);
        double scale = inControl.sd() * root / source.sd();
        double[] subgroup = new double[size];
        return new Sampler() {
            @Override
            public void fill(double[] values, int from, int to, double shift) {
                for (int i = from; i < to; i++) {
                    sampler.fill(subgroup, 0, size, shift / root);
                    double sum = 0;
                    for (double value : subgroup) {
                        sum += value;
                    }
                    values[i] = inControl.mean() + scale * (sum / size - source.mean());
                }
            }

            @Override
            public void restart() {
                sampler.restart();
            }
        };
    }
}
