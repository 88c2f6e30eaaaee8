package io.shiftwatch.engines.changepoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RiseFinderTest {
    /** The definition: the score of every start, given the first {@code n} samples. */
    private static double[] scores(double[] values, double[] sizes, int n) {
        double[] scores = new double[n];
        double sum = 0;
        double weight = 0;
        for (int k = n - 1; k >= 0; k--) {
            sum += values[k] * sizes[k];
            weight += sizes[k];
            scores[k] = sum / Math.sqrt(weight);
        }
        return scores;
    }

    @Test
    void equalsTheDefinitionAtEverySample() {
        Random random = new Random(1);
        for (int series = 0; series < 200; series++) {
            double[] values = new double[150];
            double[] sizes = new double[150];
            RiseFinder finder = new RiseFinder(Likelihood.NORMAL);
            double shift = random.nextGaussian();
            for (int t = 0; t < values.length; t++) {
                values[t] = random.nextGaussian() + (t > 80 ? shift : 0);
                sizes[t] = series % 2 == 0 ? 1 : 0.2 + 5 * random.nextDouble();
                finder.add(t, "t" + t, values[t], sizes[t]);
                double[] scores = scores(values, sizes, t + 1);
                int best = IntStream.rangeClosed(0, t)
                        .reduce((a, b) -> scores[b] >= scores[a] ? b : a)
                        .orElseThrow();
                assertThat(finder.likeliest().map(change -> change.index() + change.label()))
                        .isEqualTo(scores[best] > 0 ? Optional.of(best + "t" + best) : Optional.empty());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 3, 20})
    void aRampStaysWithinTheCapAndTheBound(double power) {
        int n = 100_000;
        double[] values = new double[n];
        double[] sizes = new double[n];
        Arrays.fill(sizes, 1);
        RiseFinder finder = new RiseFinder(Likelihood.NORMAL);
        for (int t = 0; t < n; t++) {
            values[t] = Math.pow((t % 70_000 + 1.0) / n, power);
            finder.add(t, null, values[t], 1);
            if (t % 4999 == 0) {
                double[] scores = scores(values, sizes, t + 1);
                double found = scores[(int) finder.likeliest().orElseThrow().index()];
                assertThat(found * Math.sqrt(1.05))
                        .isGreaterThanOrEqualTo(Arrays.stream(scores).max().orElseThrow());
            }
        }
        assertThat(finder.capacity()).isEqualTo(RiseFinder.EXACT_BLOCKS);
    }

    @Test
    void aHugePastCostsNoPrecision() {
        RiseFinder finder = new RiseFinder(Likelihood.NORMAL);
        for (int t = 0; t < 1000; t++) {
            finder.add(t, null, -1e15, 1);
        }
        finder.add(1000, "start", 0.001, 1);
        finder.add(1001, "next", 0.002, 1);
        assertThat(finder.likeliest()).contains(new Change(1000, "start", 0.0015));
    }
}
