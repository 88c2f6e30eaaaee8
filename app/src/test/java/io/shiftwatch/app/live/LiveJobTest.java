package io.shiftwatch.app.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.app.Main;
import io.shiftwatch.app.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code monitor} on a live pipe and with {@code --follow}, in real processes that real signals end. */
@DisabledOnOs(OS.WINDOWS)
class LiveJobTest {
    private static final String CHART = " --mean 0 --sd 1 --chart shewhart:limit=3";
    private static final String FOLLOW = "log.csv --follow --state state.json --format jsonl" + CHART;

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void stop() {
        started.forEach(Process::destroyForcibly);
    }

    private ProcessBuilder command(String flags) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "monitor"));
        words.addAll(List.of(flags.split(" +")));
        return new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
    }

    private Process start(ProcessBuilder builder) throws IOException {
        started.add(builder.start());
        return started.get(started.size() - 1);
    }

    private Process start(String flags) throws IOException {
        return start(command(flags));
    }

    private String read(String name) throws IOException {
        return Files.exists(folder.resolve(name)) ? Files.readString(folder.resolve(name)) : "";
    }

    private void append(String name, String lines) throws IOException {
        Files.writeString(
                folder.resolve(name), lines.replace('/', '\n'), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private static void send(Process process, String lines) throws IOException {
        process.getOutputStream().write(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    /** The limit only keeps a broken build from hanging. */
    private void await(String name, String text) throws Exception {
        for (int tries = 0;
                tries < 2400
                        && !read(name).contains(text)
                        && started.get(started.size() - 1).isAlive();
                tries++) {
            Thread.sleep(50);
        }
        assertThat(read(name)).as(read("err")).contains(text);
    }

    private static int end(Process process) throws InterruptedException {
        assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        return process.exitValue();
    }

    private static int signal(Process process, String name) throws Exception {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
        return end(process);
    }

    private List<String> alarms() throws IOException {
        return read("out")
                .lines()
                .map(line -> line.replaceAll(".*\"index\":(\\d+),\"label\":\"(\\w+)\".*\"row\":(\\d+).*", "$1 $2 $3"))
                .toList();
    }

    private void aSignalEndsAPipe(String name) throws Exception {
        Process job = start("- --state state.json --fail-on-alarm" + CHART);
        send(job, "t,x/1,0/2,9/3,0/");
        await("out", "Alarm at 2: 'x' went up");
        send(job, "4,0/5,1");
        assertThat(signal(job, name)).as(read("err")).isEqualTo(3);
        assertThat(read("out")).contains("5 samples of 'x'");
        JsonNode next = Outcome.piped("t,x/5,12/", CHART + " --format json --state %", folder.resolve("state.json"))
                .json();
        assertThat(next.at("/alarms/0/index").asInt()).isEqualTo(5);
    }

    @Test
    void aPipePrintsItsAlarmsAtOnceAndSavesOnSigterm() throws Exception {
        aSignalEndsAPipe("TERM");
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"INT, 2", "HUP, 1"})
    void otherSignalsDoTheSame(String name, int number) throws Exception {
        Path status = Path.of("/proc/self/status");
        assumeTrue(
                Files.exists(status)
                        && Files.readAllLines(status).stream()
                                .filter(line -> line.startsWith("SigIgn:"))
                                .allMatch(line -> (Long.parseUnsignedLong(
                                                                line.substring(7)
                                                                        .strip(),
                                                                16)
                                                        >> (number - 1)
                                                & 1)
                                        == 0),
                "A child would inherit that this signal is ignored.");
        aSignalEndsAPipe(name);
    }

    @Test
    void aFileIsFollowedThroughRotationAndTruncation() throws Exception {
        append("log.csv", "x/0/9/0/1");
        Process job = start(FOLLOW);
        await("out", "\"index\":2,");
        append("log.csv", "2/0/");
        Files.move(folder.resolve("log.csv"), folder.resolve("log.1"));
        append("log.1", "-9/0");
        append("log.csv", "0/8/0/");
        await("out", "\"index\":9,");
        Files.writeString(folder.resolve("log.csv"), "-7\n0\n0\n0\n");
        await("out", "\"index\":11,");
        assertThat(signal(job, "TERM")).isZero();
        assertThat(alarms()).containsExactly("2 2 3", "4 4 5", "6 6 7", "9 9 2", "11 11 1");
        assertThat(read("err")).contains("was rotated", "was truncated");
    }

    @Tag("slow")
    @Test
    void theHeaderOfARotatedFileIsPassedOver() throws Exception {
        append("log.csv", "t,x/1,0/2,9/3,0/");
        Process job = start(FOLLOW);
        await("out", "\"index\":2,");
        Files.move(folder.resolve("log.csv"), folder.resolve("log.1"));
        append("log.csv", "t,x/4,9/");
        await("out", "\"index\":4,");
        assertThat(signal(job, "TERM")).isZero();
        assertThat(alarms()).containsExactly("2 2 3", "4 4 2");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"--time t", "--subgroup t", "--time t --group-by k", "--time w"})
    void afterAKillAlarmsMayRepeatButNoneIsLost(String columns) throws Exception {
        String flags = FOLLOW + " --column x " + columns;
        append("log.csv", "t,k,w,x/1,a,u,0/2,a,v,9/3,a,u,0/4,a,v,9/5,a,u,0/");
        Process job = start(flags);
        await("state.json", "checksum");
        List<String> seen = new ArrayList<>(alarms());
        append("log.csv", "6,a,v,9/7,a,u,0/");
        signal(job, "KILL");
        append("log.csv", "8,a,v,9/9,a,u,0/10,a,v,0/");
        job = start(flags);
        await("out", "\"index\":8,");
        assertThat(signal(job, "TERM")).isZero();
        seen.addAll(alarms());
        assertThat(seen.stream().map(alarm -> alarm.replaceAll(" .* ", " ")))
                .containsExactly("2 3", "4 5", "6 7", "8 9");
        assertThat(read("err")).doesNotContain("rotated", "never read");
    }

    @Tag("slow")
    @Test
    void aFileWithoutLabelsGoesOnAtItsLineAndARotationMeanwhileIsWarnedOf() throws Exception {
        append("log.csv", "x/0/9/0/1");
        Process job = start(FOLLOW);
        await("out", "\"index\":2,");
        signal(job, "TERM");
        append("log.csv", "2/0/");
        job = start(FOLLOW);
        await("out", "\"index\":4,");
        signal(job, "TERM");
        assertThat(alarms()).containsExactly("4 4 5");
        assertThat(read("err")).doesNotContain("rotated");

        Files.move(folder.resolve("log.csv"), folder.resolve("log.1"));
        append("log.csv", "x/9/");
        start(FOLLOW);
        await("err", "rotated, truncated or changed while nothing followed it");
        await("out", "\"index\":6,");
    }

    @Tag("slow")
    @Test
    void aStateIsNeverSavedPastAnAlarmThatJsonHasYetToWrite() throws Exception {
        Process job = start("- --state state.json --format json" + CHART);
        send(job, "t,x/1,0/");
        await("state.json", "\"rows\":1,");
        send(job, "2,9/");
        assertThat(job.waitFor(13, TimeUnit.SECONDS)).isFalse();
        signal(job, "KILL");
        assertThat(read("state.json")).contains("\"rows\":1,");
    }

    @Tag("slow")
    @Test
    void aReaderThatLeavesEndsTheRunAndNothingUnwrittenIsSaved() throws Exception {
        Process job = start(command("- --state state.json" + CHART).redirectOutput(ProcessBuilder.Redirect.PIPE));
        job.getInputStream().close();
        send(job, "t,x/1,0/2,9/");
        assertThat(end(job)).isZero();
        assertThat(read("err") + read("state.json")).isEmpty();
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"", "--group-by k"})
    void aReportOfAMillionAlarmsFitsASmallHeap(String grouping) throws Exception {
        append(
                "log.csv",
                IntStream.range(0, 1_000_000)
                        .mapToObj(i -> "k" + i / 500 + (i % 2 == 0 ? ",9/" : ",-9/"))
                        .collect(Collectors.joining("", "k,x/", "")));
        assertThat(end(start("log.csv --column x --report page.html" + CHART + " " + grouping)))
                .as(read("err"))
                .isZero();
        assertThat(read("out")).startsWith("1000000 alarms");
        assertThat(read("page.html")).contains("1000000 alarms").hasSizeLessThan(8_000_000);
    }

    @ParameterizedTest
    @CsvSource({
        "nile.csv, '', needs --baseline",
        "nile.csv, --baseline 20 --format json, jsonl",
        "bottles.xlsx, --baseline 20, plain text",
        "none.csv, --baseline 20, no file"
    })
    void whatCannotBeFollowedIsRefused(String file, String flags, String why) {
        Outcome run = Outcome.of("monitor % --follow " + flags, Outcome.EXAMPLES.resolve(file));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(why).hasLineCount(1);
    }
}
