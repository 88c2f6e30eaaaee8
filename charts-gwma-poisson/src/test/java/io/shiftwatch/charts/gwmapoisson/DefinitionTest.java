package io.shiftwatch.charts.gwmapoisson;

import static io.shiftwatch.charts.gwmapoisson.Definitions.counts;
import static io.shiftwatch.charts.gwmapoisson.Definitions.geometricWeights;
import static io.shiftwatch.charts.gwmapoisson.Definitions.gwmaWeights;
import static io.shiftwatch.charts.gwmapoisson.Definitions.streams;
import static io.shiftwatch.charts.gwmapoisson.Definitions.sumOfSquares;
import static io.shiftwatch.charts.gwmapoisson.Definitions.weighted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Limits;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares each chart's streaming code with its plain definition. */
class DefinitionTest {
    private static final int LENGTH = 300;
    private static final double LIMIT = 2.13;

    @ParameterizedTest
    @CsvSource({"0.1, 4", "0.02, 0.3", "1, 2", "0.3, 1e9"})
    void theEwmaFollowsItsDefinition(double lambda, double mean) {
        double[] weights = geometricWeights(lambda, 1 - lambda, 5000);
        for (Limits limits : Limits.values()) {
            assertFollows(PoissonEwma.of(lambda, LIMIT).withLimits(limits), weights, limits, mean, mean);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.7, 4", "0.5, 0.3, 0.3", "0.9, 1, 2", "0.9, 1.3, 1e9", "0.99, 1.5, 1", "0.999, 5, 7"})
    void theGwmaFollowsItsDefinition(double q, double w, double mean) {
        double[] weights = gwmaWeights(q, w, 50_000);
        for (Limits limits : Limits.values()) {
            assertFollows(PoissonGwma.of(q, w, LIMIT).withLimits(limits), weights, limits, mean, mean);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.5", "0.9, 0.1", "0.9, 1", "0.7, 2"})
    void theRecursionFollowsItsDefinition(double q, double w) {
        double[] weights = geometricWeights(1 - q, Math.pow(q, w), 5000);
        assertFollows(
                PoissonGwmaRecursive.of(q, w, LIMIT),
                weights,
                Limits.FIXED,
                2,
                2 * Arrays.stream(weights).sum());
    }

    /** What the weights leave of the centre fades as they do, from a start at the mean. */
    private static void assertFollows(Chart chart, double[] weights, Limits limits, double mean, double centre) {
        double[] squares = Arrays.stream(weights).map(weight -> weight * weight).toArray();
        double endless = sumOfSquares(weights);
        SplittableRandom random = new SplittableRandom(7);
        for (double[] rates : streams(mean, LENGTH, 11)) {
            double[] sizes = random.doubles(LENGTH, 0.2, 5)
                    .map(size -> size > 3 ? 1 : size)
                    .toArray();
            ChartRun run = chart.start(InControl.of(mean, Math.sqrt(mean)));
            for (int t = 0; t < LENGTH; t++) {
                double drift = (centre - mean) * mean / centre * weighted(weights, i -> 1, t);
                double value = mean + drift + weighted(weights, i -> rates[i] - mean, t);
                double variance = limits == Limits.EXACT ? weighted(squares, i -> 1 / sizes[i], t) : endless / sizes[t];
                double width = LIMIT * Math.sqrt(mean * variance);
                Signal expected =
                        value >= centre + width ? Signal.UP : value <= centre - width ? Signal.DOWN : Signal.NONE;
                assertThat(run.update(rates[t], sizes[t])).isEqualTo(expected);
                double error = Math.max(
                        Math.abs(run.statistic() - value),
                        Math.max(
                                Math.abs(run.upperLimit() - centre - width),
                                Math.abs(run.lowerLimit() - centre + width)));
                assertThat(error).isLessThan(1e-9 * Math.sqrt(mean) + 1e-13 * Math.max(mean, value));
            }
        }
    }

    @Test
    void theGwmaWithWOfOneIsTheEwma() {
        InControl inControl = InControl.of(4, 2);
        ChartRun ewma = PoissonEwma.of(1 - 0.9, LIMIT).withLimits(Limits.EXACT).start(inControl);
        ChartRun gwma = PoissonGwma.of(0.9, 1, LIMIT).withLimits(Limits.EXACT).start(inControl);
        ChartRun general = new GwmaChart(0.9, 1, Limits.EXACT, new LimitRule(LIMIT, Sided.TWO)).start(inControl);
        for (double count : counts(4, 3000, 3)) {
            assertThat(ewma.update(count)).isEqualTo(gwma.update(count)).isEqualTo(general.update(count));
            assertThat(ewma.statistic()).isEqualTo(gwma.statistic()).isCloseTo(general.statistic(), within(1e-10));
            assertThat(ewma.upperLimit()).isEqualTo(gwma.upperLimit()).isCloseTo(general.upperLimit(), within(1e-10));
        }
        assertThat(PoissonGwma.of(0.9, 1, LIMIT).structure(inControl)).isPresent();
        assertThat(PoissonGwma.of(0.9, 0.8, LIMIT).structure(inControl)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.2", "0.999, 0.6"})
    void aLongMemoryIsKeptInLittleSpace(double q, double w) {
        int length = 300_000;
        double[] counts = counts(5, length, 5);
        double[] weights = gwmaWeights(q, w, length);
        ChartRun run = PoissonGwma.of(q, w, 3).start(InControl.of(4, 2));
        for (int t = 0; t < length; t++) {
            run.update(counts[t]);
            if (t % 49_999 == 0) {
                assertThat(run.statistic()).isCloseTo(4 + weighted(weights, i -> counts[i] - 4, t), within(1e-11));
            }
        }
        assertThat(run.save().length).isLessThan(1000);
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.99", "0.999, 2.6"})
    void theStatedBoundHoldsOnTheWorstStream(double q, double w) {
        int length = 400;
        double[] weights = gwmaWeights(q, w, length);
        // The chart is linear, so the worst stream's error is the sum of the errors of single spikes.
        double[] worst = new double[length];
        ChartRun run = PoissonGwma.of(q, w, 3).start(InControl.of(1, 1));
        for (int spike = 0; spike < length; spike++) {
            run.reset();
            for (int t = 0; t < length; t++) {
                run.update(t == spike ? 1 + 1e6 : 1);
                worst[t] += Math.abs((run.statistic() - 1) / 1e6 - (t < spike ? 0 : weights[t - spike]));
            }
        }
        assertThat(Arrays.stream(worst, 0, 64).max().orElseThrow()).isLessThan(2e-14);
        assertThat(Arrays.stream(worst).max().orElseThrow())
                .as("q %s, w %s", q, w)
                .isLessThan(w > 1 ? 1e-8 : 1e-11);
    }

    @Test
    @Tag("slow")
    void theStatedBoundHoldsForEveryShape() {
        for (double q : new double[] {1e-6, 0.3, 0.6, 0.75, 0.85, 0.92, 0.96, 0.98, 0.99, 0.997, 0.999}) {
            DoubleStream.concat(
                            DoubleStream.of(0.01, 0.99, 4, 10),
                            IntStream.rangeClosed(1, 32).mapToDouble(i -> i / 10.0))
                    .forEach(w -> theStatedBoundHoldsOnTheWorstStream(q, w));
        }
    }
}
