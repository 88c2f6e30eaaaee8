package io.shiftwatch.app.monitor;

import static io.shiftwatch.app.Outcome.piped;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.app.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MonitorCommandTest {
    private static final Path NILE = Outcome.EXAMPLES.resolve("nile.csv");
    private static final String CUSUM = "--mean 0 --sd 1 --chart cusum:k=0.5,limit=4";

    private static List<String[]> rows(Outcome run) {
        assertThat(run.code()).as(run.err()).isZero();
        return run.out().lines().skip(1).map(line -> line.split(",", -1)).toList();
    }

    @Test
    void theNileFellIn1899() throws IOException {
        JsonNode result = Outcome.of("monitor % --format json", NILE).json();
        assertThat(result.at("/samples").asInt()).isEqualTo(100);
        assertThat(result.at("/baseline/size").asInt()).isEqualTo(25);
        assertThat(result.at("/baseline/mean").asDouble()).isCloseTo(1095.48, within(1e-9));
        assertThat(result.at("/baseline/sd").asDouble()).isCloseTo(129.685, within(5e-4));
        assertThat(result.at("/inControl/arl").asDouble()).isCloseTo(370, within(1e-3));
        JsonNode alarm = result.at("/alarms/0");
        assertThat(Stream.of("index", "label", "direction", "changeIndex", "changeLabel")
                        .map(key -> alarm.get(key).asText()))
                .containsExactly("32", "1902", "down", "29", "1899");
        assertThat(alarm.get("shift").asDouble()).isCloseTo(-299.98, within(1e-9));
    }

    @Test
    void theSummaryIsInPlainWords() {
        Outcome run = Outcome.of("monitor % --fail-on-alarm", NILE);
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains(
                        "year 1902: 'flow' went down",
                        "began at year 1899",
                        "299.98",
                        "first 25 samples",
                        "75 samples watched");
        assertThat(piped("x/0", CUSUM + " --fail-on-alarm").code()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "", "NA", "#N/A"})
    void aGapIsSkippedWithANotice(String gap) {
        Outcome run = piped(("x\n3\n" + gap + "\n3\n").getBytes(UTF_8), CUSUM + " --format csv");
        assertThat(rows(run)).hasSize(2);
        assertThat(rows(run).get(1)).startsWith("2", "2", "3", "5", "-4", "4", "up");
        assertThat(run.out()).startsWith("index,label,value,statistic,lower,upper,alarm,upper_sum,lower_sum\n");
        assertThat(run.err()).contains("1 gap", "row 3");
    }

    @Test
    void aDropIsSeenAndDated() throws IOException {
        assertThat(piped("x/0/0/-3/-3", CUSUM + " --format json")
                        .json()
                        .get("alarms")
                        .toString()
                        .replace('"', '\''))
                .isEqualTo(
                        "[{'index':4,'label':'4','direction':'down','changeIndex':3,'changeLabel':'3',"
                                + "'changeRange':[2,3],'changeRangeLabels':['2','3'],'shift':-3,'row':5,'kind':'level','reason':null,'chart':'cusum'}]");
    }

    @Test
    void theChanceOfAFalseAlarmIsForTheSamplesWatched() throws IOException {
        JsonNode result = piped("x/0/1" + "/0".repeat(100), "--baseline 2 --chart shewhart:limit=3 --format json")
                .json();
        assertThat(result.at("/inControl/alarmProbability").asDouble())
                .isCloseTo(1 - Math.pow(1 - 0.0026997960632602, 100), within(1e-9));
        assertThat(result.at("/warnings/0").asText()).contains("baseline of 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            group,mean/1,5            |                      | mean     | group
            flow,Year/5,1871          |                      | flow     | Year
            sample,diameter,ok/1,7,NO |                      | diameter | sample
            when,kg/May,/June,4       |                      | kg       | when
            jahr,wert/1,7/2,5/3,6     |                      | wert     | jahr
            2020-01-01,7              |                      | 2        | 1
            a,b,c/1.5,2,3             | --column B           | b        | null
            a,b/1.5,2                 | --time b             | a        | b
            """)
    void theColumnsAreFound(String lines, String flags, String column, String time) throws IOException {
        JsonNode result = piped(
                        lines, "--mean 0 --sd 1 --chart shewhart:limit=3 --format json " + (flags == null ? "" : flags))
                .json();
        assertThat(List.of(result.get("column").asText(), result.get("time").asText()))
                .containsExactly(column, time);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x/5/5/5            | --baseline 3              | does not vary
            x/0.1/0.1/0.1      | --baseline 3              | does not vary
            x/1/2/3            | --baseline 4              | Too few samples
            x/1/2/3            | --baseline 1              | too short
            ''                 | --baseline 2              | is empty
            t,x                | --baseline 2              | no data
            t,x/1,NA           | --baseline 2              | only gaps
            t,x/1,2/2,oops     | --baseline 2              | row 3, column 'x': 'oops'
            t,x/1,1e999        | --baseline 2              | row 2, column 'x'
            t,x/1,1e200        | --mean 0 --sd 1           | row 2, column 'x'
            x,note/1,"a/2,b/   | --baseline 2              | row 2 opens a quote
            t,x/1,2,5          | --baseline 2              | row 2 has 3 cells
            month,a,b/May,1,2  | --baseline 2              | several columns of numbers: a, b
            t,flow/1,2         | --baseline 2 --column flo | flow
            x/1                | --mean 0                  | go together
            x/1                | --mean 0 --baseline 2     | not both
            """)
    void badInputGetsOneLine(String lines, String flags, String message) {
        assertRefused(piped(lines, flags), message);
    }

    @Test
    void aPathThatIsNoFileGetsOneLine() {
        assertRefused(Outcome.of("monitor %", NILE + ".missing"), "no file");
        assertRefused(Outcome.of("monitor %", Outcome.EXAMPLES), "directory");
    }

    private static void assertRefused(Outcome run, String message) {
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines()).singleElement().asString().contains(message);
    }
}
