package io.shiftwatch.app.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class IsoDatesTest {
    /** A space in front sends a label the long way round. */
    @Test
    void theShortCutReadsAsThePatternsDo() {
        Random random = new Random(1);
        int dates = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder label =
                    new StringBuilder("2026-11-21T13:45:59.123456789".substring(0, 8 + random.nextInt(22)));
            label.setCharAt(random.nextInt(label.length()), "0123456789 -:Z".charAt(random.nextInt(14)));
            label.append(random.nextBoolean() ? "Z" : "");
            double key = Dates.key(label.toString(), Dates.Reading.DMY);
            assertThat(Double.valueOf(key))
                    .as(label.toString())
                    .isEqualTo(Double.valueOf(Dates.key(" " + label, Dates.Reading.DMY)));
            dates += Double.isNaN(key) ? 0 : 1;
        }
        assertThat(dates).isGreaterThan(500);
    }
}
