package io.shiftwatch.engines.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.Sigma;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadTest {
    @Test
    void theConstantsMatchTheirClosedForms() {
        assertThat(Unbiasing.c4(2)).isCloseTo(Math.sqrt(2 / Math.PI), within(1e-14));
        assertThat(Unbiasing.d2(2)).isCloseTo(2 / Math.sqrt(Math.PI), within(1e-14));
        assertThat(Unbiasing.d2(3)).isCloseTo(3 / Math.sqrt(Math.PI), within(1e-14));
        assertThat(Unbiasing.d2(5))
                .isCloseTo(2.5 / Math.sqrt(Math.PI) * (1 + 6 / Math.PI * Math.asin(1 / 3.0)), within(1e-14));
        // Tippett (1925), On the extreme individuals and the range of samples taken from a normal population.
        assertThat(Unbiasing.d2(1000)).isCloseTo(6.48287, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 50, 201, 202, 1_000_000})
    void neighbouringC4sObeyTheGammaRecurrence(int n) {
        assertThat(Unbiasing.c4(n) * Unbiasing.c4(n + 1)).isCloseTo(Math.sqrt((n - 1.0) / n), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pooled", "range", "moving-range", "sd"})
    void eachEstimatorIsUnbiasedAtUnequalSizes(String id) {
        Spread spread = Spread.of(Sigma.parse(id), new int[] {2, 1, 5, 3, 1});
        Random random = new Random(4);
        double[] values = new double[12];
        double sum = 0;
        for (int run = 0; run < 40_000; run++) {
            Arrays.setAll(values, i -> 1e9 + 3 * random.nextGaussian());
            sum += spread.sd(values);
        }
        assertThat(sum / 40_000).isCloseTo(3, within(0.025));
    }
}
