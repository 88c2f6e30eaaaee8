package io.shiftwatch.engines.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LabelLogTest {
    @Test
    void givesBackEveryLabel() {
        Random random = new Random(1);
        List<String> labels =
                new ArrayList<>(List.of("", "", "a".repeat(255), "a".repeat(510), "a".repeat(254), "\u00ff"));
        for (int i = 0; i < 500; i++) {
            String before = labels.get(labels.size() - 1);
            labels.add(before.substring(0, random.nextInt(before.length() + 1))
                    + List.of("7", "\u00ff", "\u65e5", "\ud83d\ude00", "\0")
                            .get(random.nextInt(5))
                            .repeat(random.nextInt(300)));
        }
        LabelLog log = new LabelLog();
        labels.forEach(log::add);
        assertThat(log.size()).isEqualTo(labels.size());
        assertThat(log.all()).isEqualTo(labels);
    }
}
