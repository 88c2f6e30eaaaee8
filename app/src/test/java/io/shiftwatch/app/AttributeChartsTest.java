package io.shiftwatch.app;

import static io.shiftwatch.app.Monitored.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The p and u charts and Laney's, against known answers. Those of the published data sets agree with R's qcc and qicharts2. */
class AttributeChartsTest {
    private static final Path INPUTS = Path.of("src/test/resources/inputs");
    private static final String SHEWHART = " --chart shewhart:limit=3 ";
    private static final String EVENTS = "--column events --exposure bed_days --runs 300 ";

    @TempDir
    Path folder;

    private static Path published(String name) {
        Path file = Path.of(System.getProperty("shiftwatch.root"), "..", "shared", "data", name);
        assumeTrue(Files.exists(file), "The data set is not beside this checkout: " + file);
        return file;
    }

    /** Returns a file whose first samples come twice, so that a baseline's own samples are charted too. */
    private Path repeating(Path file, int samples) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        lines.addAll(1, List.copyOf(lines.subList(1, 1 + samples)));
        for (int i = 1; i < lines.size(); i++) {
            lines.set(i, i + lines.get(i).substring(lines.get(i).indexOf(',')));
        }
        return Files.write(folder.resolve("twice.csv"), lines);
    }

    @Test
    void aShareThatFallsIsSeen() throws IOException {
        Monitored share = new Monitored(
                INPUTS.resolve("share.csv"),
                "--column seen_in_time --exposure attendances --process binomial" + SHEWHART);
        JsonNode result = share.json();
        assertThat(result.at("/baseline/mean").asDouble()).isCloseTo(0.91478, within(5e-6));
        assertThat(result.at("/alarms/0/label").asText()).isEqualTo("2023-07-01");
        assertThat(share.rows().stream().map(row -> row.get("alarm")).filter(alarm -> !alarm.isEmpty()))
                .hasSize(12)
                .containsOnly("down");
    }

    @Test
    void laneysLimitsSuitOverdispersedCounts() throws IOException {
        JsonNode result =
                new Monitored(INPUTS.resolve("overdispersed.csv"), EVENTS + "--process poisson --sigma laney").json();
        assertThat(result.get("alarms")).isEmpty();
        assertThat(result.at("/baseline/sigma").asText()).isEqualTo("laney");
        assertThat(result.at("/baseline/sd").asDouble()
                        / Math.sqrt(result.at("/baseline/mean").asDouble()))
                .isCloseTo(3.109, within(5e-4));
        assertThat(result.findValue("failedChecks")).isEmpty();
    }

    @Test
    void theAdviceOnOverdispersionWorks() throws IOException {
        Path file = INPUTS.resolve("overdispersed.csv");
        assertThat(new Monitored(file, EVENTS + "--process poisson" + SHEWHART)
                        .json()
                        .get("warnings")
                        .toString())
                .contains("where poisson counts would have", "--sigma laney", "--process negative-binomial");
        assertThat(new Monitored(file, EVENTS + "--process binomial" + SHEWHART)
                        .json()
                        .get("warnings")
                        .toString())
                .contains("where binomial counts would have", "--sigma laney")
                .doesNotContain("negative-binomial");
        for (String advice : List.of("negative-binomial", "binomial --sigma laney")) {
            JsonNode result = new Monitored(file, EVENTS + "--process " + advice + SHEWHART).json();
            assertThat(result.get("alarms")).as(advice).isEmpty();
            assertThat(result.findValue("failedChecks")).as(advice).isEmpty();
        }
    }

    @Test
    void laneysRateIsWithheldForCountsTooSmallToBeNormal() throws IOException {
        JsonNode result = Monitored.of(
                        folder, "x/" + "0/2/1/0/0/5/1/0/3/1/".repeat(3), "--process poisson --sigma laney" + SHEWHART)
                .json();
        assertThat(result.findValue("failedChecks").toString()).contains("few-counts");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''              | 0.2313333333 | 0.05242754807 | 0.4102391186 | 15 23 41
            --exclude 15,23 | 0.215        | 0.04070283995 | 0.38929716   | 15 21 23 41
            """)
    void orangeJuice(String flags, double centre, double lower, double upper, String signals) throws IOException {
        Monitored cans = new Monitored(
                repeating(published("orangejuice.csv"), 30),
                "--column D --exposure size --process binomial --baseline 30" + SHEWHART + flags);
        assertThat(cans.json().at("/baseline/mean").asDouble()).isCloseTo(centre, within(1e-9));
        Map<String, String> last = cans.rows().get(cans.rows().size() - 1);
        assertThat(number(last, "lower")).isCloseTo(lower, within(1e-9));
        assertThat(number(last, "upper")).isCloseTo(upper, within(1e-9));
        assertThat(cans.signals().stream().map(index -> Integer.toString(index - 30)))
                .containsExactly(signals.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({"'','',16", "--sigma laney,laney_,0"})
    void nhsAccidents(String flags, String prefix, int signals) throws IOException {
        Monitored weeks = new Monitored(
                repeating(published("nhs_accidents.csv"), 20),
                "--column seen --exposure attendances --process binomial --baseline 20" + SHEWHART + flags);
        List<Map<String, String>> expected =
                Monitored.rows(Files.readString(published("expected/nhs_accidents_limits.csv")));
        List<Map<String, String>> rows = weeks.rows();
        for (int week = 0; week < 20; week++) {
            for (String limit : List.of("lower", "upper")) {
                assertThat(number(rows.get(rows.size() - 20 + week), limit))
                        .isCloseTo(number(expected.get(week), prefix + limit), within(1e-9));
            }
        }
        assertThat(weeks.signals()).hasSize(signals);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d,n/3,50/51,50 | --column d --exposure n --process binomial:p=0.1  | 51 defectives are more than the 50 inspected
            d,n/3,50/1,7.5 | --column d --exposure n --process binomial:p=0.1  | whole number of items
            d/3/4          | --process binomial:p=0.1                          | binomial:n=50
            d/5/5/5        | --process binomial:n=5 --baseline 2               | Every item of the baseline
            d/3/4          | --process binomial --mean 3                       | Give it as a share
            d/3/4          | --process negative-binomial --mean 3              | variance=VALUE
            d/3/4          | --process negative-binomial:mean=3,variance=2     | use poisson or binomial
            d/3/3/3        | --process poisson --sigma laney --baseline 2      | Laney's factor is 0
            d/3/4/5        | --sigma laney --baseline 2                        | Choose poisson or binomial
            """)
    void whatCannotBeIsRefused(String lines, String flags, String words) throws IOException {
        assertThat(Monitored.of(folder, lines, flags + SHEWHART).refusal()).contains(words);
    }
}
