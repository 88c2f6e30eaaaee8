package io.shiftwatch.engines.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.StandardPlugin;
import org.junit.jupiter.api.Test;

class ChangeAtTest {
    private static final EngineSettings SETTINGS =
            EngineSettings.builder().runs(20_000).build();
    private static final Spec<ProcessModel> NORMAL = new StandardPlugin()
            .processes().stream()
                    .filter(type -> type.id().equals("normal"))
                    .findFirst()
                    .orElseThrow()
                    .spec();

    private static RunLength simulate(ArlRequest.Builder request) {
        return new SimulationEngine().compute(request.build(), SETTINGS);
    }

    @Test
    void theDelayCountsTheFirstShiftedSampleAsOne() {
        // The clock reads 1, 2, 3, 4 and then, shifted by 3, reads 8, 9, 10.
        RunLength result = simulate(ArlRequest.builder(Fakes.threshold().with("limit", 10), Fakes.clock())
                .shift(3)
                .changeAt(5));
        assertThat(result.arl().value()).isEqualTo(3);
        assertThat(result.changePointMean()).isEmpty();
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void earlierAlarmsAreDiscarded() {
        // Half of all samples alarm, so a run without memory is geometric with mean 2 wherever it is joined.
        Estimate arl = simulate(ArlRequest.builder(Fakes.threshold().with("limit", 1e-9), NORMAL)
                        .changeAt(4))
                .arl();
        assertThat(arl.value()).isCloseTo(2, within(4 * arl.error().orElseThrow()));
    }

    @Test
    void aChangeThatNoRunReachesIsRefused() {
        assertThatThrownBy(() -> simulate(ArlRequest.builder(Fakes.threshold().with("limit", 1), NORMAL)
                        .changeAt(1000)))
                .isInstanceOf(ShiftwatchException.class)
                .hasMessageContaining("Let the change come sooner");
    }

    @Test
    void aHugeShiftIsDatedExactly() {
        RunLength result = simulate(ArlRequest.builder(Fakes.threshold().with("limit", 3), NORMAL)
                .shift(100)
                .changeAt(21)
                .changePoint(true));
        assertThat(result.changePointMean().orElseThrow().value()).isEqualTo(21);
        assertThat(result.changePointSd().orElseThrow().value()).isZero();
    }
}
