package io.shiftwatch.engines.tape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PackedLogTest {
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
                            .repeat(random.nextInt(300))
                    + before.substring(random.nextInt(before.length() + 1)));
        }
        labels.add(3, null);
        PackedLog log = new PackedLog();
        labels.forEach(log::text);

        PackedLog.Reader in = log.read();
        labels.forEach(label -> assertThat(in.text()).isEqualTo(label));
        assertThat(in.hasMore()).isFalse();
    }

    @Test
    void givesBackEveryBitOfANumber() {
        Random random = new Random(1);
        double[] edges = {0, -0.0, 31, 32, -1, 0.5, Integer.MAX_VALUE, 0x1p31, Double.MIN_VALUE, 1e-100, Double.NaN};
        double[] numbers = new double[3000];
        Arrays.setAll(
                numbers,
                i -> random.nextBoolean()
                        ? edges[random.nextInt(edges.length)]
                        : Double.longBitsToDouble(random.nextLong()));
        PackedLog log = new PackedLog();
        Arrays.stream(numbers).forEach(log::number);

        PackedLog.Reader in = log.read();
        assertThat(Arrays.stream(numbers)
                        .map(unused -> in.number())
                        .mapToLong(Double::doubleToLongBits)
                        .toArray())
                .isEqualTo(Arrays.stream(numbers)
                        .mapToLong(Double::doubleToLongBits)
                        .toArray());
    }
}
