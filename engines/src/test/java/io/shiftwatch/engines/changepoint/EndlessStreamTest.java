package io.shiftwatch.engines.changepoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class EndlessStreamTest {
    private static final int SAMPLES = 10_000_000;
    private static final int STEP_LENGTH = 10;

    /** The step is high enough to outweigh the whole ramp. The finder is never cleared, which is its worst case. */
    @ParameterizedTest
    @CsvSource({
        "0, 1, 1, 0, 20, 600",
        "1e9, 1e-3, 1, 0, 20, 600",
        "0, 1, 1, 1e-9, 200, 2000",
        "0, 1, 0, 1e-9, 200, 11000",
        "1e9, 1e-3, 1, -1e-6, 20, 11000"
    })
    void memoryStaysBoundedAndALateStepIsFoundExactly(
            double mean, double sd, double noise, double slope, double step, int mostNumbers) {
        SplittableRandom random = new SplittableRandom(5);
        ChangeFinder finder = new ChangeFinder(InControl.of(mean, sd), Likelihood.NORMAL);
        for (int t = 1; t <= SAMPLES; t++) {
            finder.add(t, null, mean + sd * (noise * random.nextGaussian() + slope * t), 1);
            if (t % 100_000 == 0) {
                TapeWriter kept = new TapeWriter();
                finder.save(kept);
                assertThat(kept.allNumbers().length).isLessThan(mostNumbers);
            }
        }
        double sum = 0;
        for (int t = 1; t <= STEP_LENGTH; t++) {
            double value = mean + sd * (step + random.nextGaussian());
            sum += (value - mean) / sd;
            finder.add(SAMPLES + t, null, value, 1);
        }
        Change change = finder.likeliest(Signal.UP).orElseThrow();
        assertThat(change.index()).isEqualTo(SAMPLES + 1);
        assertThat(change.deviation()).isCloseTo(sum / STEP_LENGTH, within(1e-12));
        // Joined blocks may widen the range, but the recent past must still be told apart.
        assertThat(finder.range(Signal.UP, change, 0.95).last()).isLessThan(SAMPLES + STEP_LENGTH / 2);
    }
}
