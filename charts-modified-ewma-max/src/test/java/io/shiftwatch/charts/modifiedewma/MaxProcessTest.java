package io.shiftwatch.charts.modifiedewma;

import static io.shiftwatch.charts.modifiedewma.Bench.BENCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.Sampler;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MaxProcessTest {
    private static final String MODEL = "theta=0.3/-0.5/0.1,beta=1/3,x=2/-1,mu=4,scale=2,start-noise=1.5,noise=";

    @ParameterizedTest
    @ValueSource(strings = {"exponential", "normal"})
    void followsItsDefinitionAcrossAShiftAndARestart(String noise) {
        Sampler sampler = BENCH.process(MODEL + noise).create().sampler(new Random(1));
        Random twin = new Random(1);
        for (int series = 0; series < 2; series++) {
            double[] values = new double[20];
            sampler.fill(values, 0, 7, 0);
            sampler.fill(values, 7, 20, 0.5);
            double[] e = new double[23];
            Arrays.fill(e, 1.5);
            for (int t = 0; t < 20; t++) {
                double shift = t < 7 ? 0 : 0.5;
                e[t + 3] = 2
                        * (noise.equals("normal") ? shift + twin.nextGaussian() : (1 + shift) * twin.nextExponential());
                assertThat(values[t])
                        .isCloseTo(4 + e[t + 3] - 0.3 * e[t + 2] + 0.5 * e[t + 1] - 0.1 * e[t] + 2 - 3, within(1e-12));
            }
            sampler.restart();
        }
    }

    @Test
    void hasADistributionOnlyWithoutMemory() {
        assertThat(BENCH.process("theta=0/0.1").create().distribution(0)).isEmpty();
        Distribution shifted =
                BENCH.process("theta=0,mu=3,scale=2").create().distribution(0.5).orElseThrow();
        assertThat(shifted.survival(6)).isCloseTo(Math.exp(-1), within(1e-15));
        assertThat(shifted.breakpoints()).containsExactly(3.0);
    }

    @Test
    void refusesUnequalListsAndNoiseWithoutAMean() {
        assertThatThrownBy(() -> BENCH.process("beta=1/2,x=1").create()).hasMessageContaining("one x for each beta");
        for (String engine : List.of("auto", "simulation", "khamrod-explicit")) {
            assertThatThrownBy(() -> BENCH.arl("upper=5", "theta=0.3", -1, engine))
                    .hasMessageContaining("shift above -1");
        }
    }
}
