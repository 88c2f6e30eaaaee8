package io.shiftwatch.data.cell;

import static io.shiftwatch.testkit.Trials.pick;
import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.data.option.DateOrder;
import io.shiftwatch.testkit.Trials;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateTextTest {
    /** A space in front sends a label the long way round. */
    @Test
    void theShortCutReadsAsThePatternsDo() {
        double dates = Trials.run(1000, random -> {
            StringBuilder label =
                    new StringBuilder("2026-11-21T13:45:59.123456789".substring(0, 8 + random.nextInt(22)));
            label.setCharAt(random.nextInt(label.length()), "0123456789 -:Z".charAt(random.nextInt(14)));
            label.append(random.nextBoolean() ? "Z" : "");

            double key = DateText.key(label.toString(), DateOrder.DMY);

            assertThat(Double.valueOf(key))
                    .as(label.toString())
                    .isEqualTo(Double.valueOf(DateText.key(" " + label, DateOrder.DMY)));
            return !Double.isNaN(key);
        });

        assertThat(dates).isGreaterThan(1 / 6.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yyyy-MM-dd'T'HH:mm:ssxxx   | DMY
            yyyy-MM-dd HH:mm:ss.SSS    | MDY
            yy/MM/dd HH:mm:ss          | YMD
            d.M.yyyy H:mm:ss           | DMY
            M/d/yy h:mm:ss a           | MDY
            EEE, d MMM yyyy HH:mm:ss Z | MDY
            MMMM d, yyyy 'at' h:mm:ss a | DMY
            """)
    void keysAreAsFarApartAsTheTimes(String pattern, DateOrder reading) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        boolean zoned = pattern.endsWith("x") || pattern.endsWith("Z");
        double epoch = DateText.key("1970-01-01", reading);
        Trials.run(40, random -> {
            long seconds = random.nextLong(3_000_000_000L);
            ZoneOffset zone = ZoneOffset.ofTotalSeconds(zoned ? 1800 * random.nextInt(-24, 25) : 0);
            String label = format.format(Instant.ofEpochSecond(seconds).atOffset(zone));

            assertThat(DateText.key(label, reading) - epoch).as(label).isEqualTo((double) seconds);
            return true;
        });
    }

    @Test
    void anyTextHasAFiniteKeyOrNone() {
        String[] pieces =
                "0|1|12|31|99|2024|999999999|-|/|.|,|:|:30| |T|Z|+01|pm|Mar|déc|Q|W|年|٣|İ|\ud835".split("\\|");
        double dates = Trials.run(1000, random -> {
            String label = Trials.noise(random, 9, pieces);
            double key = DateText.key(label, pick(random, DateOrder.values()));

            assertThat(Double.isInfinite(key)).as(label).isFalse();
            return !Double.isNaN(key);
        });

        assertThat(dates).isBetween(0.05, 0.8);
    }
}
