package io.shiftwatch.app;

import static io.shiftwatch.app.Monitored.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small inputs of the kinds that control-chart tools get wrong. */
class SmallCasesTest {
    private static final String CUSUM = "--mean 0 --sd 1 --chart cusum:k=0.5,limit=4";
    private static final String EXACT = "--mean 0 --sd 1 --chart ewma:lambda=0.2,limit=3,limits=exact";
    private static final String GROUPS = " --column x --subgroup g";

    @TempDir
    private Path folder;

    private Monitored monitor(String lines, String flags) throws IOException {
        return Monitored.of(folder, lines, flags);
    }

    @Test
    void aBlankCountIsNotZero() throws IOException {
        JsonNode result = monitor("t,x/1,4/2,/3,4/4,5", "--process poisson --baseline 2 --chart shewhart:limit=3")
                .json();
        assertThat(result.at("/baseline/mean").asDouble()).isEqualTo(4);
        assertThat(result.get("warnings").toString()).contains("gap");
    }

    @Test
    void aNanDoesNotSilenceTheChart() throws IOException {
        Monitored run = monitor("x/3/NaN/3", CUSUM);
        assertThat(run.run("csv").err()).contains("gap");
        assertThat(run.signals()).containsExactly(2);
        assertThat(number(run.rows().get(1), "statistic")).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"'',2,3.8", "'/c,8',3,4.5"})
    void subgroupsCountByTheirSize(String more, int length, double mean) throws IOException {
        JsonNode result = monitor("g,x/a,1/a,3/b,4/b,5/b,6" + more, "--baseline " + length + GROUPS)
                .json();
        assertThat(result.at("/baseline/mean").asDouble()).isCloseTo(mean, within(1e-12));
        assertThat(result.at("/baseline/sd").asDouble()).isCloseTo(1.2533, within(5e-5));
    }

    @Test
    void limitsFollowTheSizes() throws IOException {
        Monitored run = monitor("g,x/a,0/a,0/a,0/a,0/b,0", EXACT + GROUPS);
        assertThat(number(run.rows().get(0), "upper")).isCloseTo(0.3, within(1e-12));
        assertThat(number(run.rows().get(1), "upper")).isCloseTo(0.6462, within(5e-5));
        assertThat(run.run("csv").err()).contains("subgroups of 4", "1 to 4");
        assertThat(monitor("g,x/a,0/a,0/b,0", CUSUM + GROUPS).run("csv").err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "x/5/5/5,--baseline 3,does not vary",
        "x/0.1/0.1/0.1,--baseline 3 --sigma sd,does not vary",
        "'g,x/a,1/a,1/b,2/b,2',--baseline 2 --column x --subgroup g,does not vary within",
        "x/0/0/0/1,--baseline 3 --process poisson,'longer baseline, or give a positive mean'",
        "x/1/2/4/3,--baseline 3 --sigma pooled,single value",
        "x/1/2/4/3,--baseline 3 --sigma mad,moving-range",
        "x/1/2/4/3,--baseline 3 --process poisson --sigma sd,follows from their mean",
        "x/1/2/4/3,--mean 0 --sd 1 --sigma sd,no baseline",
        "x/1/2/4/3,--mean 0 --sd 1 --exclude 1,no baseline",
        "x/1/2/4/3,--baseline 3 --exclude 4,Cannot exclude '4'",
        "x/1/2/4/3,--baseline 3 --exclude 9 --after-alarm rebaseline,Cannot exclude '9'",
        "x/1/2/4/3,'--baseline 3 --exclude 1,2',at least 2",
        "x/1/2/4/3,--baseline 2000000,at most 1000000",
        "x/1/2/4/3,--baseline 3 --after-alarm reset,restart",
        "x/1/2/4/3,--baseline 3 --after-alarm rebaseline --chart modified-ewma:k=1\\upper=9,cannot follow",
        "'x,e/1,2/3,4',--column x --exposure e --baseline 2,poisson"
    })
    void whatCannotWorkIsRefused(String lines, String flags, String reason) throws IOException {
        assertThat(monitor(lines, flags.replace('\\', ',')).refusal()).contains(reason);
    }

    @Test
    void oneValueIsEnough() throws IOException {
        Map<String, String> row = monitor("1", EXACT).rows().get(0);
        assertThat(number(row, "statistic")).isCloseTo(0.2, within(1e-12));
        assertThat(number(row, "upper")).isCloseTo(0.6, within(1e-12)).isEqualTo(-number(row, "lower"));
        assertThat(row.get("alarm")).isEmpty();
    }

    @Test
    void theEstimatorIsNamedAndTheOutlierFlagged() throws IOException {
        Monitored run = monitor("x/0/1/0/1/0/1/0/1/0/10/1", "--baseline 10 --chart shewhart:limit=3");
        assertThat(number(run.rows().get(10), "upper")).isCloseTo(6.717, within(5e-4));
        assertThat(run.run("table").out()).contains("mean 1.4,", "moving-range");
        assertThat(run.run("table").err()).contains("outlier", "10 (value 10)", "--exclude");
    }

    @Test
    void aRestartEndsTheSignals() throws IOException {
        assertThat(monitor("x/6/0/0", CUSUM + " --after-alarm restart").signals())
                .containsExactly(1);
        Monitored run = monitor("x/6/0/0", CUSUM);
        assertThat(run.signals()).containsExactly(1, 2, 3);
        assertThat(run.json().get("alarms")).hasSize(1);
        assertThat(run.run("table").out()).contains("--after-alarm");
    }

    @ParameterizedTest
    @CsvSource({"3,up", "-3,down"})
    void aHeadStartWorksOnBothSides(String value, String direction) throws IOException {
        assertThat(monitor(value, CUSUM + ",head-start=0.5").rows().get(0)).containsEntry("alarm", direction);
    }

    @Test
    void aLongFileProbablyHasAFalseAlarm() throws IOException {
        assertThat(Outcome.of("arl --chart cusum:k=0.5,limit=5 --within 1000 --format json")
                        .json()
                        .at("/results/0/alarmProbability")
                        .asDouble())
                .isCloseTo(0.885, within(1e-3));
        assertThat(monitor("x" + "/0".repeat(1000), "--mean 0 --sd 1 --chart cusum:k=0.5,limit=5")
                        .run("table")
                        .out())
                .contains("1000 samples watched here is 88.5%");
    }
}
