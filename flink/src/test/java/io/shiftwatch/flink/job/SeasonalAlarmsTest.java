package io.shiftwatch.flink.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.flink.KeyedAlarm;
import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The process auto gives the command line's alarms, though the task restarts in the baselines and after each spike. */
class SeasonalAlarmsTest {
    private static final int HOURS = 400;
    private static final int FAULT = 330;
    private static final String ISO = "--column x --time iso";

    @TempDir
    static Path folder;

    /** A daily cycle, with rows and values missing. Each key's name says what befalls it. */
    @BeforeAll
    static void writeData() throws IOException {
        Random random = new Random(17);
        StringBuilder rows = new StringBuilder("key,iso,zoned,german,t,x,count,beds\n");
        for (int t = 0; t < HOURS; t++) {
            LocalDateTime time = LocalDateTime.of(2026, 3, 18, 0, 0).plusHours(t);
            for (String key : List.of("step", "spike", "stuck")) {
                double usual = 100 + 20 * Math.sin(2 * Math.PI * t / 24);
                double x = usual
                        + random.nextGaussian()
                        + (key.equals("step") && t >= FAULT ? 30 : key.equals("spike") && t == FAULT ? 40 : 0);
                x = key.equals("stuck") && t >= FAULT ? 100 : x;
                int lot = t > FAULT - 3 && t < FAULT + 20 ? 99 : random.nextInt(30);
                if (lot > 0 && (t < 280 || t > 286)) {
                    int beds = 1 + random.nextInt(2);
                    rows.append(String.join(
                                    ",",
                                    key,
                                    time.toString(),
                                    time.atZone(ZoneOffset.UTC)
                                            .withZoneSameInstant(ZoneId.of("Europe/Berlin"))
                                            .format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ssx")),
                                    time.format(DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm")),
                                    "" + t,
                                    lot == 1 ? "NA" : "" + x,
                                    "" + Math.round(x * beds),
                                    "" + beds))
                            .append('\n');
                }
            }
        }
        Files.writeString(folder.resolve("load.csv"), rows);
    }

    private static String[] args(String options) {
        return (folder.resolve("load.csv") + " --group-by key --process auto --baseline 240 " + options).split(" ");
    }

    private static CsvJob job(String options) {
        return CsvJob.parse(args(options + " --output unused"));
    }

    private static List<KeyedAlarm> run(MonitorOperator operator, List<Sample> samples) throws Exception {
        SingleTask task = new SingleTask(operator);
        int read = 0;
        for (Sample sample : samples) {
            task.take(sample);
            task.reach(sample.time() - 1);
            if (++read == 300
                    || (read > 900
                            && task.latestAlarms().stream().anyMatch(alarm -> alarm.kind() == AlarmKind.SPIKE))) {
                task.restartAs(operator);
            }
        }
        task.end();
        assertThat(task.rejected).isEmpty();
        return task.alarms;
    }

    private static List<KeyedAlarm> compare(String options) throws Exception {
        List<JsonNode> expected = Reference.alarms(args(options));
        assertThat(expected).hasSizeGreaterThanOrEqualTo(3).allMatch(line -> line.has("kind"));
        CsvJob job = job(options);
        List<KeyedAlarm> alarms = run(job.operator(), Records.of(job).samplesAndGaps());
        assertThat(Reference.written(alarms)).containsExactlyInAnyOrderElementsOf(expected);
        return alarms;
    }

    @Test
    void eachAlarmHasItsKindAndAStepRevisesItsSpike() throws Exception {
        List<KeyedAlarm> alarms = compare(ISO);
        long fault = LocalDateTime.of(2026, 3, 18, 0, 0)
                .plusHours(FAULT)
                .toInstant(ZoneOffset.UTC)
                .toEpochMilli();
        assertThat(alarms)
                .filteredOn(alarm -> alarm.time() == fault && !alarm.key().equals("stuck"))
                .map(alarm -> alarm.key() + " " + alarm.kind() + " " + alarm.isRevision())
                .containsExactlyInAnyOrder("spike SPIKE false", "step SPIKE false", "step LEVEL true");
        assertThat(alarms)
                .filteredOn(alarm -> alarm.kind() == AlarmKind.PATTERN)
                .isNotEmpty()
                .allMatch(alarm -> alarm.key().equals("stuck")
                        && alarm.direction() == Signal.CHANGED
                        && alarm.reason().isPresent());
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                ISO + " --period 24",
                ISO + " --adapt",
                ISO + " --min-shift 2%",
                ISO + " --period 24 --adapt --min-shift 1.5",
                ISO + " --after-alarm restart --chart cusum",
                "--column x --time zoned",
                "--column x --time german",
                "--column x --time t",
                "--column count --exposure beds --time iso"
            })
    void withTheseOptions(String options) throws Exception {
        compare(options);
    }

    @Test
    @Tag("slow")
    void theOperatorFindsTheSeasonInEventTime() throws Exception {
        List<Sample> bare = Records.of(job(ISO)).samplesAndGaps().stream()
                .filter(sample -> !sample.isGap())
                .map(sample -> Sample.of(sample.key(), sample.time(), sample.values()))
                .toList();
        List<KeyedAlarm> alarms = run(
                MonitorOperator.of(host -> MonitorSettings.of(host.chart("ewma"), host.process("auto"))
                        .withBaseline(240)),
                bare);
        assertThat(alarms)
                .map(alarm ->
                        alarm.key() + " " + alarm.index() + " " + alarm.kind().id() + " " + alarm.shift())
                .containsExactlyInAnyOrderElementsOf(Reference.alarms(args(ISO)).stream()
                        .map(alarm -> alarm.get("key").asText() + " " + alarm.get("index") + " "
                                + alarm.get("kind").asText() + " "
                                + alarm.get("shift").asDouble())
                        .toList());
    }
}
