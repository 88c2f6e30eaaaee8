package io.shiftwatch.charts.cusumglr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import io.shiftwatch.testkit.TestStream;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CusumGlrTest {
    private static final InControl STATE = InControl.of(10, 2);

    private static double[] stream(int trial, int length) {
        return TestStream.values()[(trial + trial / 9) % TestStream.values().length].values(STATE, length, trial);
    }

    /** The GLR's score by its definition, after the sample at {@code last}. */
    private static double plainGlr(double[] values, double[] sizes, int last, int window, Sided sided) {
        double best = 0;
        double sum = 0;
        double weight = 0;
        for (int i = last; i >= 0 && i > last - window; i--) {
            sum += sizes[i] * (values[i] - 10) / 2;
            weight += sizes[i];
            best = Math.max(best, sided.excursion(sum) / Math.sqrt(weight));
        }
        return best;
    }

    @ParameterizedTest
    @CsvSource({"0, 200", "1, 50", "2, 50", "17, 200", "1030, 1200"})
    void glrMatchesItsDefinition(int window, int length) {
        Random random = new Random(1);
        for (int trial = 0; trial < 15; trial++) {
            Sided sided = Sided.values()[trial % 3];
            Glr chart = Glr.of(Math.PI).withSided(sided);
            ScoredRun run = (ScoredRun) (window == 0 ? chart : chart.withWindow(window)).start(STATE);
            double[] values = stream(trial, length);
            double[] sizes =
                    random.ints(length, 1, 2 + 3 * (trial % 2)).asDoubleStream().toArray();
            for (int t = 0; t < length; t++) {
                double plain = plainGlr(values, sizes, t, window == 0 ? length : window, sided);
                assertThat(run.update(values[t], sizes[t]) != Signal.NONE).isEqualTo(plain >= Math.PI);
                assertThat(run.score()).isCloseTo(plain, within(1e-10 * (1 + plain)));
            }
        }
    }

    @Test
    void onARampMemoryIsBoundedAndTheStatisticWithinTwoPercent() {
        double[] values =
                IntStream.range(0, 20_000).mapToDouble(i -> 10 + 1e-8 * (i + 1)).toArray();
        double[] sizes = Arrays.stream(values).map(x -> 1).toArray();
        ChartRun run = Glr.of(3).start(STATE);
        for (int t = 0; t < values.length; t++) {
            run.update(values[t]);
            if (t % 199 == 0) {
                double plain = plainGlr(values, sizes, t, values.length, Sided.TWO);
                assertThat(run.statistic() / plain)
                        .isBetween(t < PartialSumHull.MOST_EDGES ? 1 - 1e-12 : 0.98, 1 + 1e-12);
                assertThat(run.save().length).isLessThan(2 * PartialSumHull.MOST_EDGES);
            }
        }
    }

    @Test
    void cusumMatchesItsDefinition() {
        Random random = new Random(2);
        for (int trial = 0; trial < 30; trial++) {
            Sided sided = Sided.values()[trial % 3];
            ChartRun run = Cusum.of(0.5, Math.PI)
                    .withHeadStart(trial % 2 * 0.5)
                    .withSided(sided)
                    .start(STATE);
            double upper = trial % 2 * 0.5 * Math.PI;
            double lower = upper;
            for (double x : stream(trial, 100)) {
                int size = 1 + random.nextInt(4);
                double z = (x - 10) / (2 / Math.sqrt(size));
                upper = sided.watchesUp() ? Math.max(0, upper + z - 0.5) : 0;
                lower = sided.watchesDown() ? Math.max(0, lower - z - 0.5) : 0;
                assertThat(run.update(x, size) != Signal.NONE).isEqualTo(Math.max(upper, lower) >= Math.PI);
                assertThat(run.detail(0)).isCloseTo(upper, within(1e-9));
                assertThat(run.detail(1)).isCloseTo(lower, within(1e-9));
            }
        }
    }

    @Test
    void aFallAfterARiseIsReportedWhileTheUpperSumDrains() {
        ChartRun run = Cusum.of(0.5, 4).start(InControl.STANDARD);
        assertThat(DoubleStream.of(50, -3, -3, 3).mapToObj(run::update))
                .containsExactly(Signal.UP, Signal.UP, Signal.DOWN, Signal.UP);
        run.reset();
        assertThat(run.update(-4.5)).isEqualTo(Signal.DOWN);
        assertThat(run.statistic()).isEqualTo(-4);
    }
}
