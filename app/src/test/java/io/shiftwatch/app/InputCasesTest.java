package io.shiftwatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up exports of loggers, dashboards and labs, with the answers that {@code inputs/cases.csv} gives for them. */
class InputCasesTest {
    private static final Path INPUTS = Path.of(System.getProperty("shiftwatch.root"), "app/src/test/resources/inputs");

    private static Outcome monitor(String file, String flags) {
        String[] parts = flags.split("'", -1);
        return parts.length == 1
                ? Outcome.of("monitor % " + flags, INPUTS.resolve(file))
                : Outcome.of("monitor % " + parts[0] + "%" + parts[2], INPUTS.resolve(file), parts[1]);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvFileSource(resources = "/inputs/cases.csv", numLinesToSkip = 1)
    void eachGivesItsAnswer(ArgumentsAccessor row) throws IOException {
        String file = row.getString(0);
        String flags = Objects.toString(row.getString(1), "");
        if (row.getString(2) != null) {
            Outcome read = monitor(file, flags + " --mean 0 --sd 1 --format csv");
            assertThat(read.out()
                            .lines()
                            .skip(1)
                            .map(line -> Numbers.exact(Math.rint(1e5 * Double.parseDouble(line.split(",")[2])) / 1e5)))
                    .as(read.err())
                    .containsExactly(row.getString(2).split("/"));
            return;
        }
        Outcome outcome = monitor(file, flags + " --format json");
        if (row.getString(7) != null) {
            assertThat(outcome.err()).contains(row.getString(7));
            assertThat(outcome.isResultOrRefusal())
                    .isEqualTo(!List.of("below-detection.csv", "web-page.xls").contains(file));
            return;
        }
        JsonNode result = outcome.json();
        if (row.getString(3) != null) {
            assertThat(result.at("/baseline/mean").asDouble()).isCloseTo(row.getDouble(3), withinPercentage(1e-6));
        }
        if ("none".equals(row.getString(4))) {
            assertThat(result.get("alarms")).isEmpty();
            return;
        }
        List<String> keys = List.of("label", "direction", "changeLabel");
        for (int i = 0; i < keys.size(); i++) {
            if (row.getString(4 + i) != null) {
                assertThat(result.at("/alarms/0/" + keys.get(i)).asText()).isEqualTo(row.getString(4 + i));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    influx-blocks.csv   | --group-by series
    unordered.csv       | --order sort
    sentinel.csv        | --missing=-999
    below-detection.csv | --censored limit
    below-detection.csv | --censored half
    below-detection.csv | --censored zero
    absent-weeks.csv    | --fill zero
    """)
    void adviceWorksWhenFollowed(String file, String advice) {
        assertThat(monitor(file, "--baseline 20").err()).contains(advice);
        Outcome followed = monitor(file, "--baseline 20 " + advice);
        assertThat(followed.code()).as(followed.err()).isZero();
        assertThat(followed.err()).doesNotContain(advice, "go back in time");
    }

    @Test
    void aNameWithALineBreakIsTypedWithASpace() {
        Outcome typed = Outcome.piped(
                "t,\"Viscosity \n(cP)\",\"Water, %\"\n1,5,6\n".getBytes(UTF_8),
                "--mean 0 --sd 0.1 --column %",
                "Viscosity (cP)");
        assertThat(typed.out()).contains("'Viscosity (cP)' went up");
    }

    @Test
    void aRefusalNamesTheSheetThatWasRead() {
        String hint = "Read sheet 'Cover'. There are also numbers in 'Data': choose with --sheet.";
        assertThat(monitor("cover-sheet.xlsx", "").err())
                .contains("Too few samples")
                .containsOnlyOnce(hint);
        assertThat(monitor("cover-sheet.xlsx", "--column y").err())
                .contains("Unknown column")
                .containsOnlyOnce(hint);
    }

    @Test
    void aDayThatLabelledSeveralRowsCanStillBeExcluded() throws IOException {
        JsonNode result = monitor("date-and-time.csv", "--baseline 30 --exclude 3/13/2025 --format json")
                .json();
        assertThat(result.at("/baseline/excluded/0").asText()).isEqualTo("3/13/2025");
        assertThat(result.at("/alarms/0/direction").asText()).isEqualTo("up");
    }

    @Test
    void aStateKeepsTheUnitAndFillsThePeriodsBetweenRuns(@TempDir Path folder) {
        String timed = "--mean 0 --sd 9999 --format csv --state %";
        Outcome.piped("t,x/1,950 ms/2,900 ms/", timed, folder.resolve("a"));
        assertThat(Outcome.piped("t,x/3,1.2 s/", timed, folder.resolve("a")).out())
                .contains("\n3,3,1200,");
        String counted = "--process poisson --mean 2 --fill zero --format csv --state %";
        Outcome.piped("day,n/2026-01-05,2/2026-01-12,3/", counted, folder.resolve("b"));
        assertThat(Outcome.piped("day,n/2026-01-26,1/", counted, folder.resolve("b"))
                        .out())
                .contains("\n3,2026-01-19,0,", "\n4,2026-01-26,1,");
    }
}
