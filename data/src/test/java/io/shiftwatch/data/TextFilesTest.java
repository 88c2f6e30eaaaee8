package io.shiftwatch.data;

import static io.shiftwatch.data.Reading.read;
import static io.shiftwatch.testkit.Trials.pick;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.option.ReadLimits;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.testkit.Trials;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"nile.csv", "coal.csv"})
    void anExampleSavedInAnyWayReadsTheSame(String file) throws IOException {
        List<String> lines = Files.readAllLines(Path.of(System.getProperty("shiftwatch.root"), "examples", file));
        List<String> clean =
                lines.stream().skip(1).map(line -> line.replace(',', '=')).toList();
        Trials.run(12, random -> {
            String mark = pick(random, ",", ";", "\t");
            String quote = pick(random, "", "\"");
            Locale country = pick(random, Locale.US, Locale.GERMANY, Locale.FRANCE);
            String format = mark.equals(",") && quote.isEmpty() ? "%.0f" : pick(random, "%.0f", "%,.2f");
            List<String> rows = new ArrayList<>();
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split(",");
                rows.add(cells[0] + mark + quote + String.format(country, format, Double.valueOf(cells[1])) + quote);
            }
            if (random.nextInt(4) == 0) {
                Collections.reverse(rows);
            }
            rows.add(1 + random.nextInt(50), pick(random, "", mark, "  "));
            if (random.nextInt(4) > 0) {
                rows.add(
                        0,
                        pick(random, lines.get(0), lines.get(0).toUpperCase(Locale.ROOT))
                                .replace(",", mark));
            }
            rows.addAll(0, pick(random, List.of(), List.of("Débit annuel"), List.of("Débit" + mark, "")));
            String charset = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
            String text = (charset.startsWith("UTF") ? pick(random, "", "\ufeff") : "")
                    + String.join(pick(random, "\n", "\r\n", "\r"), rows)
                    + pick(random, "", "\n", "\n\n");
            // Windows-1252 has no narrow space for French thousands.
            String saved = charset.startsWith("UTF") ? text : text.replace('\u202f', '\u00a0');
            assertThat(Reading.of(saved.getBytes(Charset.forName(charset)), "").samples())
                    .as(charset + " " + text)
                    .isEqualTo(clean);
            return true;
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t;x~1;1,234~2;2,5              |                     | 1=1.234 2=2.5       |
            t;x~1;1.234~2;2,5              |                     | 1=1234 2=2.5        |
            t;x~1;1.234                    | --decimal point     | 1=1.234             |
            t,x~1,"1,120"~2,963            |                     | 1=1120 2=963        | thousands
            x~1,5~2,25~3                   |                     | 1.5 2.25 3          |
            1,5~7,25                       | --decimal comma     | 1.5 7.25            |
            x~1~~3~~                       |                     | 1 3                 | 1 gap
            t,x~1,#N/A~2,−4                |                     | 2=-4                | row 2
            Line,3~By,Ann~~t,x~1,5~2,6     |                     | 1=5 2=6             | --header
            t,x~(s),(kg)~1,5               |                     | 1=5                 | units
            t,x,y~,%,°C~1,5,6~2,6,7        | --column x          | 1=5 2=6             | units
            Jan 2020,5~Feb 2020,6          |                     | Jan 2020=5 Feb 2020=6 |
            t,x~1,5~2,6~Total,11           |                     | 1=5 2=6             | row 4
            t,x~1,5~1,6~1,7                |                     | 1=5 1=6 1=7         |
            year~1871~1872                 |                     | 1871 1872           | like a time
            sep=;~t;x~1;5                  |                     | 1=5                 |
            t, note, x~1, "a, b", 5        |                     | 1=5                 |
            t,note,x~1,"a~b, c",5          |                     | 1=5                 |
            g,x~a,1~,3~b,NA~b,4~a,8        | --subgroup G        | a=1+3 b=4 a=8       | comes again
            g,x~b,1~,2~a,3~,4              | --subgroup g --order newest-first | a=4+3 b=2+1 |
            x~1~NA~3~4~5                   | --subgroup-size 2   | 1 3+4 5             | last subgroup
            lot,1,2,3~a,5,,7               | --column 1,2,3      | a=5+7               | 1 gap
            t,x,n~1,4,2~2,5,               | --exposure n        | 1=4                 | 1 gap
            t,x~2,5~1,6                    | --order newest-first | 1=6 2=5            |
            t,x~3,5~2,6~1,7                | --order oldest-first | 3=5 2=6 1=7        |
            year,x~2001,5~2003,6~2002,7    |                     | 2001=5 2003=6 2002=7 | row 4
            """)
    void anUntidyFileIsRead(String lines, String flags, String samples, String notice) {
        Reading reading = read(lines, flags);
        assertThat(String.join(" ", reading.samples())).isEqualTo(samples);
        if (notice == null) {
            assertThat(reading.notices()).isEmpty();
        } else {
            assertThat(reading.notices()).contains(notice);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t;x~1;1.234~2;2.345                        | --decimal
            t;x~1;1,5~2;2.5                            | row 3, column 'x'
            1,5~7,25~3,5                               | --delimiter comma
            t,x~01/12/2020,1~02/11/2020,2~03/10/2020,3 | --date-order
            x~oops~3                                   | row 2, column 'x'
            t,x~a,oops~b,3~c,4                         | row 2, column 'x'
            t,x~,#REF!~1,3~2,4                         | row 2, column 'x'
            t,x~1,Infinity                             | row 2, column 'x'
            t,a,b~1,oops,2~2,3,4~3,4,5                 | several columns
            t,x,note~1,5,"~2,6,ok~3,7,"~4,8,ok         | row 2 opens a quote
            t,x,note~1,5,"a~2,6,"b"~3,7,c              | row 2 has a quote
            """)
    void aDoubtfulFileIsRefused(String lines, String message) {
        assertThatThrownBy(() -> read(lines, ""))
                .isInstanceOf(ShiftwatchException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yyyy-MM-dd",
                "dd/MM/yyyy",
                "M/d/yy h:mm a",
                "dd.MM.yyyy",
                "d MMM yyyy",
                "MMMM d, yyyy",
                "yyyyMMdd",
                "yyyy-MM-dd'T'HH:mm:ss'Z'"
            })
    void datesThatRunNewestFirstAreTurnedRound(String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        List<String> rows = new ArrayList<>(IntStream.range(0, pattern.length() == 8 ? 5000 : 60)
                .mapToObj(
                        i -> format.format(LocalDate.of(2023, 12, 1).plusDays(i).atTime(13, 5)) + ";" + i)
                .toList());
        Reading clean = read("date;x~" + String.join("~", rows), "");
        Collections.reverse(rows);
        Reading reversed = read("date;x~" + String.join("~", rows), "");
        assertThat(clean.notices()).isEmpty();
        assertThat(reversed.samples()).isEqualTo(clean.samples());
        assertThat(reversed.notices()).contains("newest first").doesNotContain("go back");
    }

    @Test
    void anAccentFarDownDecidesTheEncoding() {
        String text = "t,x\n" + "a,1\n".repeat(40_000) + "März,2\n";
        assertThat(Reading.of(text.getBytes(Charset.forName("windows-1252")), "")
                        .samples())
                .endsWith("März=2");
    }

    @Test
    void theLimitsAreNamed() {
        assertThatThrownBy(() -> read("x~1~" + "a".repeat(3 * ReadLimits.LINE), ""))
                .hasMessageContaining("row 3 is longer");
        assertThatThrownBy(() -> read("a,".repeat(ReadLimits.COLUMNS + 1), "")).hasMessageContaining("16384 columns");
        assertThatThrownBy(() -> read("g,x~" + "a,1~".repeat(ReadLimits.SUBGROUP + 1), "--subgroup g"))
                .hasMessageContaining("100000 values");
    }

    @ParameterizedTest
    @ValueSource(strings = {"t,x\n1,5\n", "5.125\n", "date;x\n2024-01-01;5,5\n"})
    void aLivePipeIsNotAskedForRowsThatAreNotNeeded(String sent) {
        InputStream silent = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("This read would wait.");
            }
        };
        try (SampleReader series =
                Reading.open(new SequenceInputStream(new ByteArrayInputStream(sent.getBytes(UTF_8)), silent), "")) {
            assertThat(series.next().value()).isBetween(5.0, 5.5);
        }
    }
}
