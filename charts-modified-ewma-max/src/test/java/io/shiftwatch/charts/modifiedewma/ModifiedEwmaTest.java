package io.shiftwatch.charts.modifiedewma;

import static io.shiftwatch.charts.modifiedewma.Bench.BENCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModifiedEwmaTest {
    private static final InControl DATA = InControl.of(10, 2);

    @Test
    void followsItsDefinitionThroughSavesAndUnequalSizes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double lambda = random.nextDouble(0.01, 1);
            double k = random.nextDouble(-2, 3);
            double z = random.nextGaussian(10, 2);
            double previous = random.nextGaussian(10, 2);
            Sided sided = Sided.values()[trial % 3];
            Chart chart = ModifiedEwma.of(lambda, k, 1.5).withStart(z, previous).withSided(sided);
            ChartRun run = chart.start(DATA);
            double[] fresh = run.save();
            for (int t = 0; t < 50; t++) {
                double y = random.nextGaussian(10, 2);
                int size = random.nextInt(1, 5);
                z = (1 - lambda) * z + lambda * y + k * (y - previous);
                previous = y;
                double width = 1.5 * 2 * Math.sqrt((lambda + 2 * lambda * k + 2 * k * k) / (2 - lambda) / size);
                Signal expected = sided.watchesUp() && z >= 10 + width
                        ? Signal.UP
                        : sided.watchesDown() && z <= 10 - width ? Signal.DOWN : Signal.NONE;
                assertThat(run.update(y, size)).isEqualTo(expected);
                double[] state = run.save();
                run = chart.start(DATA);
                run.restore(state);
                assertThat(run.statistic()).isCloseTo(z, within(1e-10));
                assertThat(sided.watchesUp() ? run.upperLimit() - 10 : 10 - run.lowerLimit())
                        .isCloseTo(width, within(1e-10));
                assertThat(((ScoredRun) run).score() >= 1.5).isEqualTo(expected != Signal.NONE);
            }
            run.reset();
            assertThat(run.save()).isEqualTo(fresh);
        }
    }

    @Test
    void isTheEwmaWhenKIsZero() {
        Random random = new Random(2);
        ChartRun run = ModifiedEwma.of(0.2, 0, 3).start(DATA);
        double z = 10;
        for (int t = 0; t < 100; t++) {
            double y = random.nextGaussian(10, 2);
            z += 0.2 * (y - z);
            run.update(y);
            assertThat(run.statistic()).isCloseTo(z, within(1e-12));
        }
        assertThat(run.upperLimit()).isCloseTo(10 + 3 * 2 * Math.sqrt(0.2 / 1.8), within(1e-12));
    }

    @Test
    void declaresAStructureUnlessTheNewestSampleHasNoWeight() {
        for (double k : new double[] {1, 0, 0.3, -0.05, -2, 0.9}) {
            assertThat(ModifiedEwma.of(0.1, k, 3).structure(DATA)).isPresent();
        }
        assertThat(ModifiedEwma.of(0.1, -0.1, 3).structure(DATA)).isEmpty();
    }

    @Test
    void reachesALimitButMustPassAnUpperOrLower() {
        assertThat(ModifiedEwma.of(1, 0, 3).start(DATA).update(16)).isEqualTo(Signal.UP);
        ChartRun run = ModifiedEwma.between(1, 0, 4, 16).start(DATA);
        assertThat(DoubleStream.of(16, 16.01, 4, 3.99).mapToObj(run::update))
                .containsExactly(Signal.NONE, Signal.UP, Signal.NONE, Signal.DOWN);
        assertThat(BENCH.chart("upper=16").create().start(DATA).update(-1e6)).isEqualTo(Signal.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k=1,limit=2.9                    | noise=normal              | 1
            k=-0.5,limit=2,sided=upper       | noise=normal,mu=5,scale=2 | 0
            k=0.9,limit=2,start=2            | noise=normal              | 0
            k=0,limit=2.5                    | beta=2,x=3                | 0.5
            lambda=0.3,k=0.3,upper=3,lower=0 | scale=1                   | 0.2
            """)
    void exactAndSimulatedRunLengthsAgree(String chart, String process, double shift) {
        Estimate exact = BENCH.arl(chart, process, shift, "markov").arl();
        Estimate simulated = BENCH.arl(chart, process, shift, "simulation").arl();
        double error = 4 * simulated.error().orElseThrow() + exact.error().orElseThrow();
        assertThat(error).isLessThan(0.08 * exact.value());
        assertThat(exact.value()).isCloseTo(simulated.value(), within(error));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            upper=1,lower=2     | lower must be below upper
            upper=1,sided=lower | Leave sided out
            upper=1,limit=3     | sets its limits twice
            """)
    void refusesLimitsThatDoNotGoTogether(String chart, String message) {
        assertThatThrownBy(() -> BENCH.chart(chart).create()).hasMessageContaining(message);
    }
}
