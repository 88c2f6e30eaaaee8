package io.shiftwatch.app;

import static io.shiftwatch.app.MadeSeries.alarms;
import static io.shiftwatch.app.MadeSeries.stepped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.engines.monitor.MonitorState;
import io.shiftwatch.host.Shiftwatch;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AutoProcessTest {
    private static final int BASELINE = 250;
    private static final MonitorPlan FIXED = plan("ewma", "auto");
    private static final MonitorPlan SHEWHART = plan("shewhart", "auto");
    private static final MonitorPlan ADAPTING = plan("ewma", "auto:adapt=yes");

    private static MonitorPlan plan(String chart, String process) {
        return Outcome.HOST.plan(MonitorSettings.of(Outcome.HOST.chart(chart), Outcome.HOST.process(process))
                .withBaseline(BASELINE));
    }

    private static JsonNode auto(String file, String flags) throws IOException {
        return Outcome.of("monitor src/test/resources/inputs/" + file + " --process auto --format json " + flags)
                .json();
    }

    private static JsonNode piped(String header, int rows, IntFunction<String> row, String flags) throws IOException {
        String text = IntStream.range(0, rows)
                .mapToObj(row)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n", header + "\n", "\n"));
        return Outcome.piped(
                        text.getBytes(StandardCharsets.UTF_8), "--process auto --chart shewhart --format json " + flags)
                .json();
    }

    private static double alarmsIn370(MonitorPlan plan, MadeSeries kind, int series) {
        return 370.0
                / 750
                * IntStream.range(0, series)
                        .map(seed -> alarms(plan.start(), kind.draw(1000, seed)).size())
                        .average()
                        .orElseThrow();
    }

    /** Over 40 series the rate has a standard error of about a quarter. Plain monitoring raises 4 to 20 on most of these. */
    @ParameterizedTest
    @EnumSource(names = {"LOGNORMAL_AR", "SEASONAL", "OVERDISPERSED"})
    void keepsItsRateAndSeesAStep(MadeSeries kind) {
        assertThat(alarmsIn370(FIXED, kind, 40)).isLessThan(1.8);
        // Skew and autocorrelation together leave about 0.7 sd of this step in the one-step errors, and calm them too.
        int patience = kind == MadeSeries.LOGNORMAL_AR ? 100 : 40;
        long soon = IntStream.range(0, 15)
                .filter(seed ->
                        alarms(
                                        FIXED.start(),
                                        stepped(kind.draw(BASELINE + patience, seed), BASELINE, Math.rint(2 * kind.sd)))
                                .stream()
                                .anyMatch(alarm -> alarm.direction() == Signal.UP))
                .count();
        assertThat(soon).isGreaterThanOrEqualTo(13);
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource
    void andSoOnEveryKindOfSeries(MadeSeries kind) {
        keepsItsRateAndSeesAStep(kind);
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource
    void keepsItsRateWithAnyChartAndWhileAdapting(MadeSeries kind) {
        for (MonitorPlan plan : List.of(FIXED, ADAPTING, plan("shewhart", "auto"), plan("cusum", "auto"))) {
            assertThat(alarmsIn370(plan, kind, 300))
                    .as(plan.chart() + " on " + plan.process())
                    .isLessThan(1.3);
        }
    }

    @Test
    void aValueThatStopsMovingIsAPattern() throws IOException {
        assertThat(auto("stuck.csv", "").get("alarms")).singleElement().satisfies(alarm -> {
            assertThat(alarm.get("kind").asText()).isEqualTo("pattern");
            assertThat(alarm.get("direction").asText()).isEqualTo("changed");
            assertThat(alarm.get("changeIndex").asInt()).isEqualTo(35);
        });
    }

    @Test
    void aLoneSpikeIsASpikeAndSignalsOnce() throws IOException {
        assertThat(auto("spike.csv", "").get("alarms"))
                .singleElement()
                .satisfies(alarm -> assertThat(alarm.get("kind").asText() + " "
                                + alarm.get("label").asText())
                        .isEqualTo("spike b1035"));
        assertThat(Outcome.of("monitor src/test/resources/inputs/spike.csv --process auto --format csv")
                        .out()
                        .lines())
                .filteredOn(row -> row.contains(",up,"))
                .hasSize(1);
    }

    @Test
    void aRiseIsFoundUnderAWeeklySeason() throws IOException {
        JsonNode result = auto("weekly.csv", "--baseline 56");
        assertThat(result.at("/model/period").asDouble()).isEqualTo(7);
        assertThat(result.get("alarms")).hasSize(1);
        assertThat(result.at("/alarms/0/kind").asText() + " "
                        + result.at("/alarms/0/changeLabel").asText())
                .isEqualTo("level 2025-03-31");
        assertThat(result.at("/alarms/0/shift").asDouble()).isCloseTo(30, within(8.0));
    }

    @Test
    void theDefaultBaselineGrowsToSeeADayTwice() throws IOException {
        JsonNode result = auto("daily-cycle.csv", "");
        assertThat(result.at("/baseline/size").asInt()).isEqualTo(48);
        assertThat(result.at("/model/period").asDouble()).isEqualTo(24);
        assertThat(result.get("alarms")).isEmpty();
        assertThat(auto("daily-cycle.csv", "--baseline 30 --period 24")
                        .get("warnings")
                        .toString())
                .contains("a baseline of 48 samples");
    }

    @Test
    void overdispersedRatesRaiseNoAlarm() throws IOException {
        JsonNode result = auto("overdispersed.csv", "--column events --exposure bed_days");
        assertThat(result.at("/model/shape").asText()).isEqualTo("overdispersed");
        assertThat(result.get("alarms")).isEmpty();
    }

    @Test
    void aSpikeHidesNoShiftAndAJumpIsNoSpike() {
        double[] values = stepped(MadeSeries.NORMAL.draw(BASELINE + 30, 1), BASELINE + 11, 2);
        values[BASELINE + 10] = -500;
        assertThat(alarms(FIXED.start(), values))
                .map(alarm -> alarm.kind() + " " + alarm.direction())
                .startsWith("SPIKE DOWN", "LEVEL UP");
        assertThat(alarms(FIXED.start(), stepped(MadeSeries.NORMAL.draw(BASELINE + 30, 1), BASELINE + 10, 20)))
                .singleElement()
                .satisfies(alarm -> {
                    assertThat(alarm.kind()).isEqualTo(AlarmKind.LEVEL);
                    assertThat(List.of(alarm.index(), alarm.changeIndex())).containsOnly(BASELINE + 11L);
                    assertThat(alarm.shift()).isCloseTo(20, within(2.5));
                });
    }

    @Test
    void outliersInTheBaselineAreLeftOutAndNamed() {
        double[] values = MadeSeries.AR.draw(BASELINE, 2);
        values[40] = -999;
        values[170] = 1e6;
        Monitor monitor = FIXED.start();
        alarms(monitor, values);
        Baseline baseline = monitor.baseline().orElseThrow();
        assertThat(baseline.sd()).isCloseTo(1, within(0.2));
        assertThat(baseline.model().orElseThrow().autoregression().get(0)).isCloseTo(0.6, within(0.15));
        assertThat(baseline.warnings()).singleElement().asString().contains("2 outliers");
    }

    @Test
    void aConstantStreamAlarmsOnlyWhenItMoves() {
        double[] values = new double[BASELINE + 400];
        Arrays.fill(values, 5);
        assertThat(alarms(ADAPTING.start(), values)).isEmpty();
        assertThat(alarms(FIXED.start(), stepped(values, BASELINE + 100, 0.01)))
                .singleElement()
                .satisfies(alarm -> assertThat(alarm.index()).isEqualTo(BASELINE + 101));
        IntStream.range(0, values.length / 60).forEach(i -> values[60 * i] = 6);
        assertThat(alarms(plan("ewma", "auto:period=7").start(), values)).isEmpty();
    }

    @Test
    void missingRowsMoveNeitherADailyNorAWeeklySeason() throws IOException {
        double[] noise = MadeSeries.NORMAL.draw(1100, 3);
        LocalDateTime monday = LocalDateTime.of(2026, 1, 5, 0, 0);
        IntToDoubleFunction value =
                t -> noise[t] + 9 * Math.sin(2 * Math.PI * t / 24) + 6 * Math.cos(2 * Math.PI * t / 168);
        IntPredicate missing = t -> t % 97 > 91;
        JsonNode absent = piped(
                "time,x",
                1100,
                t -> missing.test(t)
                        ? null
                        : monday.plusHours(t).format(DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm")) + ","
                                + value.applyAsDouble(t),
                "--baseline 500 --arl0 5000");
        JsonNode blank = piped(
                "lot,x",
                1100,
                t -> "lot" + (char) ('a' + t % 26) + t + "," + (missing.test(t) ? "" : value.applyAsDouble(t)),
                "--baseline 500 --arl0 5000 --period 24,168");
        for (JsonNode result : List.of(absent, blank)) {
            assertThat(result.at("/model/periods")).hasToString("[24,168]");
            assertThat(result.get("alarms")).isEmpty();
        }
    }

    @Test
    void limitsAreInTheDatasUnitsAroundTheSeason() {
        double[] rooms = IntStream.range(0, 40)
                .mapToDouble(AutoProcessTest::widerSide)
                .sorted()
                .toArray();
        // The sd is 10. The guarantee takes three sds to about three and a half, and tails that are in doubt take them
        // further.
        assertThat(rooms[0]).isGreaterThan(30);
        assertThat(rooms[30]).isLessThan(40);
    }

    /** Returns the most room between the forecast and a limit, over two cycles after the baseline. */
    private static double widerSide(int seed) {
        Monitor monitor = SHEWHART.start();
        double[] values = MadeSeries.SEASONAL.draw(BASELINE + 24, seed);
        double room = 0;
        for (int t = 0; t < values.length; t++) {
            monitor.update(100 + 10 * values[t]);
            if (t >= BASELINE) {
                assertThat(monitor.expected())
                        .isCloseTo(100 + 30 * Math.sin(2 * Math.PI * t / 12) + (t % 12 == 5 ? 60 : 0), within(10.0))
                        .isBetween(monitor.lowerLimit(), monitor.upperLimit());
                assertThat(monitor.statistic()).isCloseTo(monitor.value(), within(1e-6));
                room = Math.max(room, monitor.upperLimit() - monitor.expected());
                room = Math.max(room, monitor.expected() - monitor.lowerLimit());
            }
        }
        return room;
    }

    @Test
    void adaptingTakesEachNewLevelForTheUsualOneInBoundedMemory() {
        double[] values = stepped(stepped(MadeSeries.NORMAL.draw(5000, 5), 600, 3), 1500, -3);
        Monitor monitor = ADAPTING.start();
        List<Alarm> alarms = alarms(monitor, Arrays.copyOf(values, 2500));
        assertThat(alarms)
                .anyMatch(alarm -> Math.abs(alarm.changeIndex() - 601) < 3)
                .anyMatch(alarm -> Math.abs(alarm.changeIndex() - 1501) < 3)
                .hasSizeLessThan(8);
        int size = monitor.save().numbers().length;
        alarms(monitor, Arrays.copyOfRange(values, 2500, 5000));
        assertThat(monitor.save().numbers().length).isLessThan(size + 1200);
        assertThat(monitor.baseline().orElseThrow().model().orElseThrow().description())
                .contains("slow drift will be absorbed");
    }

    @ParameterizedTest
    @EnumSource(names = {"LOGNORMAL_AR", "SEASONAL", "OVERDISPERSED"})
    void aSavedMonitorGoesOnAsIfItHadNeverStopped(MadeSeries kind) {
        double[] values = stepped(kind.draw(560, 6), 400, 12);
        values[300] += 400;
        MonitorPlan tolerant = Outcome.HOST.plan(FIXED.settings().withMinShift(0.5));
        for (MonitorPlan plan : List.of(ADAPTING, tolerant)) {
            Monitor whole = plan.start();
            Monitor resumed = plan.start();
            for (int t = 0; t < values.length; t++) {
                resumed = t % 50 < 4 || t % 50 > 47
                        ? plan.resume(MonitorState.fromBytes(resumed.save().toBytes()))
                        : resumed;
                assertThat(resumed.update("" + t, values[t])).isEqualTo(whole.update("" + t, values[t]));
                assertThat(Double.toString(resumed.statistic())).isEqualTo(Double.toString(whole.statistic()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      monitor % --adapt                          | Use --adapt with --process auto
      monitor % --period 7                       | Use --period with --process auto
      monitor % --process auto --mean 1 --sd 1   | Leave out the mean and sd
      monitor % --process auto --period 1        | period must be
      monitor % --min-shift -2                   | not a size from 0 up
      arl --chart ewma:limit=3 --process auto    | Use it with monitor
      """)
    void refusesWhatCannotWork(String command, String advice) {
        Outcome outcome = Outcome.of(command, Outcome.EXAMPLES.resolve("nile.csv"));
        assertThat(outcome.isResultOrRefusal()).isFalse();
        assertThat(outcome.err()).contains(advice);
    }

    @Test
    void aUsersProcessOfTheSameIdWinsWithANotice() {
        ProcessType mine = ProcessType.of(
                "ar", "Mine.", List.of(), spec -> Outcome.HOST.process("normal").create());
        Plugin plugin = new Plugin() {
            @Override
            public List<ProcessType> processes() {
                return List.of(mine);
            }
        };
        try (Shiftwatch host =
                Shiftwatch.builder().plugin(plugin).namedChart("s", "cusum").build()) {
            assertThat(host.process("ar").type()).isSameAs(mine);
            assertThat(host.chart("s").id()).isEqualTo("cusum");
            assertThat(host.notices()).hasSize(2).allMatch(notice -> notice.contains("hides Shiftwatch's own"));
        }
    }
}
