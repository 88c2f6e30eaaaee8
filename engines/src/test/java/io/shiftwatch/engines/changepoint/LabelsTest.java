package io.shiftwatch.engines.changepoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {
    @Test
    void aLongStreamKeepsItsLabelsWhenPackingEnds() {
        Labels labels = new Labels(3);
        labels.set(0, "first");
        for (int i = 0; i < Labels.MOST_PACKED; i++) {
            labels.set(2, "late");
        }
        assertThat(IntStream.range(0, 3).mapToObj(labels::get)).containsExactly("first", null, "late");
    }

    @ParameterizedTest
    @CsvSource({"64, 255", "70, 255", "20, 256"})
    void itActsAsAnArrayOfStrings(int longest, int lastCharacter) {
        Random random = new Random(longest);
        Labels labels = new Labels(6);
        String[] plain = new String[6];
        for (int step = 0; step < 1000; step++) {
            int place = random.nextInt(6);
            int length = random.nextInt(1 + Math.min(longest, step / 4));
            plain[place] = step % 5 == 0
                    ? null
                    : new String(random.ints(length, 0, lastCharacter + 1).toArray(), 0, length);
            labels.set(place, plain[place]);

            assertThat(IntStream.range(0, 6).mapToObj(labels::get)).containsExactly(plain);
        }
    }
}
