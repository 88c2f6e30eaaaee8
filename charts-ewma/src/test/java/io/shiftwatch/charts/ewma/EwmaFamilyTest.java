package io.shiftwatch.charts.ewma;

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
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.Thresholds;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EwmaFamilyTest {
    private static final InControl STATE = InControl.of(10, 2);

    private static double[] stream(Random random, int length) {
        int kind = random.nextInt(4);
        return IntStream.range(0, length)
                .mapToDouble(i -> switch (kind) {
                    case 0 -> 10 + 2 * random.nextGaussian();
                    case 1 -> 4 + 2 * random.nextInt(7);
                    case 2 -> i % 500 == 0 ? 30 : 10;
                    default -> 10 + 2 * random.nextGaussian() / random.nextDouble();
                })
                .toArray();
    }

    private static Stream<Chart> charts() {
        Stream<Chart> undeclared = Arrays.stream(Sided.values())
                .flatMap(sided -> Stream.of(
                        MultiEwma.of(List.of(0.2, 0.4), 2.4).withSided(sided),
                        MultiEwma.of(List.of(0.5, 0.5, 0.7), 2.4)
                                .withSided(sided)
                                .withLimits(Limits.EXACT)));
        return Stream.concat(declaredCharts(), undeclared);
    }

    private static Stream<Chart> declaredCharts() {
        return Arrays.stream(Sided.values())
                .flatMap(sided -> Stream.of(
                        Shewhart.of(3).withSided(sided),
                        ShewhartEwma.of(0.1, 2.8, 3.3).withSided(sided),
                        MultiEwma.of(List.of(0.2), 2.5).withSided(sided).withLimits(Limits.EXACT),
                        Ewma.of(1, 3).withSided(sided),
                        Ewma.of(0.1, 2.5).withSided(sided),
                        Ewma.of(0.7, 2.5).withSided(sided).withLimits(Limits.EXACT),
                        Ewma.of(0.2, 2.5).withSided(sided).withHeadStart(0.5),
                        Ewma.of(0.2, 2.5).withSided(sided).withHeadStart(0.5).withLimits(Limits.EXACT)));
    }

    @Test
    void ewmaIsThePairOfTextbookAverages() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            double lambda = 0.01 + 0.99 * random.nextDouble();
            double head = random.nextBoolean() ? 0 : 0.5;
            boolean exact = random.nextBoolean();
            Sided sided = Sided.values()[trial % 3];
            ChartRun run = Ewma.of(lambda, 2)
                    .withSided(sided)
                    .withHeadStart(head)
                    .withLimits(exact ? Limits.EXACT : Limits.FIXED)
                    .start(STATE);
            double z = 10;
            double variance = 0;
            int t = 0;
            for (double x : stream(random, 100)) {
                int size = 1 + random.nextInt(4);
                z = (1 - lambda) * z + lambda * x;
                variance = Math.pow(1 - lambda, 2) * variance + lambda * lambda * 4 / size;
                double h = 2 * Math.sqrt(exact ? variance : lambda / (2 - lambda) * 4 / size);
                double lead = head * h * Math.pow(1 - lambda, ++t);
                boolean up = sided.watchesUp() && z + lead >= 10 + h;
                boolean down = sided.watchesDown() && z - lead <= 10 - h;
                Signal signal = run.update(x, size);
                assertThat(run.statistic()).isCloseTo(z, within(1e-9));
                assertThat(run.upperLimit())
                        .isCloseTo(sided.watchesUp() ? 10 + h - lead : Double.POSITIVE_INFINITY, within(1e-9));
                if (Math.abs(Math.abs(z - 10) + lead - h) > 1e-9) {
                    assertThat(signal).isEqualTo(up ? Signal.UP : down ? Signal.DOWN : Signal.NONE);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("charts")
    void scanAndRestoreAgreeWithUpdate(Chart chart) {
        Random random = new Random(2);
        for (int trial = 0; trial < 8; trial++) {
            double[] values = stream(random, 1000);
            ChartRun plain = chart.start(STATE);
            ChartRun fast = chart.start(STATE);
            for (int i = 0; i < values.length; ) {
                int to = Math.min(values.length, i + 1 + random.nextInt(90));
                int stop = fast.scan(values, i, to);
                while (i < to && plain.update(values[i]) == Signal.NONE) {
                    i++;
                }
                assertThat(stop).isEqualTo(i);
                assertThat(fast.save()).isEqualTo(plain.save());
                i = Math.min(i + 1, to);
                fast = chart.start(STATE);
                fast.restore(plain.save());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("declaredCharts")
    void structureSignalsWithTheRun(Chart chart) {
        Random random = new Random(3);
        Structure structure = chart.structure(STATE).orElseThrow();
        for (int trial = 0; trial < 20; trial++) {
            ChartRun run = chart.start(STATE);
            double state = structure instanceof Recursion recursion ? recursion.start() : 0;
            for (int t = 1; t <= 20; t++) {
                double x = 10 + 5 * random.nextGaussian();
                boolean signals;
                if (structure instanceof Recursion recursion) {
                    signals = recursion.guard().signals(recursion.guardSlope() * state + x);
                    state = recursion.carry(state) + recursion.gain() * x;
                    signals |= recursion.limitsAt(t).signals(state);
                } else {
                    signals = ((Thresholds) structure).signals(x);
                }
                assertThat(run.update(x) != Signal.NONE).isEqualTo(signals);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("charts")
    void badNumbersLeaveTheState(Chart chart) {
        ChartRun run = chart.start(STATE);
        run.update(11);
        double[] state = run.save();
        double[] poisoned = state.clone();
        poisoned[0] = Double.NaN;
        assertThatThrownBy(() -> run.update(Double.NaN)).isInstanceOf(ShiftwatchException.class);
        assertThatThrownBy(() -> run.update(1, 0)).isInstanceOf(ShiftwatchException.class);
        assertThatThrownBy(() -> run.restore(poisoned)).isInstanceOf(IllegalArgumentException.class);
        assertThat(run.save()).isEqualTo(state);
    }

    @Test
    void shewhartEwmaSignalsWhenEitherPartDoes() {
        Random random = new Random(4);
        for (int trial = 0; trial < 30; trial++) {
            double lambda = 0.01 + 0.99 * random.nextDouble();
            Sided sided = Sided.values()[trial % 3];
            ScoredRun run =
                    (ScoredRun) ShewhartEwma.of(lambda, 2.7, 3).withSided(sided).start(STATE);
            double z = 0;
            for (double x : stream(random, 100)) {
                int size = 1 + random.nextInt(4);
                z = (1 - lambda) * z + lambda * (x - 10) / 2;
                double sample = (x - 10) / 2 * Math.sqrt(size);
                double average = z / Math.sqrt(lambda / (2 - lambda) / size);
                double cause = sided.excursion(sample) >= 3 ? sample : sided.excursion(average) >= 2.7 ? average : 0;
                assertThat(run.update(x, size))
                        .isEqualTo(cause > 0 ? Signal.UP : cause < 0 ? Signal.DOWN : Signal.NONE);
                assertThat(run.score() >= 2.7).isEqualTo(cause != 0);
                assertThat(run.statistic()).isCloseTo(10 + 2 * z, within(1e-9));
                assertThat(run.detail(0)).isCloseTo(sample, within(1e-9));
            }
        }
    }

    @Test
    void limitsFollowUnequalSizes() {
        ChartRun run = Ewma.of(0.2, 3).withLimits(Limits.EXACT).start(InControl.STANDARD);
        run.update(0, 4);
        assertThat(run.upperLimit()).isCloseTo(0.3, within(1e-12));
        run.update(0, 1);
        assertThat(run.upperLimit()).isCloseTo(0.6462, within(5e-5));
        ChartRun shewhart = Shewhart.of(3).start(STATE);
        assertThat(shewhart.update(7, 4)).isEqualTo(Signal.DOWN);
        assertThat(shewhart.lowerLimit()).isEqualTo(7);
    }

    @Test
    void aLargeMeanCostsNoDigits() {
        ScoredRun far = (ScoredRun) Ewma.of(0.01, 3).start(InControl.of(1e9, 0x1p-10));
        ScoredRun near = (ScoredRun) Ewma.of(0.01, 3).start(InControl.STANDARD);
        for (int i = 0; i < 1000; i++) {
            far.update(1e9 + (i % 7 - 3) * 0x1p-10);
            near.update(i % 7 - 3);
        }
        assertThat(far.score()).isEqualTo(near.score());
    }
}
