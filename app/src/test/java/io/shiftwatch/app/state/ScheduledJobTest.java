package io.shiftwatch.app.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.app.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a job that runs {@code monitor --state} again and again meets: half-written lines, clocks, links and users. */
class ScheduledJobTest {
    private static final String CHART = "--mean 10 --sd 1 --chart ewma:lambda=0.5,limit=3 ";

    @TempDir
    Path folder;

    private Path state() {
        return folder.resolve("state.json");
    }

    private Outcome feed(byte[] text, String flags) throws IOException {
        return Outcome.of(
                "monitor % " + CHART + flags + " --state %", Files.write(folder.resolve("log.csv"), text), state());
    }

    private Outcome feed(String lines, String flags) throws IOException {
        return feed(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8), flags);
    }

    @Test
    void aLineCutAtAnyByteIsNeitherLostNorMisread() throws IOException {
        cutAnywhere("t,x/1,10.5/2,9.5/11,10/", "12,-1.5e1", "13,10/", "--time t");
    }

    /** The state must end as if the line had been whole at once, whether the next input is the whole log or the rest. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        t,x/2025-01-01 10:00,10.5/2025-01-01 10:01,9.5/ | 2025-01-01 10:02,127.0 | 2025-01-01 10:03,-1e1/ |
        x,t/10.5,11/9.5,12/                             | 10.25,13               | 10,14/                 | --time t --column x
        t,x,n/a,10.5,u/b,9.5,v/                         | c,127,"ä, b"           | d,10,w/                | --time t --column x
        t,x,k/1,10,m1/1,10,m12/2,9,m1/                  | 2,127,m12              | 3,10,m1/3,10,m12/      | --time t --group-by k
        t,x,k/1,10,m1/1,10,m12/2,9,m1/                  | 2,127,m34              | 3,10,m1/3,10,m34/      | --time t --group-by k
        t,x/11,10/11,9/12,10/12,11/13,9/                | 13,127                 | 14,10/14,10/           | --subgroup t
        """)
    void cutAnywhere(String top, String line, String rest, String columns) throws IOException {
        String flags = (columns == null ? "" : columns) + " --format jsonl";
        String alarms = feed(top + line + "/" + rest, flags).out().replaceAll(",\"row\":\\d+", "");
        List<String> expected = monitors();
        assertThat(expected).isNotEmpty();
        byte[] all = (top + line).replace('/', '\n').getBytes(StandardCharsets.UTF_8);
        for (int cut = top.length() + 1; cut <= all.length; cut++) {
            for (String next : List.of(top, top.substring(0, top.indexOf('/') + 1))) {
                Files.delete(state());
                Outcome first = feed(Arrays.copyOf(all, cut), flags);
                Outcome second = feed(next + line + "/" + rest, flags);
                String what = "cut at " + cut + " before " + next + ": " + first.err() + second.err();
                assertThat(first.code() + second.code()).as(what).isZero();
                assertThat(monitors()).as(what).isEqualTo(expected);
                assertThat((first.out() + second.out())
                                .replaceAll(",\"row\":\\d+|,\"provisional\":true", "")
                                .lines())
                        .as(what)
                        .containsAll(alarms.lines().toList());
            }
        }
    }

    private List<String> monitors() throws IOException {
        return Files.readAllLines(state()).stream()
                .filter(line -> line.contains("\"position\"") && !line.contains("\"memory\""))
                .map(line -> line.replaceAll("^,|\"row\":\\d+", ""))
                .sorted()
                .toList();
    }

    @Test
    void aLargeFileReadOnASecondThreadLeavesTheSameState() throws IOException {
        StringBuilder log = new StringBuilder("t,x,note/");
        for (int t = 1; t <= 9000; t++) {
            log.append(t + "," + (9 + t * 7 % 20 / 10.0) + "," + "n".repeat(120) + "/");
        }
        List<String> ends = new ArrayList<>();
        for (String flags : List.of("--format jsonl --threads 1", "--format jsonl --threads 2")) {
            Files.deleteIfExists(state());
            ends.add(feed(log + "9001,50", flags).out()
                    + Files.readString(state())
                    + feed(log + "9001,50.5,n/9002,10,n/", flags).out()
                    + Files.readString(state()));
        }

        assertThat(ends.get(1)).contains("\"provisional\":true").isEqualTo(ends.get(0));
    }

    @Test
    void anAlarmOnAnUnendedLineSaysSoAndIsNotRepeated() throws IOException {
        assertThat(feed("t,x/1,10/2,50", "--format jsonl").out()).contains("\"provisional\":true");
        assertThat(feed("t,x/1,10/2,50", "--fail-on-alarm").code()).isZero();
        assertThat(feed("t,x/1,10/2,50/", "--format jsonl")).isEqualTo(new Outcome(0, "", ""));
        assertThat(feed("t,x/3,-90", "").out()).contains("The alarm at 3 is provisional");
    }

    @Test
    void anUnendedLineStandsUnlessALongerFormComes() throws IOException {
        feed("t,x/1,10/2,11", "");
        JsonNode next = feed("t,x/3,10/", "--format json").json();
        assertThat(next.get("samples").asInt()).isEqualTo(3);
        assertThat(next.get("warnings")).isEmpty();
    }

    @Test
    void aLineThatCannotBeReadWaitsWithANotice() throws IOException {
        JsonNode first = feed("t,x/1,10/2,11/3,1e", "--format json").json();
        assertThat(first.get("samples").asInt()).isEqualTo(2);
        assertThat(first.at("/warnings/0").asText()).contains("'3,1e'", "waits");
        assertThat(feed("t,x/1,10/2,11/3,1e/", "").code()).isEqualTo(2);
    }

    private static String hour(int from, int to, double level) {
        return IntStream.range(from, to)
                .mapToObj(
                        i -> "2025-10-26 %02d:%02d,%s/".formatted(i / 12, i % 12 * 5, i == 35 ? 10 : level + i / 100.0))
                .collect(Collectors.joining());
    }

    @Test
    void anHourThatComesAgainIsRefusedAndTheAdviceChartsIt() throws IOException {
        feed("t,x/" + hour(0, 36, 10), "");
        Outcome again = feed("t,x/" + hour(24, 36, 9), "");
        assertThat(again.code()).isEqualTo(2);
        assertThat(again.err()).contains("11 of the 12 rows", "clock", "--all-new");
        assertThat(feed("t,x/" + hour(24, 36, 9), "--all-new --format json")
                        .json()
                        .get("samples")
                        .asInt())
                .isEqualTo(48);
    }

    @Test
    void aLateRowInsideAnOverlapIsNamed() throws IOException {
        feed("t,x/" + hour(0, 100, 10), "");
        assertThat(feed("t,x/" + hour(10, 101, 10), "").err()).isEmpty();
        Outcome late = feed("t,x/" + hour(10, 20, 10) + "2025-10-26 01:37,12/" + hour(20, 102, 10), "");
        assertThat(late.code()).isZero();
        assertThat(late.err()).contains("never read", "row 12 ('2025-10-26 01:37')");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkWhoseTargetIsMissingStays() throws IOException {
        Path target = Files.createDirectory(folder.resolve("kept")).resolve("real.json");
        Files.createSymbolicLink(state(), Path.of("kept/real.json"));
        assertThat(feed("t,x/1,10/", "").code()).isZero();
        assertThat(state()).isSymbolicLink();
        assertThat(target).content().contains("shiftwatch-state");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void whatRootWritesStaysTheJobs() throws IOException {
        assumeTrue(System.getProperty("user.name").equals("root"), "Only root can give a file away.");
        UserPrincipal job =
                folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody");
        Files.setOwner(folder, job);
        for (String rows : List.of("t,x/1,10/", "t,x/2,10/")) {
            assertThat(feed(rows, "--report " + folder.resolve("page.html")).code())
                    .isZero();
            for (String name : List.of("state.json", ".state.json.shiftwatch-lock", "page.html")) {
                assertThat(Files.getOwner(folder.resolve(name))).as(name).isEqualTo(job);
            }
        }
    }

    @Test
    void aConfigIsReadAsYamlDefinesIt() throws IOException {
        Path config = Files.writeString(folder.resolve("job.yaml"), """
            monitor:
              <<: [{baseline: 4, fail-on-alarm: True}, {baseline: 9, time: other}]
              time: day
              column: ["x, mm"]
              delimiter: "\\t"
              exclude: ["May 2, 2025"]
            """);
        Path data = Files.writeString(
                folder.resolve("data.txt"),
                "day\tx, mm\ty\n"
                        + IntStream.rangeClosed(1, 6)
                                .mapToObj(i -> "May " + i + ", 2025\t" + (i == 6 ? 99 : i) + "\t0\n")
                                .collect(Collectors.joining()));
        Outcome run = Outcome.of("monitor % --chart shewhart:limit=3 --config %", data, config);
        assertThat(run.code()).as(run.err()).isEqualTo(3);
        assertThat(run.out()).contains("'x, mm' went up", "the first 4 samples", "without May 2, 2025");
    }
}
