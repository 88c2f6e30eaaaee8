package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.app.state.StateFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code monitor --state}: the ways a job may feed it, and what it refuses. */
class StateCommandTest {
    private static final String CHART = " --chart shewhart:limit=2 --after-alarm restart --mean 0 --sd 1";
    private static final int ROWS = 36;

    @TempDir
    Path folder;

    private Path state() {
        return folder.resolve("state.json");
    }

    private static List<String> rows(IntFunction<String> label) {
        SplittableRandom random = new SplittableRandom(5);
        return IntStream.range(0, ROWS)
                .mapToObj(i -> label.apply(i) + "," + (random.nextGaussian() + (i > 20 ? 2 : 0)))
                .toList();
    }

    private String command(List<String> rows, String options) throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), "time,x\n" + String.join("\n", rows) + "\n");
        return "monitor " + data + " " + options;
    }

    private Outcome feed(List<String> rows, String options) throws IOException {
        return Outcome.of(command(rows, options + " --state " + state()));
    }

    @ParameterizedTest
    @CsvSource({
        "numbers, '', 0",
        "tied, '', 1",
        "dates, '', 36",
        "words, '', 5",
        "cycle, '', 36",
        "tied, --subgroup time, 5",
        "numbers, --subgroup-size 3, 1"
    })
    void feedingInPartsGivesTheRowsOfOneRun(String labels, String grouping, int overlap) throws IOException {
        feedInParts(labels, grouping, overlap);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "numbers, ''",
        "tied, ''",
        "dates, ''",
        "words, ''",
        "cycle, ''",
        "tied, --subgroup time",
        "numbers, --subgroup-size 3"
    })
    void everyWayOfFeedingGivesTheRowsOfOneRun(String labels, String grouping) throws IOException {
        feedInParts(labels, grouping, 0, 1, 5, ROWS);
    }

    private void feedInParts(String labels, String grouping, int... overlaps) throws IOException {
        List<String> rows = rows(i -> switch (labels) {
            case "numbers" -> Integer.toString(i + 1);
            case "tied" -> "2024-03-" + (10 + i / 3);
            case "dates" -> (1 + i % 12) + "/" + (1 + i / 12) + "/2024";
            case "words" -> "lot-" + (char) ('z' - i % 26);
            default -> List.of("red", "green", "blue").get(i % 3);
        });
        String options = "--chart ewma:limit=2 --baseline 6 --format csv " + grouping;
        List<String> expected =
                Outcome.of(command(rows, options)).out().lines().skip(1).toList();
        assertThat(expected).anyMatch(row -> row.contains(",up"));
        for (int overlap : overlaps) {
            Files.deleteIfExists(state());
            List<String> printed = new ArrayList<>();
            int from = 0;
            for (int to : new int[] {1, 5, 6, 16, 23, 25, ROWS}) {
                Outcome run = feed(rows.subList(Math.max(0, from - overlap), to), options);
                assertThat(run.code()).as(run.err()).isZero();
                printed.addAll(run.out().lines().skip(1).toList());
                from = to;
            }
            assertThat(printed).as("overlap " + overlap).isEqualTo(expected);
        }
    }

    @Test
    void eachRunReportsOnlyItsOwnAlarms() throws IOException {
        String options = CHART + " --format json";
        assertThat(feed(List.of("1,0", "2,5", "3,0"), options).json().findValuesAsText("index"))
                .containsExactly("2");
        List<String> grown = List.of("1,0", "2,5", "3,0", "4,-5");
        JsonNode second = feed(grown, options).json();
        assertThat(second.findValuesAsText("index")).containsExactly("4");
        assertThat(second.at("/state/skippedRows").asInt()).isEqualTo(3);
        Outcome third = feed(grown, CHART + " --fail-on-alarm");
        assertThat(third.code()).isZero();
        assertThat(third.out()).contains("No new alarm in 0 new samples", "still signals down");
        assertThat(feed(List.of(), options).json().get("samples").asInt()).isEqualTo(4);
    }

    @Test
    void dataThatEndInsideTheBaselineAreNoError() throws IOException {
        String options = "--chart ewma:limit=3 --baseline 20";
        assertThat(feed(List.of("1,3", "2,4"), options + " --report " + folder.resolve("page.html"))
                        .out())
                .contains("2 of its 20");
        assertThat(feed(List.of("3,5"), options + " --format json")
                        .json()
                        .get("baseline")
                        .isNull())
                .isTrue();
    }

    @Test
    void withoutATimeColumnEveryRowIsNew() throws IOException {
        Path data = Files.writeString(folder.resolve("x.csv"), "x\n0.5\n0.25\n");
        String command = "monitor " + data + CHART + " --format json --state " + state();
        Outcome.of(command);
        assertThat(Outcome.of(command).json().get("samples").asInt()).isEqualTo(4);
    }

    @Test
    void doubtIsWarnedOfOrRefused() throws IOException {
        feed(List.of("22,0", "23,1"), CHART);
        assertThat(feed(List.of("23,1"), CHART).err()).contains("passed over", "--all-new");
        assertThat(feed(List.of("22,0", "23,0.5"), CHART).err()).contains("not all as they were");
        refused(List.of("22,0", "99,0", "23,1"), CHART, "may be old or new");
        refused(List.of("0,1", "1,0"), CHART, "may be old or new");
        assertThat(feed(List.of("23,1"), CHART + " --all-new --format json")
                        .json()
                        .get("samples")
                        .asInt())
                .isEqualTo(3);
    }

    @Test
    void aSubgroupThatGrowsAfterItWasChartedIsWarnedOf() throws IOException {
        feed(List.of("1,0", "1,1", "2,0", "2,1"), CHART + " --subgroup time");
        assertThat(feed(List.of("2,0.5", "3,0"), CHART + " --subgroup time").err())
                .contains("'2' looked whole");
    }

    private void refused(List<String> rows, String options, String why) throws IOException {
        byte[] before = Files.readAllBytes(state());
        Outcome run = feed(rows, options);
        assertThat(run.code()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(why).hasLineCount(1);
        assertThat(state()).hasBinaryContent(before);
    }

    @Test
    void aRefusalLeavesTheFileAsItWas() throws IOException {
        feed(List.of("1,0", "2,1"), CHART);
        List<String> next = List.of("3,0");
        refused(next, CHART.replace("shewhart", "ewma"), "chart was shewhart");
        refused(next, CHART.replace("--mean 0", "--mean 1"), "mean was 0 and is now 1");
        refused(next, CHART + " --subgroup-size 2", "same columns");
        refused(next, "--chart ewma:limit=3", "needs --baseline");
        refused(List.of("3,0", "4,oops"), CHART, "oops");
        refused(next, CHART + " --report " + state(), "also the report");
        try (StateFile other = StateFile.open(state().toString(), "-", null, false)) {
            assertThat(other.resumes()).isTrue();
            refused(next, CHART, "another run");
        }
        Files.writeString(state(), Files.readString(state()).replaceFirst("\"version\":1", "\"version\":2"));
        refused(next, CHART, "It has version 2, and this Shiftwatch reads 1. Use the newer release");
        assertThat(Outcome.of(command(next, CHART + " --state " + folder.resolve("data.csv")))
                        .err())
                .contains("also the input");
    }

    @Test
    void outputThatCannotBeWrittenSavesNothing() throws IOException {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThat(Outcome.of(Outcome.HOST, command(List.of("1,5"), CHART + " --state " + state()), full)
                        .code())
                .isEqualTo(1);
        assertThat(state()).doesNotExist();
    }
}
