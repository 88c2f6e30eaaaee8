package io.shiftwatch.engines.changepoint;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackedFinderTest {
    @ParameterizedTest
    @CsvSource({"false, false, 0", "true, true, 0", "false, true, 1"})
    void itAnswersAndSavesAsThePlainFinderDoes(boolean bothWays, boolean uneven, double slope) {
        InControl state = InControl.of(50, 2);
        ChangeSearch plain = ChangeSearch.of(state, Likelihood.NORMAL, bothWays, false);
        ChangeSearch packed = ChangeSearch.of(state, Likelihood.NORMAL, bothWays, true);
        Random random = new Random(1);
        int dated = 0;
        for (long index = 21; index < 1500; index++) {
            String label = uneven && index % 7 == 0
                    ? null
                    : Instant.ofEpochSecond(61 * index).toString();
            double value = random.nextGaussian(50 + slope * (double) index, 2);
            double size = uneven ? 1 + random.nextInt(3) : 1;
            double measured = uneven && random.nextBoolean() ? value + 1 : value;
            for (ChangeSearch search : List.of(plain, packed)) {
                search.add(index, label, value, size, measured);
            }
            if (random.nextInt(40) > 0) {
                continue;
            }
            Signal direction = random.nextBoolean() ? Signal.UP : Signal.DOWN;
            Change change = plain.likeliest(direction).orElse(null);
            assertThat(packed.likeliest(direction).orElse(null)).isEqualTo(change);
            if (change != null) {
                dated++;
                assertThat(packed.range(direction, change, 0.95)).isEqualTo(plain.range(direction, change, 0.95));
            }
            if (random.nextInt(3) == 0) {
                plain.clear(direction);
                packed.clear(direction);
            }
            TapeWriter saved = saved(packed);
            assertThat(saved.allNumbers()).isEqualTo(saved(plain).allNumbers());
            assertThat(saved.allTexts()).isEqualTo(saved(plain).allTexts());
            if (random.nextBoolean()) {
                packed = ChangeSearch.of(state, Likelihood.NORMAL, bothWays, true);
                packed.restore(new TapeReader(saved.allNumbers(), saved.allTexts()), index);
            }
        }
        assertThat(dated).isGreaterThan(10);
    }

    private static TapeWriter saved(ChangeSearch search) {
        TapeWriter out = new TapeWriter();
        search.save(out);
        return out;
    }
}
