package io.shiftwatch.engines.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RescaledTest {
    @Test
    void anExponentialMovedToMeanAndSdFiveIsTheExponentialWithMeanFive() {
        ProcessModel process =
                Rescaled.of(Processes.spec("exponential"), InControl.of(5, 5)).create();
        Distribution law = process.distribution(0).orElseThrow();
        assertThat(new double[] {law.mean(), law.sd(), law.survival(10), law.cdf(10), law.density(10)})
                .containsExactly(new double[] {5, 5, Math.exp(-2), 1 - Math.exp(-2), Math.exp(-2) / 5}, within(1e-15));
        assertThat(law.breakpoints()).containsExactly(0.0);
        double[] values = new double[10_000];
        process.sampler(new SplittableRandom(1)).fill(values, 0, values.length, 1);
        assertThat(Arrays.stream(values).average().orElseThrow()).isCloseTo(10, within(0.2));
    }
}
