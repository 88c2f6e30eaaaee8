package io.shiftwatch.data;

import static io.shiftwatch.data.Reading.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.sample.SampleStream;
import io.shiftwatch.data.source.DataSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Labels in several columns, rows out of order, and periods that have no row. */
class TimeLabelsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Date,Time,x~1/31/26,9:00,1~1/31/26,10:00,2            |                  | 1/31/26 9:00=1 1/31/26 10:00=2
    Datum;Uhrzeit;x~31.01.2026;09:00;1~;10:00;2           |                  | 31.01.2026 09:00=1 31.01.2026 10:00=2
    Date,Time,x~1/31/26,11:00,3~1/31/26,10:00,2~1/31/26,9:00,1 |             | 1/31/26 9:00=1 1/31/26 10:00=2 1/31/26 11:00=3
    Date,Time,x~1/31/26,11:00,3~1/31/26,10:00,2~1/31/26,9:00,1 | --time Date | 1/31/26=1 1/31/26=2 1/31/26=3
    Date,Time,x~1/30/26,9:00,1~1/31/26,9:00,2             |                  | 1/30/26=1 1/31/26=2
    Date,Time,x~1/30/26,9:00,1~1/31/26,9:00,2             | --time date,time | 1/30/26 9:00=1 1/31/26 9:00=2
    Year,Month,x~2025,11,1~2025,12,2~2026,1,3             |                  | 2025 11=1 2025 12=2 2026 1=3
    Year,Month,x~2026,Jan,3~2025,Dec,2~2025,Nov,1         |                  | 2025 Nov=1 2025 Dec=2 2026 Jan=3
    year,month,day,hour,x~2026,1,2,0,3~2026,1,1,23,2~2026,1,1,9,1 |          | 2026 1 1 9=1 2026 1 1 23=2 2026 1 2 0=3
    Year,Month~2025,11~2025,12                            |                  | 2025=11 2025=12
    Date,wait,x~1/31/26,1:10,1~1/31/26,0:50,2~1/31/26,1:30,3 |               | 1/31/26=1 1/31/26=2 1/31/26=3
    printed,taken,x~2026-02-01,2026-01-05,1~2026-02-01,2026-01-06,2 |        | 2026-01-05=1 2026-01-06=2
    ts,x~1772357400,7~1772357461,9~1772357519,8           |                  | 1772357400=7 1772357461=9 1772357519=8
    """)
    void theLabelTellsTheRowsApart(String lines, String flags, String samples) {
        assertThat(read(lines + "~", flags).text()).isEqualTo(samples);
    }

    @Test
    void aFileLabelledByOneWordHasNoLabels(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "site,x\n" + "north,5\n".repeat(8));
        assertThat(Reading.of(SampleReader.open(DataSource.ofFile(file.toString()), Reading.options("")))
                        .samples())
                .hasSize(8)
                .containsOnly("5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"yyyy-MM-dd'T'HH:mm:ss'Z'", "dd/MM/yyyy HH:mm", "M/d/yy h:mm a", "yyyy-MM-dd;HH:mm"})
    void shuffledRowsAreNoticedAndSorted(String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        List<String> rows = new ArrayList<>(IntStream.range(0, 200)
                .mapToObj(
                        i -> format.format(LocalDateTime.of(2025, 12, 20, 0, 0).plusHours(5L * i)) + ";" + (100 + i))
                .toList());
        String header = pattern.contains(";") ? "date;time;x~" : "date;x~";
        List<String> clean = read(header + String.join("~", rows), "").samples();
        Collections.shuffle(rows, new Random(1));
        assertThat(read(header + String.join("~", rows), "").notices()).contains("--order sort");
        assertThat(read(header + String.join("~", rows), "--order sort")).isEqualTo(new Reading(clean, ""));
    }

    @Test
    void aSortRefusesWhatItCannotPlaceAndSaysWhatItAssumed() {
        assertThatThrownBy(() -> read("t,x~2026-01-02,1~soon,2", "--order sort"))
                .hasMessageContaining("row 3, column 't'");
        assertThatThrownBy(() -> read("x~1~2", "--order sort")).hasMessageContaining("--time");
        String doubtful = "t,x~02/01/2026,2~01/02/2026,3~01/01/2026,1~03/01/2026,4";
        assertThat(read(doubtful, "--order sort").notices()).contains("sorted as dmy", "--date-order");
        assertThat(read(doubtful, "--order sort --date-order mdy").values()).isEqualTo("1 3 2 4");
    }

    @Test
    void streamsOneBelowTheOtherAreToldFromDisorder() {
        String lines = Stream.of("a", "b")
                .flatMap(pump -> IntStream.rangeClosed(1, 6).mapToObj(day -> "2026-01-0" + day + "," + pump + ",5.5~"))
                .collect(Collectors.joining("", "date,pump,x~", ""));
        assertThat(read(lines, "").notices()).contains("'pump' has changed", "--group-by");
        assertThat(read(lines, "--group-by pump").notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    week    | 2020-W52~2021-W02                 |                 | 2020-W53 2021-W01
    month   | 2025-11~2026-02                   |                 | 2025-12 2026-01
    month   | 202511~202602                     |                 | 202512 202601
    month   | Nov 2025~Dec 2025~Mar 2026        |                 | Jan 2026 Feb 2026
    quarter | 2025 Q3~2026 Q1                   |                 | 2025 Q4
    year    | 2001~2002~2005                    |                 | 2003 2004
    date    | 2024-01-31~2024-03-31~2024-04-30  |                 | 2024-02-29
    date    | 27.02.2024~28.02.2024~01.03.2024  |                 | 29.02.2024
    date    | 20240228~20240229~20240302        |                 | 20240301
    date    | 1/5/2026~1/12/2026~1/26/2026      |                 | 1/19/2026
    time    | 2026-01-05 22:00~2026-01-05 23:00~2026-01-06 01:00 | | 2026-01-06 00:00
    date    | 2026-01-05 8~2026-01-05 9~2026-01-05 11 |           | 2026-01-05 10
            date    | 2026-01-08~2026-01-13             | --every workday | 2026-01-09 2026-01-12
    date    | 2026-01-08~2026-01-10             | --every day     | 2026-01-09
    """)
    void anAbsentPeriodIsFilledAndLabelledLikeTheOthers(String name, String labels, String every, String filled) {
        Reading reading =
                read(name + ";n~" + labels.replace("~", ";3~") + ";3~", "--fill zero " + Objects.toString(every, ""));
        assertThat(reading.samples().stream()
                        .filter(sample -> sample.endsWith("=0"))
                        .map(sample -> sample.replace("=0", ""))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(filled);
        assertThat(reading.notices()).contains("counted as 0");
    }

    private static String days(int count, IntPredicate kept, String value) {
        return IntStream.range(0, count)
                .filter(kept)
                .mapToObj(i -> LocalDate.of(2026, 1, 5).plusDays(i) + "," + value + "~")
                .collect(Collectors.joining("", "date,x~", ""));
    }

    @Test
    void anAbsentPeriodIsNoticedHoweverFarDownButAWeekendIsNot() {
        assertThat(read(days(30, i -> i != 9, "2"), "").notices())
                .contains("1 period of 1d", "'2026-01-14'", "--fill zero");
        assertThat(read(days(30, i -> i != 9, "2.5"), "").notices())
                .contains("1 period")
                .doesNotContain("--fill");
        assertThat(read(days(3500, i -> i != 2500 && i != 3490, "2"), "").notices())
                .contains("2 periods");
        assertThat(read(days(30, i -> i % 7 < 5, "2"), "").notices()).isEmpty();
        assertThat(read(days(30, i -> i % 7 < 5 && i != 9, "2"), "--fill zero").samples())
                .hasSize(22);
    }

    @Test
    void eachStreamIsFilledBetweenItsOwnRows() {
        assertThat(read("year,k,n~2001,a,1~2002,b,2~2003,a,3~2003,b,4", "--group-by k --fill zero")
                        .text())
                .isEqualTo("a:2001=1 b:2002=2 a:2002=0 a:2003=3 b:2003=4");
    }

    @Test
    void aFillThatCannotBeMadeIsRefused() {
        assertThatThrownBy(() -> read("date,n~2026-01-05,1", "--fill zero")).hasMessageContaining("--every day");
        assertThat(read("date,n~2026-01-05,1", "--fill zero --every day").values())
                .isEqualTo("1");
        assertThatThrownBy(() -> read("date,n~2026-01-05,1~2926-01-05,1", "--fill zero --every 1h"))
                .hasMessageContaining("1000000 absent");
        assertThatThrownBy(() -> read("t,n,e~1,1,1~3,1,1", "--fill zero --exposure e"))
                .hasMessageContaining("one count");
    }

    @Test
    void aStreamTellsItsInstantOnTheLabelsClock() {
        byte[] text = days(20, i -> i != 12 && i != 13, "2.5")
                .replace(",2.5", " 08:00+01,2.5")
                .replace('~', '\n')
                .getBytes(UTF_8);
        try (SampleReader series = Reading.open(new ByteArrayInputStream(text), "")) {
            List<SampleStream> streams = new ArrayList<>();
            series.listen(streams::add);
            for (int i = 0; i < 12; i++) {
                series.next();
            }

            assertThat(streams.get(0).instantOf(series.next().label()))
                    .hasValue(Instant.parse("2026-01-19T08:00:00Z").toEpochMilli());
        }
    }
}
