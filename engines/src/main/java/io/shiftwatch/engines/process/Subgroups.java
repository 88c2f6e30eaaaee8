package io.shiftwatch.engines.process;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Spec;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Subgroups of a process, for a chart that takes a measure of each. As a process it is their means, so a shift and an
 * error of the mean are in the standard deviations of those, as for any other chart.
 */
public record Subgroups(ProcessModel observations, int count, ProcessModel means) implements ProcessModel {
    /** Returns subgroups of {@code count} observations. */
    public static Spec<ProcessModel> of(Spec<ProcessModel> process, int count) {
        if (count == 1 || process.create().isCount()) {
            return process;
        }
        return DerivedSpecs.named(
                process.id() + "-subgroups",
                "Subgroups.",
                new Subgroups(
                        process.create(),
                        count,
                        SubgroupMeans.of(process, count).create()));
    }

    @Override
    public InControl inControl() {
        return means.inControl();
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        return means.sampler(random);
    }

    @Override
    public Optional<Distribution> distribution(double shift) {
        return means.distribution(shift);
    }
}
