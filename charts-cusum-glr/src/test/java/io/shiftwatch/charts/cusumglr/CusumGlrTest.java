package io.shiftwatch.charts.cusumglr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CusumGlrTest {
    private static final InControl STATE = InControl.of(10, 2);

    private static double[] stream(Random random, int kind, int length) {
        return IntStream.range(0, length)
                .mapToDouble(i -> 10
                        + 2
                                * switch (kind % 5) {
                                    case 0 -> random.nextGaussian();
                                    case 1 -> random.nextInt(5) - 2;
                                    case 2 -> i % 50 == 0 ? 4 : 0;
                                    case 3 -> (i - 40) * 0.01;
                                    default -> random.nextGaussian() / random.nextDouble();
                                })
                .toArray();
    }

    private static Stream<Chart> charts() {
        return Arrays.stream(Sided.values())
                .flatMap(sided -> Stream.of(
                        Cusum.of(0.5, 4).withSided(sided),
                        Cusum.of(0, 4).withSided(sided).withHeadStart(0.5),
                        Glr.of(3).withSided(sided),
                        Glr.of(2).withSided(sided).withWindow(1),
                        Glr.of(3).withSided(sided).withWindow(13)));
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
            double[] values = stream(random, trial, length);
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
                assertThat(run.statistic() / plain).isBetween(t < Hull.MOST_EDGES ? 1 - 1e-12 : 0.98, 1 + 1e-12);
                assertThat(run.save().length).isLessThan(2 * Hull.MOST_EDGES);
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
            for (double x : stream(random, trial, 100)) {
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

    @ParameterizedTest
    @MethodSource("charts")
    void scanAndRestoreAgreeWithUpdate(Chart chart) {
        Random random = new Random(3);
        for (int trial = 0; trial < 5; trial++) {
            double[] values = stream(random, trial, 400);
            ChartRun plain = chart.start(STATE);
            ChartRun fast = chart.start(STATE);
            for (int i = 0; i < values.length; ) {
                int to = Math.min(values.length, i + 1 + random.nextInt(40));
                int stop = fast.scan(values, i, to);
                while (i < to && plain.update(values[i]) == Signal.NONE) {
                    i++;
                }
                assertThat(stop).isEqualTo(i);
                assertThat(fast.save()).isEqualTo(plain.save());
                assertThat(fast.statistic()).isEqualTo(plain.statistic());
                i = Math.min(i + 1, to);
                fast = chart.start(STATE);
                fast.restore(plain.save());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("charts")
    void badNumbersLeaveTheState(Chart chart) {
        ChartRun run = chart.start(STATE);
        run.update(14);
        double[] state = run.save();
        double[] poisoned = state.clone();
        poisoned[state.length - 1] = Double.NaN;
        assertThatThrownBy(() -> run.update(Double.NaN)).isInstanceOf(ShiftwatchException.class);
        assertThatThrownBy(() -> run.restore(poisoned)).isInstanceOf(IllegalArgumentException.class);
        assertThat(run.save()).isEqualTo(state);
    }
}
