package io.shiftwatch.engines.process;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Spec;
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
        return model.distribution(shift).map(law -> law.stretched(origin, inControl.mean(), scale));
    }

    private double toData(double value) {
        return inControl.mean() + scale * (value - origin);
    }
}
