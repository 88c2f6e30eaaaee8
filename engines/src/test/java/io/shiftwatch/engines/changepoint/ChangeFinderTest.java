package io.shiftwatch.engines.changepoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.process.Processes;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangeFinderTest {
    /** The definition: the Poisson log-likelihood ratio of a step at {@code k}, or 0 if it is not in that direction. */
    private static double logRatio(double[] counts, int k, int end, double mean, Signal direction) {
        double total = Arrays.stream(counts, k, end).sum();
        double expected = mean * (end - k);
        if ((total > expected) != (direction == Signal.UP)) {
            return 0;
        }
        return (total == 0 ? 0 : total * Math.log(total / expected)) - total + expected;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3137, 3.2857, 900.123})
    void forCountsItMaximisesThePoissonLikelihood(double mean) {
        ProcessModel process = Processes.spec("poisson:mean=" + mean).create();
        Sampler sampler = process.sampler(new SplittableRandom(3));
        for (int series = 0; series < 30; series++) {
            double[] counts = new double[60];
            sampler.fill(counts, 0, 30, 0);
            sampler.fill(counts, 30, 60, series % 2 == 0 ? 1 : -0.5);
            ChangeFinder finder = new ChangeFinder(
                    process.inControl(), Likelihoods.poisson(process.inControl().mean()));
            for (int t = 0; t < counts.length; t++) {
                finder.add(t, null, counts[t], 1);
                int end = t + 1;
                for (Signal direction : List.of(Signal.UP, Signal.DOWN)) {
                    double best = IntStream.range(0, end)
                            .mapToDouble(k -> logRatio(counts, k, end, mean, direction))
                            .max()
                            .orElseThrow();
                    double found = finder.likeliest(direction)
                            .map(change -> logRatio(counts, (int) change.index(), end, mean, direction))
                            .orElse(0.0);
                    assertThat(found).isCloseTo(best, within(1e-9));
                }
            }
        }
    }
}
