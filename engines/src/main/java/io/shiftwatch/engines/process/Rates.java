package io.shiftwatch.engines.process;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Spec;
import java.util.random.RandomGenerator;

/**
 * Counts divided by one exposure, for a chart whose bounds are rates. A chart for counts takes them. They are not whole
 * numbers, so they declare no distribution and are simulated.
 */
public final class Rates implements ProcessModel {
    private final ProcessModel counts;
    private final double exposure;

    private Rates(ProcessModel counts, double exposure) {
        this.counts = counts;
        this.exposure = exposure;
    }

    /** Returns the rates of a process whose counts each have this exposure. */
    public static Spec<ProcessModel> of(Spec<ProcessModel> counts, double exposure) {
        return DerivedSpecs.from(counts, new Rates(counts.create(), exposure));
    }

    @Override
    public InControl inControl() {
        InControl whole = counts.inControl();
        return InControl.of(whole.mean() / exposure, whole.sd() / exposure);
    }

    @Override
    public boolean isCount() {
        return true;
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        Sampler sampler = counts.sampler(random);
        return new Sampler() {
            @Override
            public void fill(double[] values, int from, int to, double shift) {
                sampler.fill(values, from, to, shift);
                for (int i = from; i < to; i++) {
                    values[i] /= exposure;
                }
            }

            @Override
            public void restart() {
                sampler.restart();
            }
        };
    }
}
