package io.shiftwatch.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.app.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the summary says when the baseline fails a check, when alarms are many, and when the value is stuck. */
class VerdictTest {
    private static final String SHEWHART = "--mean 0 --sd 1 --chart shewhart:limit=3";

    @TempDir
    Path folder;

    private final Random random = new Random(3);

    private static String series(int length, IntToDoubleFunction value) {
        return IntStream.rangeClosed(1, length)
                .mapToObj(i -> i + "," + value.applyAsDouble(i))
                .collect(Collectors.joining("/", "t,x/", "/"));
    }

    private double wave(int i) {
        return Math.sin(i / 2.0) + 0.1 * random.nextGaussian();
    }

    @Test
    void aFailedCheckComesFirstAndNoRateIsVouchedFor() throws IOException {
        String rows = series(200, this::wave);
        Path page = folder.resolve("page.html");
        // The folder's name is random digits.
        String out = Outcome.piped(rows, "--report %", page).out().replace(folder.toString(), "");
        assertThat(out)
                .startsWith("The false-alarm rate is unknown")
                .contains("autocorrelation")
                .doesNotContain("370", "True ARL");
        assertThat(page).content().contains("rate is unknown", "--process auto").doesNotContain("on average after");

        JsonNode json = Outcome.piped(rows, "--format json").json();
        assertThat(json.at("/failedChecks").toString()).isEqualTo("[\"autocorrelation\"]");
        assertThat(json.findValuesAsText("reliable")).containsExactly("false", "false");
        assertThat(Outcome.of("monitor % --format json", Outcome.EXAMPLES.resolve("nile.csv"))
                        .json()
                        .findValuesAsText("reliable"))
                .containsExactly("true", "true");
    }

    @Test
    void groupedDataDoNotVouchForItEither() throws IOException {
        String rows = series(200, this::wave).replace(",", ",a,").replace("t,a,x", "t,k,x");
        assertThat(Outcome.piped(rows, "--group-by k --baseline 50 --chart shewhart")
                        .out())
                .contains("fails a check in 1 of 1 stream", "--process auto")
                .doesNotContain("expect about");
        assertThat(Outcome.piped(rows, "--group-by k --format jsonl").err()).contains("number is unknown");
        assertThat(Outcome.piped(rows, "--group-by k --format json").json().findValuesAsText("reliable"))
                .containsExactly("false");
    }

    @Test
    void theCommandIsTheUsersOwnLessWhatContradictsIt() throws IOException {
        Path data = Files.writeString(
                folder.resolve("it's $x.csv"), series(200, this::wave).replace('/', '\n'));
        String out = Outcome.of(
                        "monitor --sigma sd --process=normal --baseline 50 --state % -- %",
                        folder.resolve("s.json"), data)
                .out();
        assertThat(out)
                .contains("\n  shiftwatch monitor --baseline 50 --state " + folder.resolve("s.auto.json")
                        + " --process auto -- '" + folder + "/it'\\''s $x.csv'\n");
    }

    @Test
    void aWanderingLevelIsToldToAdapt() {
        assertThat(Outcome.piped(series(400, i -> i / 15.0 + random.nextGaussian()), "")
                        .out())
                .contains("monitor - --process auto --adapt\n");
    }

    @Test
    void manyAlarmsAreJoinedAndTheLargestLeads() throws IOException {
        String rows = series(300, i -> switch (i) {
            case 10, 12, 14, 290 -> 4;
            case 100, 115 -> 5;
            case 105 -> -9;
            case 200 -> 6;
            default -> i % 2 - 0.5;
        });
        String out = Outcome.piped(rows, SHEWHART).out();
        assertThat(out).startsWith("8 alarms in 4 events. The largest peaks at t 105: 'x' went down.");
        assertThat(out.lines().filter(line -> line.matches("\\d+  .*")).map(line -> line.replaceAll(" +", " ")))
                .containsExactly(
                        "105 -9 -9 100 100 115 3",
                        "200 6 +6 200 200 200 1",
                        "10 4 +4 10 10 14 3",
                        "290 4 +4 290 290 290 1");
        assertThat(Outcome.piped(rows, SHEWHART + " --format json").json().get("alarms"))
                .hasSize(8);
    }

    /** The Numenta Anomaly Benchmark labels failures on 14, 18 and 21 March. */
    @Test
    void aServersFailuresLeadItsAlarms() {
        Path data = Outcome.EXAMPLES.resolve("../../shared/data/ec2_request_latency_system_failure.csv");
        assumeTrue(Files.exists(data), "This test needs the shared data sets.");
        String out = Outcome.of("monitor %", data).out();
        assertThat(out).contains("--process auto --adapt", "75 alarms in ");
        assertThat(out.lines().filter(line -> line.startsWith("2014")).limit(3).map(line -> line.substring(5, 10)))
                .containsExactly("03-18", "03-21", "03-14");
    }

    @Test
    void aPageOfVeryManyAlarmsIsBoundedAndKeepsTheLargest() throws IOException {
        Path page = folder.resolve("page.html");
        Outcome.piped(series(40_000, i -> i == 39_999 ? 77 : 4 * (i % 2)), SHEWHART + " --report %", page);
        assertThat(page)
                .content()
                .contains("20000 alarms", "peaks at t 39999", "And 15000 more")
                .hasSizeLessThan(3_000_000);
    }

    @Test
    void aStuckValueIsWarnedOfButRepeatsByChanceAreNot() {
        assertThat(Outcome.piped(series(60, i -> i < 35 ? random.nextGaussian() : 0.25), SHEWHART)
                        .err())
                .contains("has not moved since sample 35");
        assertThat(Outcome.piped(series(90, i -> i < 35 || i > 50 ? random.nextGaussian() : 0.25), SHEWHART)
                        .err())
                .contains("stood still at 0.25 for 16 samples, from sample 35");
        for (double share : new double[] {0.01, 0.1, 0.5}) {
            assertThat(Outcome.piped(series(20_000, i -> random.nextDouble() < share ? 1 : 0), SHEWHART)
                            .err())
                    .isEmpty();
        }
    }

    @Test
    void anAlarmGivesItsRowAsAnEditorCountsIt() {
        assertThat(Outcome.piped("t,x/1,0/2,NA/3,0/4,9/", SHEWHART + " --format jsonl")
                        .out())
                .contains("\"index\":3,", "\"row\":5");
    }

    @Test
    void percentagesAreShownAsPercentages() {
        assertThat(Outcome.piped("t,x/1,10.1%/2,15.5%/", "--mean 0.1 --sd 0.01 --chart shewhart:limit=3")
                        .out())
                .contains("the mean was 15.5%", "+5.5%", "mean 10%, sd 1%");
    }
}
