package io.shiftwatch.engines.process;

import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The process {@code empirical}: independent draws, with replacement, from a baseline's own samples. A subgroup of
 * {@code n} with mean {@code x} enters as {@code (x - mean) sqrt(n)}, so variation between subgroups is kept.
 */
final class EmpiricalFit implements ProcessFit {
    private static final String ID = "empirical";
    private static final String SUMMARY = "Independent draws from the baseline's own samples; for monitor only.";
    private static final int LEAST_SAMPLES = 20;

    static final ProcessType TYPE = ProcessType.of(ID, SUMMARY, List.of(), spec -> {
                throw noBaseline();
            })
            .fittedBy(new EmpiricalFit());

    private static ShiftwatchException noBaseline() {
        return ShiftwatchException.badInput("The empirical process resamples a baseline's data, and there are none"
                + " here. Use monitor on a file with a baseline, or name a shape such as gamma or t.");
    }

    @Override
    public boolean isNeeded(Spec<ProcessModel> spec) {
        return true;
    }

    @Override
    public Spec<ProcessModel> complete(Spec<ProcessModel> spec, BaselineData baseline) {
        double[] values = baseline.values();
        double[] sizes = baseline.sizes();
        if (values.length == 0) {
            throw noBaseline();
        }
        double[] scaled = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .mapToDouble(i -> (values[i] - baseline.mean()) * Math.sqrt(sizes[i]))
                .toArray();
        if (scaled.length < LEAST_SAMPLES) {
            throw ShiftwatchException.badInput("A baseline of " + scaled.length + " samples is too short to resample."
                    + " The empirical process needs " + LEAST_SAMPLES + ", and several hundred to show a tail.");
        }
        // Unequal sizes leave the scaled deviations slightly off centre.
        double centre = Arrays.stream(scaled).average().orElseThrow();
        double sd = Math.sqrt(Arrays.stream(scaled)
                .map(x -> (x - centre) * (x - centre))
                .average()
                .orElseThrow());
        if (!(sd > 2 * Math.ulp(baseline.mean()) && Double.isFinite(sd))) {
            throw ShiftwatchException.badInput(
                    Double.isFinite(sd)
                            ? "The baseline does not vary, so there is nothing to resample. Use a longer baseline."
                            : "The baseline's values are too large to add up. Use a larger unit.");
        }
        ProcessModel model = new Resampled(
                InControl.of(baseline.mean(), sd),
                Arrays.stream(scaled).map(x -> baseline.mean() + (x - centre)).toArray());
        return DerivedSpecs.from(spec, model);
    }

    @Override
    public FittedProcess fit(Spec<ProcessModel> spec, BaselineData baseline) {
        int size = baseline.used();
        return FittedProcess.of(complete(spec, baseline))
                .forWholeSamples()
                .withWarnings(List.of("Resampling " + size + " samples shows no tail beyond their smallest and largest,"
                        + " yet about 1 new sample in " + (size + 1) / 2 + " will lie there. A chart that reacts to"
                        + " single samples, such as shewhart, may never alarm on the resampled data and still do so on"
                        + " yours. Prefer a chart that averages, and a baseline longer than the in-control ARL."));
    }

    private static final class Resampled implements ProcessModel {
        private final InControl inControl;
        private final double[] pool;

        Resampled(InControl inControl, double[] pool) {
            this.inControl = inControl;
            this.pool = pool;
        }

        @Override
        public InControl inControl() {
            return inControl;
        }

        @Override
        public Sampler sampler(RandomGenerator random) {
            return (values, from, to, shift) -> {
                double offset = shift * inControl.sd();
                for (int i = from; i < to; i++) {
                    values[i] = offset + pool[random.nextInt(pool.length)];
                }
            };
        }
    }
}
