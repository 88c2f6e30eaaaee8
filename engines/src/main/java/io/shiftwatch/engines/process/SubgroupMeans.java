package io.shiftwatch.engines.process;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.random.RandomGenerator;

/** The means of consecutive subgroups of a process, stretched to keep its standard deviation. Shifts are in theirs. */
public final class SubgroupMeans implements ProcessModel {
    private final ProcessModel model;
    private final int size;

    private SubgroupMeans(ProcessModel model, int size) {
        this.model = model;
        this.size = size;
    }

    /** Returns the process of the samples that a request with an estimation charts. */
    public static Spec<ProcessModel> of(ArlRequest request) {
        int size = request.estimation().orElseThrow().subgroupSize();
        return ChartType.of(request.chartSpec()).measure().isPresent()
                ? Subgroups.of(request.baseProcessSpec(), size)
                : of(request.baseProcessSpec(), size);
    }

    /** Returns the means of {@code size} observations. Those of a normal process are that process again. */
    public static Spec<ProcessModel> of(Spec<ProcessModel> process, int size) {
        if (size == 1) {
            return process;
        }
        ProcessModel model = process.create();
        if (model.isCount()) {
            throw ShiftwatchException.badInput(
                    "Counts have no subgroups. Give the mean of a whole sample's count, and a subgroup size of 1.");
        }
        return Gaussian.describes(model)
                ? process
                : DerivedSpecs.named(process.id() + "-means", "Means of subgroups.", new SubgroupMeans(model, size));
    }

    /**
     * Returns the process whose single values act on a chart as subgroups of {@code size} do in a monitor. Where it
     * can, that is a member of the same family, which the exact engines solve.
     *
     * @param inDataUnits whether the chart has a parameter in the data's units, and so must see the true means
     */
    public static Spec<ProcessModel> charted(Spec<ProcessModel> process, int size, boolean inDataUnits) {
        if (size == 1) {
            return process;
        }
        ProcessModel model = process.create();
        InControl one = model.inControl();
        if (model.isCount() && SampleKind.countsOf(process) instanceof SampleKind.Counts counts) {
            Spec<ProcessModel> total = counts.total(process, size);
            return inDataUnits ? Rates.of(total, size) : total;
        }
        Spec<ProcessModel> means = Gamma.meansOf(process, size).orElseGet(() -> of(process, size));
        return inDataUnits ? Rescaled.of(means, InControl.of(one.mean(), one.sd() / Math.sqrt(size))) : means;
    }

    @Override
    public InControl inControl() {
        return model.inControl();
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        Sampler sampler = model.sampler(random);
        double[] subgroup = new double[size];
        double mean = model.inControl().mean();
        double root = Math.sqrt(size);
        return new Sampler() {
            @Override
            public void fill(double[] values, int from, int to, double shift) {
                for (int i = from; i < to; i++) {
                    sampler.fill(subgroup, 0, size, shift / root);
                    double sum = 0;
                    for (double value : subgroup) {
                        sum += value - mean;
                    }
                    values[i] = mean + sum / root;
                }
            }

            @Override
            public void restart() {
                sampler.restart();
            }
        };
    }
}
