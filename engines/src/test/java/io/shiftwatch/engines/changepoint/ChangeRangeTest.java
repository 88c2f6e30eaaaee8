package io.shiftwatch.engines.changepoint;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Signal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangeRangeTest {
    private static final double MEAN = 2.3137;

    /** The definition: the log-likelihood ratio of a step at each sample from {@code since} to {@code now}. */
    private static double[] logRatios(double[] values, double[] sizes, int since, int now, int sign, boolean counts) {
        double[] ratios = new double[now + 1];
        double total = 0;
        double expected = 0;
        for (int k = now; k >= since; k--) {
            total += values[k] * sizes[k];
            expected += MEAN * sizes[k];
            if (sign * (total - expected) > 0) {
                ratios[k] = counts
                        ? (total == 0 ? 0 : total * Math.log(total / expected)) - total + expected
                        : Math.pow(total - expected, 2) / (2 * expected);
            }
        }
        return ratios;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itIsTheDefinitionUntilSamplesAreJoinedAndNeverNarrowerAfter(boolean counts) {
        SplittableRandom random = new SplittableRandom(11);
        InControl inControl = InControl.of(MEAN, Math.sqrt(MEAN));
        int informative = 0;
        for (int series = 0; series < 40; series++) {
            int length = series % 2 == 0 ? History.BLOCKS : 600;
            double[] values = new double[length];
            double[] sizes = new double[length];
            ChangeFinder finder = new ChangeFinder(inControl, counts ? Likelihoods.poisson(MEAN) : Likelihood.NORMAL);
            int[] since = new int[2];
            for (int t = 0; t < length; t++) {
                double mean = MEAN * (t < length * 0.7 ? 1 : series % 4 < 2 ? 1.8 : 0.2);
                sizes[t] = series % 3 == 0 ? 1 + random.nextInt(4) : 1;
                int count = 0;
                for (double time = random.nextExponential(); time < mean * sizes[t]; time += random.nextExponential()) {
                    count++;
                }
                values[t] = count / sizes[t];
                finder.add(t, "t" + t, values[t], sizes[t]);
                int side = random.nextInt(2);
                Signal direction = side == 0 ? Signal.UP : Signal.DOWN;
                double[] ratios = logRatios(values, sizes, since[side], t, 1 - 2 * side, counts);
                double least = Arrays.stream(ratios).max().orElseThrow() + Math.log(1 - Math.sqrt(0.9));
                int[] set = IntStream.rangeClosed(since[side], t)
                        .filter(k -> ratios[k] >= least)
                        .toArray();
                Change estimate = finder.likeliest(direction).orElse(new Change(t, "t" + t, 0));
                ChangeRange range = finder.range(direction, estimate, 0.9);
                long first = set[0];
                long last = set[set.length - 1];
                boolean exact = t < History.BLOCKS;
                assertThat(range.first()).isBetween(exact ? first : since[side], first);
                assertThat(range.last()).isBetween(last, exact ? last : t);
                assertThat(range.firstLabel() + range.lastLabel()).isEqualTo("t" + range.first() + "t" + range.last());
                informative += !exact && range.first() > since[side] && range.last() < t ? 1 : 0;
                if (random.nextInt(150) == 0) {
                    finder.clear(direction);
                    since[side] = t + 1;
                }
            }
        }
        assertThat(informative).isGreaterThan(1000);
    }

    @Test
    void aSharpStepIsDatedExactlyAfterAMillionSamples() {
        ChangeFinder finder = new ChangeFinder(InControl.STANDARD, Likelihood.NORMAL);
        for (int t = 1; t <= 1_000_002; t++) {
            finder.add(t, null, t > 1_000_000 ? 8 : t % 2 - 0.5, 1);
        }
        assertThat(finder.range(Signal.UP, finder.likeliest(Signal.UP).orElseThrow(), 0.95))
                .isEqualTo(new ChangeRange(1_000_001, null, 1_000_001, null));
    }
}
