package io.shiftwatch.charts.cusumglr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiegmundEngineTest {
    private static final ArlEngine ENGINE = new SiegmundEngine();

    private static Spec<ProcessModel> process(String id) {
        return ProcessType.of(id, "Never sampled.", List.of(), spec -> new ProcessModel() {
                    @Override
                    public InControl inControl() {
                        return InControl.STANDARD;
                    }

                    @Override
                    public Sampler sampler(RandomGenerator random) {
                        throw new UnsupportedOperationException();
                    }
                })
                .spec();
    }

    private static ArlRequest.Builder request(String parameters) {
        return ArlRequest.builder(Cusum.TYPE.spec(parameters), process("normal"));
    }

    private static RunLength arl(String parameters, double shift) {
        return ENGINE.compute(request(parameters).shift(shift).build(), EngineSettings.DEFAULTS);
    }

    @ParameterizedTest
    @CsvSource({
        "two, 0, 469, 0.5",
        "two, 0.5, 38.0, 0.05",
        "two, -2, 3.89, 0.005",
        "upper, 0, 938, 1",
        "lower, -1, 10.3, 0.05"
    })
    void givesThePublishedValues(String sided, double shift, double expected, double rounding) {
        RunLength result = arl("limit=5,sided=" + sided, shift);
        assertThat(result.arl().value()).isCloseTo(expected, within(rounding));
        assertThat(result.warnings()).singleElement().asString().contains("published");
    }

    @Test
    void isSmoothThroughZeroDrift() {
        for (double drift : new double[] {0, 1e-15, -1e-12, 1e-8, 8e-5, -8e-5, 8.2e-5, -8.2e-5}) {
            double x = 2 * drift * 6.166;
            assertThat(arl("limit=5,sided=upper", 0.5 + drift).arl().value())
                    .isCloseTo(6.166 * 6.166 * (1 - x / 3 + x * x / 12), within(1e-9));
        }
    }

    @Test
    void saysWhereItIsOutOfRange() {
        assertThat(arl("limit=5", 10).warnings()).anyMatch(warning -> warning.contains("below 1"));
        assertThat(arl("limit=5,sided=upper", -1e6).arl().atLeast()).isPresent();
        assertThat(arl("limit=1e300,k=0", 0).arl().atLeast()).isPresent();
    }

    @Test
    void refusesWhatTheFormulaDoesNotCover() {
        assertThat(ENGINE.refusal(request("limit=5").shift(1).build())).isEmpty();
        assertThat(List.of(
                        request("limit=5,head-start=0.5"),
                        request("limit=5").within(10),
                        request("limit=5").chart(Glr.of(3).spec()),
                        ArlRequest.builder(Cusum.of(0.5, 5).spec(), process("t"))))
                .allMatch(request -> ENGINE.refusal(request.build()).isPresent());
    }
}
