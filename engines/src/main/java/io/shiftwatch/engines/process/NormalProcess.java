package io.shiftwatch.engines.process;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Sampler;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Independent normal observations with standard deviation 1, whose mean is the shift. */
public final class NormalProcess implements ProcessModel {
    /** The process {@code normal}. */
    public static final ProcessType TYPE =
            ProcessType.of("normal", "Independent normal observations.", List.of(), spec -> new NormalProcess());

    private NormalProcess() {}

    @Override
    public InControl inControl() {
        return InControl.STANDARD;
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        return (values, from, to, shift) -> {
            for (int i = from; i < to; i++) {
                values[i] = shift + random.nextGaussian();
            }
        };
    }

    @Override
    public Optional<Distribution> distribution(double shift) {
        return Optional.of(new Gaussian(shift, 1));
    }
}
