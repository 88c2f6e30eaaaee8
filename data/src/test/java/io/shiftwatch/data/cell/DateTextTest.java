package io.shiftwatch.data.cell;

import static io.shiftwatch.testkit.Trials.pick;
import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.data.option.DateOrder;
import io.shiftwatch.testkit.Trials;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateTextTest {
    @Test
    void theScannerReadsAsThePatternsDo() {
        String[] labels = {
            "2026-11-21T13:45:59.123456789Z",
            "2015-01-01 08:30",
            "2015-01-01T08:30:00,5-05:30",
            "3/14/15 9:26 p.m. EST",
            "Sat, 1 Aug 2020 07:05:09 +0100",
            "Wednesday, 2nd of juillet 99",
            "2024-03-01 7 5 30",
            "5 of 6 7",
            "2024-W07",
            "2024年3月5日 10:15",
            "12:00 AM CEST 01.02.2003",
            "1 234,5",
            "20240301",
            "17:45:10"
        };
        String[] pieces = "|0|1|7|31|0000000000| |\t|\u00a0|-|+|/|.|,|:|_|T|Z|t|a|m|e|day|Mär|İ|٣|\ud835|\ud835\udc00"
                .split("\\|");
        double dates = Trials.run(6000, random -> {
            StringBuilder label = new StringBuilder(pick(random, labels));
            for (int edits = random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(label.length() + 1);
                label.replace(at, at + random.nextInt(3), pick(random, pieces));
            }
            String text = label.toString();
            DateOrder reading = pick(random, DateOrder.values());
            // The same label but for some digits, which may be its clock's.
            LabelTimes times = new LabelTimes();
            char[] before = text.toCharArray();
            for (int i = 0; i < before.length; i++) {
                before[i] = DateScanner.isDigit(before[i]) && random.nextInt(8) == 0 ? '1' : before[i];
            }
            times.of(new String(before));
            double[] keys = times.of(text);

            assertThat(Double.valueOf(keys[reading.ordinal()]))
                    .as(text)
                    .isEqualTo(Double.valueOf(DatePatterns.key(text, reading)))
                    .isEqualTo(Double.valueOf(DateText.key(text, reading)));
            assertThat(DateScanner.withoutOffset(text)).as(text).isEqualTo(DatePatterns.withoutOffset(text));
            return !Double.isNaN(keys[reading.ordinal()]);
        });

        assertThat(dates).isBetween(0.3, 0.8);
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

    @ParameterizedTest
    @CsvSource({
        "2024-03, 2024-03-01",
        "11/2024, 2024-11-01",
        "2024 Q4, 2024-10-01",
        "2025-W01, 2024-12-30",
        "KW 53 2020, 2020-12-28"
    })
    void aPartOfAYearIsAtItsStartForASeason(String label, LocalDate start) {
        assertThat(DateText.localMillis(label, DateOrder.DMY)).hasValue(start.toEpochDay() * 86_400_000);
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
