package io.shiftwatch.app.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.shiftwatch.app.Cli;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.Shiftwatch;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MonitorCommandTest {
    private static final Shiftwatch HOST = Shiftwatch.create();
    private static final Path ROOT = Path.of(System.getProperty("shiftwatch.root"));
    private static final String NILE = ROOT.resolve("examples/nile.csv").toString();
    private static final String CUSUM = "--mean 0 --sd 1 --chart cusum:k=0.5,limit=4";

    private record Run(int code, String out, String err) {
        JsonNode json() throws IOException {
            assertThat(code).as(err).isZero();
            return new ObjectMapper().readTree(out);
        }

        List<String[]> rows() {
            assertThat(code).as(err).isZero();
            return out.lines().skip(1).map(line -> line.split(",", -1)).toList();
        }
    }

    private static Run run(String file, String input, String flags) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, () -> false);
        String[] args = Stream.concat(
                        Stream.of("monitor", file), Stream.of(flags.split(" ")).filter(s -> !s.isEmpty()))
                .toArray(String[]::new);
        int code = new Cli(() -> HOST, terminal).run(args);
        return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Monitors lines written with a slash between them. */
    private static Run pipe(String lines, String flags) {
        return run("-", lines.replace('/', '\n'), flags);
    }

    private static Path shared(String name) {
        Path path = ROOT.resolve("../shared/data").resolve(name);
        assumeTrue(Files.exists(path), "The reference data are not beside this checkout: " + path);
        return path;
    }

    private static List<String[]> expected(String name) throws IOException {
        return Files.readAllLines(shared("expected/" + name)).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    private static void assertNear(String actual, double scale, String printed, double tolerance) {
        assertThat(Math.abs(Double.parseDouble(actual)) * scale)
                .isCloseTo(Double.parseDouble(printed), within(tolerance));
    }

    @Test
    void theNileFellIn1899() throws IOException {
        JsonNode result = run(NILE, "", "--format json").json();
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
        Run run = run(NILE, "", "--fail-on-alarm");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains(
                        "year 1902: 'flow' went down",
                        "began at year 1899",
                        "299.98",
                        "first 25 samples",
                        "75 samples watched");
        assertThat(pipe("x/0", CUSUM + " --fail-on-alarm").code()).isZero();
    }

    @Test
    void theNistEwmaMatchesSampleBySample() throws IOException {
        List<String[]> printed = expected("nist_ewma_printed.csv");
        List<String[]> rows = run(
                        shared("nist_ewma.csv").toString(),
                        "",
                        "--mean 50 --sd 2.0539 --chart ewma:lambda=0.3,limit=3 --format csv")
                .rows();
        assertThat(rows).hasSameSizeAs(printed);
        for (int i = 0; i < rows.size(); i++) {
            assertNear(rows.get(i)[3], 1, printed.get(i)[1], 0.005);
            assertNear(rows.get(i)[4], 1, "47.4116", 5e-5);
            assertNear(rows.get(i)[5], 1, "52.5884", 5e-5);
            assertThat(rows.get(i)[6]).isEmpty();
        }
    }

    @Test
    void theNistCusumMatchesSampleBySample() throws IOException {
        List<String[]> printed = expected("nist_cusum_printed.csv");
        Run run = run(
                shared("nist_cusum.csv").toString(),
                "",
                "--mean 325 --sd 0.635 --chart cusum:k=0.5,limit=6.6077 --format csv");
        assertThat(run.out()).startsWith("index,label,value,statistic,lower,upper,alarm,upper_sum,lower_sum\n");
        List<String[]> rows = run.rows();
        assertThat(rows).hasSameSizeAs(printed);
        for (int i = 0; i < rows.size(); i++) {
            // Two printed decimals; some sums lie exactly half way between.
            assertNear(rows.get(i)[7], 0.635, printed.get(i)[1], 0.005 + 1e-9);
            assertNear(rows.get(i)[8], 0.635, printed.get(i)[2], 0.005 + 1e-9);
            assertThat(rows.get(i)[6]).isEqualTo(i + 1 >= 14 ? "up" : "");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "", "NA", "#N/A"})
    void aGapIsSkippedWithANotice(String gap) {
        Run run = run("-", "x\n3\n" + gap + "\n3\n", CUSUM + " --format csv");
        assertThat(run.rows()).hasSize(2);
        assertThat(run.rows().get(1)).startsWith("2", "2", "3", "5", "-4", "4", "up");
        assertThat(run.err()).contains("1 gap", "row 3");
    }

    @ParameterizedTest
    @CsvSource({"3,up", "-3,down"})
    void aHeadStartWorksOnBothSides(String value, String direction) {
        assertThat(pipe(value, CUSUM + ",head-start=0.5 --format csv").rows().get(0)[6])
                .isEqualTo(direction);
    }

    @Test
    void aDropIsSeenAndDated() throws IOException {
        assertThat(pipe("x/0/0/-3/-3", CUSUM + " --format json")
                        .json()
                        .get("alarms")
                        .toString()
                        .replace('"', '\''))
                .isEqualTo("[{'index':4,'label':'4','direction':'down','changeIndex':3,'changeLabel':'3',"
                        + "'changeRange':[2,3],'changeRangeLabels':['2','3'],'shift':-3}]");
    }

    @Test
    void theChanceOfAFalseAlarmIsForTheSamplesWatched() throws IOException {
        JsonNode result = pipe("x/0/1" + "/0".repeat(100), "--baseline 2 --chart shewhart:limit=3 --format json")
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
        JsonNode result = pipe(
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
        assertRefused(pipe(lines, flags), message);
    }

    @Test
    void aPathThatIsNoFileGetsOneLine() {
        assertRefused(run(NILE + ".missing", "", ""), "no file");
        assertRefused(run(ROOT.toString(), "", ""), "directory");
    }

    private static void assertRefused(Run run, String message) {
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines()).singleElement().asString().contains(message);
    }
}
