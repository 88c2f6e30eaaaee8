package io.shiftwatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.host.Shiftwatch;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
    /** The chance that a standard normal value lies three or more from zero. */
    private static final double TAILS = 0.002699796063260189;

    @Test
    void jsonHasEveryMeasureAtFullPrecision() throws IOException {
        JsonNode json = Outcome.of(
                        "arl --chart shewhart:limit=3 --shift -1,0 --quantiles 0.5 --within 100 --format json")
                .json();
        JsonNode result = json.at("/results/1");
        assertThat(json.at("/results/0/shift").doubleValue()).isEqualTo(-1);
        assertThat(result.get("arl").doubleValue()).isCloseTo(1 / TAILS, within(1e-10));
        assertThat(result.get("sdrl").doubleValue()).isCloseTo(Math.sqrt(1 - TAILS) / TAILS, within(1e-9));
        assertThat(result.at("/quantiles/0.5").intValue()).isEqualTo(257);
        assertThat(result.get("alarmProbability").doubleValue()).isCloseTo(1 - Math.pow(1 - TAILS, 100), within(1e-12));
        assertThat(result.get("errorKind").asText()).isEqualTo("numerical");
        assertThat(List.of("/error", "/sdrlError", "/quantileErrors/0.5", "/alarmProbabilityError"))
                .allMatch(key -> result.at(key).isNumber());
        assertThat(json.get("warnings").isArray()).isTrue();
    }

    @Test
    void anArlOutOfReachIsNullWithABound() throws IOException {
        JsonNode result = Outcome.of("arl --chart shewhart:limit=100 --format json")
                .json()
                .at("/results/0");
        assertThat(result.get("arl").isNull()).isTrue();
        assertThat(result.get("atLeast").doubleValue()).isGreaterThan(1e9);
    }

    @Test
    void outputIgnoresTheLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(Outcome.of("arl --chart shewhart:limit=3").out()).contains(" 370.3983 ");
            assertThat(Outcome.of("arl --chart shewhart:limit=3 --format csv").out())
                    .startsWith("shift,arl,error,errorKind,engine,sdrl,sdrlError,atLeast\n0,370.398347");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aDesignedChartReadsBackAndMeetsItsTarget() throws IOException {
        String chart = Outcome.of("design --chart cusum --arl0 200 --format json")
                .json()
                .get("chart")
                .asText();
        assertThat(Outcome.of("arl --format json --chart " + chart)
                        .json()
                        .at("/results/0/arl")
                        .doubleValue())
                .isCloseTo(200, within(1e-4));
        assertThat(Outcome.of("design --chart ewma --arl0 500").out()).contains("ewma:lambda=0.1,limit=2.81431\n");
        assertThat(Outcome.of("design --chart ewma --arl0 500 --format csv").out())
                .contains("\n\"ewma:lambda=0.1,limit=2.8143");
    }

    @Test
    void listShowsSourcesAndParameters() throws IOException {
        JsonNode json = Outcome.of("list --format json").json();
        assertThat(json.get("charts").findValuesAsText("id")).contains("cusum", "ewma", "glr", "shewhart");
        assertThat(json.get("processes"))
                .filteredOn(process -> process.get("id").asText().equals("normal"))
                .singleElement()
                .satisfies(normal -> assertThat(normal.get("source").asText()).contains("engines"));
        assertThat(Outcome.of("list ewma").out()).contains("lambda: a number above 0 and at most 1 (default 0.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "arl --help", "design -h", "help list"})
    void helpHasExamples(String command) {
        Outcome outcome = Outcome.of(command);
        assertThat(outcome.code()).isZero();
        assertThat(outcome.out()).startsWith("Usage: shiftwatch").contains("Examples:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            desing                                      | Choose from: design,
            arl --chrat ewma                            | Choose from: --chart,
            arl --chart emwa:limit=3                    | Choose from: ewma,
            arl --chart ewma:lamda=0.1                  | Choose from: lambda,
            arl --chart ewma:lambda=2,limit=3           | above 0 and at most 1
            arl --chart ewma                            | ewma needs limit
            arl --chart                                 | --chart
            arl stray                                   | Unexpected argument 'stray'
            arl --chart ewma:limit=3 --shift NaN        | not a finite number
            arl --chart ewma:limit=3 --shift 1e999      | not a finite number
            arl --chart ewma:limit=3 --shift ,          | --shift
            arl --chart ewma:limit=3 --quantiles 50     | below 1
            arl --chart ewma:limit=3 --runs 1.5         | not a whole number
            arl --chart ewma:limit=3 --runs 1e12        | too far from zero
            arl --chart ewma:limit=3 --threads 0        | at least 1
            arl --chart ewma:limit=3 --engine atuo      | Choose from: auto
            arl --chart ewma:limit=3 --format jsno      | one of json,
            arl --chart ewma --format jsonl             | not one of json,
            monitor - --format jsnl                     | not one of jsonl,
            monitor absent.csv --runs 0                 | runs
            design --chart ewma                         | --arl0
            design --chart ewma --arl0 -5               | above 1
            design --chart ewma --arl0 Infinity         | not a finite number
            list cusmu                                  | Choose from: cusum,
            """)
    void badInputIsOneLine(String command, String expected) {
        Outcome outcome = Outcome.of(command);
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).hasLineCount(1).contains(expected).doesNotContain("Exception");
    }

    @Test
    void controlCharactersDoNotReachTheTerminal() {
        assertThat(Outcome.of("list a\033[2J\nb").err()).hasLineCount(1).doesNotContain("\033");
    }

    @Test
    void aPluginsFaultIsOneLineThatNamesIt() {
        Plugin broken = new Plugin() {
            @Override
            public List<ChartType> charts() {
                return List.of(ChartType.of("broken", "Throws.", List.of(), spec -> {
                    throw new IllegalStateException("oops");
                }));
            }
        };
        Outcome outcome = Outcome.of(
                Shiftwatch.builder().plugin(broken).build(), "arl --chart broken", new ByteArrayOutputStream());
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.err()).hasLineCount(1).contains(broken.getClass().getName(), "oops");
    }

    @Test
    void aClosedPipeEndsQuietly() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
            assertThat(Outcome.of(Outcome.HOST, "list", out)).isEqualTo(new Outcome(0, "", ""));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "9, --format csv, 0",
        "9, --fail-on-alarm --format csv, 3",
        "9, --fail-on-alarm --format json, 3",
        "9, --fail-on-alarm --format jsonl --group-by k, 3",
        "0, --fail-on-alarm --format csv, 1",
        "oops, --format csv, 2"
    })
    void aClosedPipeHidesNeitherAnAlarmNorAFailure(String value, String flags, int code) throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        InputStream rows = new ByteArrayInputStream(("k,x\na,0\na," + value + "\n").getBytes(UTF_8)) {
            @Override
            public synchronized int available() {
                return 1;
            }
        };
        try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
            Outcome outcome = Outcome.piped(rows, out, "--column x --mean 0 --sd 1 --chart shewhart:limit=3 " + flags);

            assertThat(outcome.code()).as(outcome.err()).isEqualTo(code);
        }
    }

    @Test
    void aFullDiskIsAFailure() {
        Outcome outcome = Outcome.of(Outcome.HOST, "list", new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        });
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.err()).hasLineCount(1).contains("No space left");
    }
}
