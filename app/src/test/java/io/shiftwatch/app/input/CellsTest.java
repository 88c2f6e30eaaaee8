package io.shiftwatch.app.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.Numbers;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CellsTest {
    @Test
    void theQuickReadingEqualsTheGeneralOne() {
        Random random = new Random(3);
        String alphabet = "012345678901234567890123456789..-e";
        for (int i = 0; i < 20_000; i++) {
            String cell = random.ints(random.nextInt(19), 0, alphabet.length())
                    .mapToObj(at -> alphabet.substring(at, at + 1))
                    .collect(Collectors.joining());
            assertThat(Double.doubleToLongBits(Cells.number(cell, '.')))
                    .as(cell)
                    .isEqualTo(Double.doubleToLongBits(Numbers.parse(cell.strip())));
        }
    }
}
