package io.shiftwatch.charts.ewma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Limits;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultiEwmaTest {
    private static final InControl STATE = InControl.of(10, 2);

    /** The weight of the sample j steps back: the convolution of each stage's geometric weights. */
    private static double[] impulseResponse(List<Double> lambdas, int length) {
        double[] response = new double[length];
        response[0] = 1;
        for (double lambda : lambdas) {
            double[] next = new double[length];
            for (int from = 0; from < length; from++) {
                double weight = lambda * response[from];
                for (int j = from; j < length; j++, weight *= 1 - lambda) {
                    next[j] += weight;
                }
            }
            response = next;
        }
        return response;
    }

    @Test
    void matchesTheWeightedSumAndItsVariance() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            List<Double> lambdas = random.doubles(1 + trial % 5, 0.15, 1.1)
                    .map(w -> Math.min(w, 1))
                    .boxed()
                    .toList();
            boolean exact = trial % 2 == 0;
            Sided sided = Sided.values()[trial % 3];
            ChartRun run = MultiEwma.of(lambdas, 2)
                    .withSided(sided)
                    .withLimits(exact ? Limits.EXACT : Limits.FIXED)
                    .start(STATE);
            double[] h = impulseResponse(lambdas, 250);
            double limiting = Arrays.stream(h).map(w -> w * w).sum();
            double[] x = new double[200];
            double[] n = new double[x.length];
            for (int t = 0; t < x.length; t++) {
                x[t] = 2 * random.nextGaussian();
                // The steady stretch lets the limits settle before the sizes vary again.
                n[t] = t > 20 && t < 180 ? 1 : 1 + random.nextInt(4);
                double z = 0;
                double variance = 0;
                for (int j = 0; j <= t; j++) {
                    z += h[j] * x[t - j];
                    variance += h[j] * h[j] / n[t - j];
                }
                double width = 2 * 2 * Math.sqrt(exact ? variance : limiting / n[t]);
                Signal expected = sided.excursion(z) < width ? Signal.NONE : z > 0 ? Signal.UP : Signal.DOWN;
                assertThat(run.update(10 + x[t], n[t])).isEqualTo(expected);
                assertThat(run.statistic()).isCloseTo(10 + z, within(1e-12));
                assertThat(sided.watchesUp() ? run.upperLimit() - 10 : 10 - run.lowerLimit())
                        .isCloseTo(width, within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 1, 0.0526315789", "0.1, 2, 0.0263886864", "0.1, 3, 0.0197734420", "0.1, 4, 0.0164747808",
        "0.3, 1, 0.1764705882", "0.3, 2, 0.0909831060", "0.3, 3, 0.0676145556", "0.3, 4, 0.0562112433"
    })
    void limitingVariances(double lambda, int stages, double variance) {
        assertThat(MultiEwma.of(Collections.nCopies(stages, lambda), 3).limitingVariance())
                .isCloseTo(variance, within(5e-11));
    }

    @ParameterizedTest
    @CsvSource({
        "lambdas=0.2, 0.2",
        "lambdas=1/0.2/1, 0.2",
        "lambdas=1, 1",
        "'lambdas=0.2/0.4,match=product', 0.08",
        "'lambdas=0.3/0.3,match=variance', 0.1667910447"
    })
    void oneStageOrAMatchIsTheEwma(String parameters, double lambda) {
        Chart chart = MultiEwma.TYPE.spec(parameters + ",limit=2,limits=exact").create();
        assertThat(chart.structure(STATE)).isPresent();
        ChartRun run = chart.start(STATE);
        ChartRun ewma = Ewma.of(lambda, 2).withLimits(Limits.EXACT).start(STATE);
        Random random = new Random(2);
        for (int t = 0; t < 100; t++) {
            double x = 10 + 3 * random.nextGaussian();
            assertThat(run.update(x)).isEqualTo(ewma.update(x));
            assertThat(run.statistic()).isCloseTo(ewma.statistic(), within(1e-7));
            assertThat(run.upperLimit()).isCloseTo(ewma.upperLimit(), within(1e-7));
        }
    }

    @Test
    void manyStagesWorkUntilTheirProductUnderflows() {
        MultiEwma chart = MultiEwma.of(Collections.nCopies(400, 0.1), 3);
        // So many stages make the response a normal curve of variance k (1 - lambda) / lambda^2.
        assertThat(chart.limitingVariance()).isCloseTo(1 / Math.sqrt(4 * Math.PI * 400 * 90), withinPercentage(0.5));
        assertThatThrownBy(() -> chart.withLimits(Limits.EXACT))
                .isInstanceOf(ShiftwatchException.class)
                .hasMessageContaining("fewer stages");
    }
}
