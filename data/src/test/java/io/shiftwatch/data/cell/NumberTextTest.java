package io.shiftwatch.data.cell;

import static io.shiftwatch.testkit.Trials.pick;
import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.testkit.Trials;
import java.math.BigDecimal;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class NumberTextTest {
    @Test
    void theQuickReadingEqualsTheGeneralOne() {
        String[] alphabet = "012345678901234567890123456789..-e".split("");
        double numbers = Trials.run(3000, random -> {
            String cell = Trials.noise(random, 18, alphabet);

            assertThat(Double.doubleToLongBits(NumberText.number(cell, '.')))
                    .as(cell)
                    .isEqualTo(Double.doubleToLongBits(Numbers.parse(cell)));
            return NumberText.isNumber(cell);
        });

        assertThat(numbers).isBetween(0.2, 0.8);
    }

    @Test
    void aNumberReadsBackAsAnyCountryWritesIt() {
        Trials.run(300, random -> {
            BigDecimal number = BigDecimal.valueOf(random.nextLong() >> random.nextInt(63), random.nextInt(8));
            String plain = String.format(Locale.ROOT, "%,." + number.scale() + "f", number);
            char mark = pick(random, '.', ',');
            String cell = plain.replace(",", "_")
                    .replace('.', mark)
                    .replace("_", pick(random, "", mark == '.' ? "," : ".", " ", "\u00a0", "\u202f", "'", "’"))
                    .replace("-", pick(random, "-", "−"));

            assertThat(NumberText.number(pick(random, "", " ") + cell, mark))
                    .as(cell)
                    .isEqualTo(Double.parseDouble(number.toString()));
            return true;
        });
    }

    @Test
    void anyTextIsTheNumberThatItSpellsOrNone() {
        double numbers = Trials.run(1000, random -> {
            String cell =
                    Trials.noise(random, 6, "1", "20", "345", "000", ".", ",", " ", "'", "-", "+", "e", "٣", "x", "\0");
            for (char mark : new char[] {'.', ','}) {
                double value = NumberText.number(cell, mark);
                // Whatever is taken for a number is that which its digits, sign, mark and exponent spell.
                String bare =
                        cell.replaceAll(mark == '.' ? "[, ']" : "[. ']", "").replace(mark, '.');
                if (!Double.isNaN(value)) {
                    assertThat(value).as(cell).isEqualTo(Double.parseDouble(bare));
                }
            }
            return NumberText.isNumber(cell);
        });

        assertThat(numbers).isBetween(0.05, 0.8);
    }
}
