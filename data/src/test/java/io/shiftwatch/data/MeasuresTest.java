package io.shiftwatch.data;

import static io.shiftwatch.data.Reading.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.api.ShiftwatchException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values that are more than a bare number, and codes that stand in for one. */
class MeasuresTest {
    /** Puts the cells under a header, each beside a date. */
    private static String dated(String cells) {
        String[] each = cells.split("~");
        return IntStream.range(0, each.length)
                .mapToObj(i -> LocalDate.of(2026, 1, 1).plusDays(i) + "\t" + each[i] + "~")
                .collect(Collectors.joining("", "When\tx~", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    21.5 °C~-3°C~−0.5 °C            | 21.5 -3 -0.5         |
    10,1 %~9 %~0                    | 0.101 0.09 0         |
    $1,200.50~-$3~($4.25)~$(5)~$-6  | 1200.5 -3 -4.25 -5 -6 |
    1.234,50 €~7,00- €~8 €          | 1234.5 -7 8          |
    CHF 1'200.50~CHF 3              | 1200.5 3             |
    $1.2M~$950K                     | 1200000 950000       |
    1.5~2.25-~(3)                   | 1.5 -2.25 -3         |
    5 m3/h~6.5 m3/h                 | 5 6.5                |
    １２.５~－３                      | 12.5 -3              |
            $1,050~$ -~$2,100               | 1050 0 2100          |
            1 item~2 items                    | 1 2                  |
    10.1 m~10.2 m~990 cm            | 10.1 10.2 9.9        | '990 cm' was read as 9.9 m
    900 MiB~1.5 GiB~800 MiB         | 900 1536 800         | 1536 MiB
    950~1.2 K~980                   | 950 1200 980         | '1.2 K' was read as 1200
    5 kg~6~7 kg                     | 5 6 7                | '6' has no unit
    45 min~50 min                   | 45 50                | in minutes
    950 ms~1.2 s~900 ms             | 0.95 1.2 0.9         | in seconds
    1:15~0:59                       | 75 59                | hours and minutes
    0:45:00~59:30.5~26:00:01        | 2700 3570.5 93601    | in seconds
    1h 30m~45m~PT2M3S~1 day, 0:00:01 | 5400 2700 123 86401 | in seconds
    5~.~6                           | 5 6                  | 1 gap
    """)
    void aMeasureIsItsNumber(String cells, String values, String notice) {
        Reading reading = read(dated(cells), "");
        assertThat(reading.values()).isEqualTo(values);
        assertThat(reading.samples().get(0)).startsWith("2026-01-01=");
        if (notice == null) {
            assertThat(reading.notices()).isEmpty();
        } else {
            assertThat(reading.notices()).contains(notice);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5~6~1O",
                "5 kg~6 kg~7 lb",
                "$5~$6~€7",
                "5%~6%~7",
                "1:15~1:20~7",
                "5~6~7%",
                "5~6~(7",
                "5~6~-7-",
                "5~6~7 Jan",
                "1:15~1:20~1:75"
            })
    void whatDoesNotFitItsColumnIsRefused(String cells) {
        assertThatThrownBy(() -> read(dated(cells), "")).hasMessageContaining("row 4, column 'x'");
    }

    @Test
    void measuresAreFoundBesideWordsAndBelowATitleButGiveWayToBareNumbers() {
        assertThat(read("Scrap by line~Target,5%~~line,scrap,by~A,1.5%,Al~B,2.5%,Bo~C,3.5%,Cy", "")
                        .text())
                .isEqualTo("A=0.015 B=0.025 C=0.035");
        assertThat(read("cost,when~$10.10,2026-01-01~$10.11,2026-01-02", "").text())
                .isEqualTo("2026-01-01=10.1 2026-01-02=10.11");
        assertThat(read("x~10,1%~9,5%", "").text()).isEqualTo("0.101 0.095");
        assertThat(read("run,time~1,50:10~2,43:10~3,47:00~", "").notices()).contains("also numbers in time");
        String both = "t,wait,n~1,1:15,7~2,0:50,9";
        assertThat(read(both, "").values()).isEqualTo("7 9");
        assertThat(read(both, "").notices()).contains("also numbers in wait: choose with --column");
        assertThat(read(both, "--column wait").values()).isEqualTo("75 50");
    }

    @Test
    void eachStreamHasItsOwnUnitAndTheUnitCanBeGiven() {
        assertThat(read("t,k,x~1,a,21 °C~1,b,40%~2,a,22 °C~2,b,41%", "--group-by k")
                        .values())
                .isEqualTo("21 0.4 22 0.41");
        assertThat(read(dated("950 ms~1.2 s"), "--unit ms").values()).isEqualTo("950 1200");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Bad Input",
                "I/O Timeout",
                "-",
                "null",
                "+Inf",
                "can't read",
                "$(id)",
                "#DIV/0!",
                "n.d.",
                "-999",
                "-9999.0",
                "9999.9",
                "9.9e37",
                "-32768"
            })
    void aCodeIsNamedWithTheFlagThatSkipsIt(String code) {
        String lines = dated("20.5~21~--~19.5~" + code + "~20~22~21.5");
        String message;
        try {
            message = read(lines, "--missing=--").notices();
        } catch (ShiftwatchException refusal) {
            message = refusal.getMessage();
        }
        Matcher advice = Pattern.compile("give (--missing=.*?)\\.( |$)").matcher(message);
        assertThat(advice.find()).as(message).isTrue();
        Reading followed = read(lines, advice.group(1));
        assertThat(followed.values()).isEqualTo("20.5 21 19.5 20 22 21.5");
        assertThat(followed.notices()).contains("2 gaps").doesNotContain("--missing");
    }

    @Test
    void aCodeAmongValuesLikeItIsNotSuspectedAndOneThatIsGivenMatchesHoweverItIsWritten() {
        assertThat(read(dated("990~1004~999~995~1010~985"), "").notices()).isEmpty();
        assertThat(read(dated("1,5~-999,00~-999~2,5"), "--missing -999").values())
                .isEqualTo("1.5 2.5");
    }

    @ParameterizedTest
    @CsvSource({"limit, 0.5 0.4 0.8 9", "half, 0.25 0.2 0.8 9", "zero, 0 0 0.8 9"})
    void aCensoredValueCountsAsItIsTold(String rule, String values) {
        String lines = dated("<0.5~≤ 0.4~0.8~>9");
        assertThatThrownBy(() -> read(lines, "")).hasMessageContaining("--censored " + rule);
        assertThat(read(lines, "--censored " + rule).values()).isEqualTo(values);
        assertThat(read(lines, "--censored " + rule).notices()).contains("3 values");
    }

    @Test
    void aLimitThatIsNotStatedCanOnlyBeZero() {
        assertThatThrownBy(() -> read(dated("1~ND"), "--censored half")).hasMessageContaining("--censored zero");
        assertThat(read(dated("1~ND"), "--censored zero").values()).isEqualTo("1 0");
    }

    @Test
    void aLongValueIsQuotedByItsStart() {
        assertThatThrownBy(() -> read(dated("1~" + "z".repeat(5000)), ""))
                .message()
                .hasSizeLessThan(300);
        assertThatThrownBy(() -> read("a,b," + "z".repeat(5000) + "~1,5,7~1,2,3", ""))
                .message()
                .hasSizeLessThan(300);
    }

    @Test
    void aRowOfCodesAtTheTopIsNotSuggestedForTheHeader() {
        assertThatThrownBy(() -> read("tag,time,x~TI1,2026-01-05,Bad~TI1,2026-01-06,5~", ""))
                .hasMessageContaining("--missing=Bad")
                .hasMessageNotContaining("--header");
    }
}
