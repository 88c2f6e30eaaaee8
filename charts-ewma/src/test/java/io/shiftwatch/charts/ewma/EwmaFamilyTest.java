package io.shiftwatch.charts.ewma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Limits;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import io.shiftwatch.testkit.TestStream;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EwmaFamilyTest {
    private static final InControl STATE = InControl.of(10, 2);

    private static double[] stream(int trial) {
        return TestStream.values()[trial / 3 % TestStream.values().length].values(STATE, 100, trial);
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
            for (double x : stream(trial)) {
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

    @Test
    void shewhartEwmaSignalsWhenEitherPartDoes() {
        Random random = new Random(4);
        for (int trial = 0; trial < 30; trial++) {
            double lambda = 0.01 + 0.99 * random.nextDouble();
            Sided sided = Sided.values()[trial % 3];
            ScoredRun run =
                    (ScoredRun) ShewhartEwma.of(lambda, 2.7, 3).withSided(sided).start(STATE);
            double z = 0;
            for (double x : stream(trial)) {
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
