package io.shiftwatch.app;

import static io.shiftwatch.app.Monitored.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Charts for the spread, and several charts at once, through the command line. */
class SpreadMonitorTest {
    /** Subgroups of five, whose sd grows from sample 31. */
    private static final Path GROWING = Path.of("src/test/resources/inputs/spread.csv");

    private static final String COLUMNS = "--column x1,x2,x3,x4,x5 ";

    @TempDir
    Path folder;

    private static Monitored growing(String flags) {
        return new Monitored(GROWING, COLUMNS + flags);
    }

    @Test
    void anRChartSeesWhatTheLevelsChartSaysItDidNotWatch() throws IOException {
        Monitored ranges = growing("--sigma range --chart r:limit=3");
        assertThat(number(ranges.rows().get(30), "upper")).isCloseTo(0.1087, within(5e-5));
        assertThat(ranges.signals()).first().isEqualTo(31);
        JsonNode alarm = ranges.json().at("/alarms/0");
        assertThat(alarm.get("kind").asText() + " " + alarm.get("chart").asText())
                .isEqualTo("spread r");
        assertThat(alarm.get("changeIndex").asInt()).isEqualTo(31);
        assertThat(ranges.run("table").out()).contains("the spread of", " rose.", "times the in-control");
        assertThat(growing("--chart ewma:limit=9").run("table").out())
                .contains("No alarm", "the level, not the spread.");
        assertThat(growing("--chart s:limit=90,sided=upper").run("table").out())
                .contains("rises in the spread, not the level.");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"r", "variance-cusum"})
    void soDoTheCostlierCharts(String chart) throws IOException {
        eachChartRunsFromItsIdAloneAndGivesTheRangeOfItsTrueArl(chart);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s", "variance-ewma"})
    void eachChartRunsFromItsIdAloneAndGivesTheRangeOfItsTrueArl(String chart) throws IOException {
        JsonNode result = growing("--tolerance 0.01 --chart " + chart).json();
        assertThat(result.at("/alarms/0/changeIndex").asInt()).isEqualTo(31);
        assertThat(result.at("/trueArl/low").asDouble()).isBetween(10.0, 370.0);
        assertThat(result.at("/trueArl/high").asDouble()).isGreaterThan(370);
    }

    @Test
    void aFallIsDatedAndSizedByTheVariancesSinceItBegan() throws IOException {
        // Pairs 2 apart have a variance of 2, and pairs 0.5 apart a sixteenth of that.
        JsonNode alarm = Monitored.of(
                        folder,
                        "a,b/" + "9,11/".repeat(12) + "20,20.5/".repeat(9),
                        "--column a,b --mean 10 --sd " + Math.sqrt(2)
                                + " --chart variance-cusum:sided=lower,limit=2 --tolerance 0.01 --runs 100")
                .json()
                .at("/alarms/0");
        assertThat(alarm.get("direction").asText()).isEqualTo("down");
        assertThat(List.of(alarm.get("changeIndex").asInt(), alarm.get("index").asInt()))
                .containsExactly(13, 16);
        assertThat(alarm.get("ratio").asDouble()).isCloseTo(0.25, within(1e-12));
        assertThat(alarm.get("shift").asDouble()).isCloseTo(-0.75 * Math.sqrt(2), within(1e-12));
    }

    /** D2, the upper limit of an R chart with a known sd, is 4.358 for 3 values and 3.686 for 2 in the usual tables. */
    @Test
    void unequalSubgroupsHaveTheirOwnLimitsAndASingleValueIsPassedOver() throws IOException {
        Monitored ranges = Monitored.of(
                folder,
                "lot,x/a,0/a,4/a,1/b,0/b,4/c,9/d,1/d,1",
                "--column x --subgroup lot --mean 0 --sd 1 --chart r:limit=3");
        List<Map<String, String>> rows = ranges.rows();
        assertThat(number(rows.get(0), "upper")).isCloseTo(4.358, within(5e-4));
        assertThat(number(rows.get(1), "upper")).isCloseTo(3.686, within(5e-4));
        assertThat(number(rows.get(1), "statistic")).isCloseTo(4, within(1e-12));
        assertThat(rows.get(2).get("statistic")).isEmpty();
        assertThat(ranges.signals()).containsExactly(2);
        assertThat(ranges.json().get("warnings").toString())
                .contains("passed over the samples with fewer than 2", "is for subgroups of 3");
    }

    /** The mean and S of normal data are independent, so each has the ARL A with (1 - 1/A)^2 = 1 - 1/370. */
    @Test
    void twoChartsShareTheBudgetEqually() throws IOException {
        JsonNode result = growing("--chart shewhart --chart s").json();
        assertThat(result.at("/inControl/arl").asDouble()).isCloseTo(370, within(1e-3));
        assertThat(result.get("chart")).isEqualTo(result.at("/charts/0"));
        assertThat(result.get("charts")).hasSize(2);
        for (JsonNode chart : result.get("charts")) {
            assertThat(Outcome.of("arl --subgroup-size 5 --format json --chart " + chart.asText())
                            .json()
                            .at("/results/0/arl")
                            .asDouble())
                    .isCloseTo(1 / (1 - Math.sqrt(1 - 1.0 / 370)), within(5e-3));
        }
    }

    @Test
    void aGivenLimitLeavesTheRestOfTheBudget() throws IOException {
        JsonNode result =
                growing("--chart shewhart --chart s:limit=3 --arl0 100").json();
        assertThat(result.at("/inControl/arl").asDouble()).isCloseTo(100, within(1e-3));
        assertThat(result.at("/charts/1").asText()).isEqualTo("s:limit=3");
    }

    @Test
    void limitsThatLeaveLittleOrNothingOfTheDefaultBudgetAreWarnedOf() throws IOException {
        assertThat(growing("--chart shewhart:limit=3 --chart s:sided=upper")
                        .json()
                        .get("warnings")
                        .toString())
                .contains("nearly all of the false-alarm budget");
        JsonNode customary =
                growing("--chart run-rules --chart s:sided=upper --runs 400").json();
        assertThat(customary.get("warnings").toString()).contains("designed for 370 by itself");
        // The Western Electric rules have an ARL of 91.75, and the rates of independent charts nearly add.
        assertThat(customary.at("/inControl/arl").asDouble())
                .isCloseTo(1 / (1 / 91.75 + 1 / 370.0), within(4 * 74 / 20.0));
    }

    @Test
    void chartsForTheSpreadAreComparedOnScalesUnlessToldOtherwise() throws IOException {
        JsonNode charts = Outcome.of("compare --chart s --chart r --subgroup-size 2 --arl0 200 --format json")
                .json()
                .get("charts");
        // The range of two values is sqrt(2) times their sd, so the charts are one.
        assertThat(charts.at("/0/results/1/scale").asDouble()).isEqualTo(1.5);
        assertThat(charts.at("/0/results/1/arl").asDouble())
                .isCloseTo(charts.at("/1/results/1/arl").asDouble(), within(1e-5))
                .isBetween(16.3, 16.4);
    }

    @Test
    void eachChartRaisesItsOwnAlarmAtOneSample() throws IOException {
        Monitored both = Monitored.of(
                folder,
                "a,b/0,1/10,30/0,9/0,1",
                "--column a,b --mean 0 --sd 2 --runs 200 --chart shewhart:limit=4 --chart r:limit=3");
        assertThat(both.json().get("alarms").findValuesAsText("chart")).containsExactly("shewhart", "r");
        assertThat(both.run("jsonl").out().lines()).hasSize(2);
        assertThat(both.run("csv").out())
                .startsWith("index,label,value,statistic,lower,upper,alarm,statistic_2,lower_2,upper_2,alarm_2");
        assertThat(both.signals()).containsExactly(2, 3);
        assertThat(both.run("table").out()).containsPattern("2 +shewhart").containsPattern("3 +r\\b");
    }

    @Test
    void aBaselinesOwnSignalsAreListedUnderTheirOwnNumbers() throws IOException {
        String rows = "a,b/" + "0,1/1,0/".repeat(3) + "-9,10/" + "0,1/1,0/".repeat(12) + "9,10/0,1/0,1";
        String flags = "--column a,b --baseline 33 --sigma range --chart shewhart:limit=3 --chart r:limit=3";
        JsonNode signals = Monitored.of(folder, rows, flags).json().at("/baseline/signals");
        assertThat(signals.findValuesAsText("index")).containsExactly("7", "32");
        assertThat(signals.findValuesAsText("chart")).containsExactly("r", "shewhart");
        assertThat(Monitored.of(folder, rows, flags + " --exclude 7")
                        .json()
                        .at("/baseline/signals")
                        .findValuesAsText("index"))
                .containsExactly("32");
    }

    @Test
    void aStateOfSeveralChartsGoesOnAsAnUninterruptedRun() throws IOException {
        assertResumes("--chart cusum --chart r --after-alarm restart");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"continue", "restart", "rebaseline"})
    void soDoesOneOfThree(String afterAlarm) throws IOException {
        assertResumes("--chart cusum --chart variance-cusum --chart r --after-alarm " + afterAlarm);
    }

    private void assertResumes(String charts) throws IOException {
        String flags = COLUMNS + "--baseline 12 --arl0 30 --runs 200 --tolerance 0.01 --format csv " + charts;
        List<String> lines = Files.readAllLines(GROWING);
        List<String> resumed = new ArrayList<>();
        for (int end : new int[] {8, 20, 33, lines.size()}) {
            Path grown = Files.write(folder.resolve("grown.csv"), lines.subList(0, end));
            Outcome run = Outcome.of("monitor % --state % " + flags, grown, folder.resolve("state.json"));
            assertThat(run.code()).as(run.err()).isZero();
            run.out().lines().skip(1).forEach(resumed::add);
        }
        assertThat(resumed)
                .isEqualTo(Outcome.of("monitor % " + flags, GROWING)
                        .out()
                        .lines()
                        .skip(1)
                        .toList());
        assertThat(Outcome.of(
                                "monitor % --state % " + flags.replace(" --chart r", ""),
                                GROWING,
                                folder.resolve("state.json"))
                        .err())
                .contains(" was r");
    }

    @Test
    void eachKeyGetsTheDesignOfItsOwnSubgroupSize() throws IOException {
        JsonNode groups = Monitored.of(
                        folder,
                        "key,lot,x/p,a,0/p,a,1/q,a,0/q,a,1/q,a,2/p,b,0/p,b,30/q,b,0/q,b,1/q,b,2",
                        "--group-by key --column x --subgroup lot --mean 1 --sd 1 --chart s --chart shewhart")
                .json()
                .get("groups");
        assertThat(groups.at("/0/alarms/0/kind").asText()).isEqualTo("spread");
        assertThat(groups.at("/1/alarms")).isEmpty();
        assertThat(groups.at("/0/charts/0")).isNotEqualTo(groups.at("/1/charts/0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --column x1 --chart s                                   | --subgroup-size or --column
            --column x1 --mean 25 --sd 1 --chart r:limit=3          | needs subgroups of 2 or more
            --column sample --process poisson --chart moving-range  | the spread of counts follows
            --column x1 --chart ewma --chart ewma                   | given twice
            --column x1 --chart variance-ewma --min-shift 1         | one chart for the level
            --column x1 --chart variance-ewma --guarantee 0.9       | sided=upper
            --column x1 --chart ewma --chart moving-range:limit=3   | already raise a false alarm in 120.5
            """)
    void whatCannotWorkIsRefusedWithWhatWould(String flags, String advice) {
        assertThat(new Monitored(GROWING, flags).refusal()).contains(advice);
    }
}
