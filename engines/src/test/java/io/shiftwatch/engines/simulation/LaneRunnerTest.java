package io.shiftwatch.engines.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.engines.process.Gaussian;
import io.shiftwatch.engines.process.NormalProcess;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class LaneRunnerTest {
    private final AtomicLong rows = new AtomicLong();

    private RunLength simulate(Fakes.Rule rule, double limit, int runs, int threads) {
        ArlRequest request = ArlRequest.builder(
                        Fakes.chartWithLanes(rule, rows).with("limit", limit), NormalProcess.TYPE.spec())
                .shift(0.5)
                .build();
        return new SimulationEngine()
                .compute(
                        request,
                        EngineSettings.builder().runs(runs).threads(threads).build());
    }

    @Test
    void everyRunIsCountedToTheSampleWhereverItEnds() {
        // The last batch is too small for lanes.
        RunLength result = simulate((previous, sample, deviation) -> sample, 37, 20_100, 1);
        assertThat(rows).hasPositiveValue();
        assertThat(result.arl().value()).isEqualTo(37);
        assertThat(result.sd().orElseThrow().value()).isZero();
    }

    /** Leaving out the runs that are in hand at a batch's end would cost 5%, which is over 20 standard errors. */
    @Test
    void geometricRunsHaveTheirMean() {
        Estimate arl = simulate((previous, sample, deviation) -> deviation, 2.5, 200_000, 2)
                .arl();
        assertThat(rows).hasPositiveValue();
        assertThat(arl.value())
                .isCloseTo(
                        1 / new Gaussian(0, 1).survival(2),
                        within(4 * arl.error().orElseThrow()));
    }

    @Test
    void theThreadsMakeNoDifference() {
        Fakes.Rule rule = (previous, sample, deviation) -> deviation;
        assertThat(simulate(rule, 2.5, 20_000, 3).arl().value())
                .isEqualTo(simulate(rule, 2.5, 20_000, 1).arl().value());
    }
}
