package io.shiftwatch.app;

import static io.shiftwatch.app.Outcome.piped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupsTest {
    private static final String HEADER = "machine,date,lot,area,value";
    private static final List<String> KEYS = List.of("a", "total", "7");
    private static final String KNOWN = "--group-by k --mean 0 --sd 1 --chart shewhart:limit=3";

    @TempDir
    Path folder;

    /** Streams of counts of unequal lengths, mixed at random. Each has a gap, and rises in its last third. */
    private static List<String> rows(int length) {
        Random random = new Random(7);
        List<String> rows = new ArrayList<>();
        int[] given = new int[KEYS.size()];
        while (rows.size() < 3 * length + 24) {
            int k = random.nextInt(KEYS.size());
            int total = length + 8 * k;
            if (given[k] < total) {
                int i = given[k]++;
                int value = 20 + 5 * k + random.nextInt(12) + (3 * i > 2 * total ? 25 : 0);
                rows.add(KEYS.get(k) + "," + LocalDate.of(2024, 1, 1).plusDays(i) + ",L" + i / 3 + "," + (1 + i % 2)
                        + "," + (i == 4 ? "" : value));
            }
        }
        return rows;
    }

    private Monitored data(List<String> rows, String flags) throws IOException {
        return Monitored.of(folder, HEADER + "/" + String.join("/", rows), "--column value " + flags);
    }

    private static Map<String, JsonNode> groups(JsonNode result) {
        Map<String, JsonNode> groups = new TreeMap<>();
        result.get("groups").forEach(group -> groups.put(group.get("key").asText(), dropRows(group)));
        return groups;
    }

    /** The same sample stands in another row of another file. */
    private static String withoutRows(Object json) {
        return json.toString().replaceAll(",\"row\":\\d+", "");
    }

    private static JsonNode dropRows(JsonNode stream) {
        stream.findParents("row").forEach(alarm -> ((ObjectNode) alarm).remove("row"));
        return stream;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--chart shewhart",
                "--chart shewhart --subgroup lot --baseline 10",
                "--chart shewhart --subgroup-size 4",
                "--chart shewhart --baseline 20 --after-alarm rebaseline",
                "--chart shewhart:limit=3 --process poisson --exposure area --baseline 30"
            })
    void eachGroupEqualsASingleRunOnItsRows(String flags) throws IOException {
        List<String> rows = rows(120);
        Monitored all = data(rows, flags + " --group-by machine");
        Map<String, JsonNode> groups = groups(all.json());
        List<Map<String, String>> csv = all.rows();
        assertThat(groups.keySet()).containsExactlyInAnyOrderElementsOf(KEYS);
        for (String key : KEYS) {
            Monitored own =
                    data(rows.stream().filter(row -> row.startsWith(key + ",")).toList(), flags);
            ObjectNode single =
                    ((ObjectNode) dropRows(own.json())).put("key", key).remove(List.of("inControl", "trueArl"));
            ObjectNode group = (ObjectNode) groups.get(key);
            assertThat(group.remove("warnings")).hasSameSizeAs(single.remove("warnings"));
            assertThat(group.get("alarms")).isNotEmpty();
            assertThat(group).isEqualTo(single);
            assertThat(csv.stream().filter(row -> row.remove("key", key)).toList())
                    .isEqualTo(own.rows());
        }
    }

    @Test
    void sortingByKeyOrNewestFirstOrAPipeChangesNothing() throws IOException {
        List<String> rows = new ArrayList<>(rows(90));
        String flags = "--chart shewhart --group-by machine";
        List<String> expected =
                data(rows, flags).run("jsonl").out().lines().sorted().toList();
        assertThat(expected).isNotEmpty();
        assertThat(piped(HEADER + "/" + String.join("/", rows), flags + " --column value --format jsonl")
                        .out()
                        .lines()
                        .sorted())
                .containsExactlyElementsOf(expected);
        Collections.sort(rows);
        Outcome sorted = data(rows, flags).run("jsonl");
        assertThat(withoutRows(sorted.out()).lines())
                .containsExactlyInAnyOrderElementsOf(
                        expected.stream().map(GroupsTest::withoutRows).toList());
        assertThat(sorted.err()).doesNotContain("back in time", "newest first");
        Collections.reverse(rows);
        Outcome reversed = data(rows, flags).run("jsonl");
        assertThat(withoutRows(reversed.out())).isEqualTo(withoutRows(sorted.out()));
        assertThat(reversed.err()).contains("newest first");
        assertThat(piped("k,date,v/a,2024-01-01,0/b,2024-01-02,0/b,2024-01-03,0/a,2024-01-02,0/b,2024-01-01,0", KNOWN)
                        .err())
                .contains("Stream 'b': The labels in column 'date' go back in time by row 6")
                .doesNotContain("Stream 'a'");
    }

    @ParameterizedTest
    @CsvSource({
        "--baseline 10, true",
        "--baseline 10, false",
        "--baseline 4 --subgroup lot, true",
        "--baseline 4 --subgroup-size 3, false"
    })
    void aStateMaySplitTheRows(String layout, boolean grownFile) throws IOException {
        split(layout, grownFile, 45);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "--baseline 10, true",
        "--baseline 10, false",
        "--baseline 4 --subgroup lot, true",
        "--baseline 4 --subgroup-size 3, false"
    })
    void aStateMaySplitTheRowsAnywhere(String layout, boolean grownFile) throws IOException {
        split(layout, grownFile, 1);
    }

    private void split(String layout, boolean grownFile, int step) throws IOException {
        List<String> rows = rows(21);
        String flags = layout + " --time date --chart cusum:limit=4 --group-by machine --state ";
        Path whole = folder.resolve("whole.json");
        List<String> expected =
                data(rows, flags + whole).run("jsonl").out().lines().toList();
        assertThat(expected).hasSizeGreaterThan(2).noneMatch(line -> line.contains("error"));
        for (int cut = 1; cut < rows.size(); cut += step) {
            Path state = folder.resolve(cut + ".json");
            Outcome first = data(rows.subList(0, cut), flags + state).run("jsonl");
            Outcome second = data(rows.subList(grownFile ? 0 : cut, rows.size()), flags + state)
                    .run("jsonl");
            UnaryOperator<String> comparable = grownFile ? line -> line : GroupsTest::withoutRows;
            assertThat((first.out() + second.out()).lines().map(comparable))
                    .as("cut at %d: %s", cut, second.err())
                    .containsExactlyInAnyOrderElementsOf(
                            expected.stream().map(comparable).toList());
        }
        assertThat(data(rows, flags + whole).run("jsonl").out()).isEmpty();
    }

    @Test
    void aStateKeepsAbsentKeysAndLeavesAFailedOneAsItWas() throws IOException {
        String flags = KNOWN + " --format json --state " + folder.resolve("state.json");
        piped("k,t,v/a,1,0/b,1,0/c,1,0", flags).json();
        JsonNode second = piped("k,t,v/a,2,0/b,2,0/b,3,oops/d,1,0", flags).json();
        assertThat(second.get("absent").asInt()).isEqualTo(1);
        assertThat(second.get("failed").asInt()).isEqualTo(1);
        Map<String, JsonNode> third =
                groups(piped("k,t,v/a,3,0/b,2,0/b,3,9/c,2,0/d,2,0", flags).json());
        assertThat(third.values().stream()
                        .map(group -> group.at("/state/earlierSamples").asInt()))
                .containsExactly(2, 1, 1, 1);
        assertThat(third.get("b").at("/alarms/0/index").asInt()).isEqualTo(3);
        Outcome other = piped("k,t,v/z,1,0", flags.replace("limit=3", "limit=4"));
        assertThat(other.code()).isEqualTo(2);
        assertThat(other.err()).contains("Cannot use the state");
        assertThat(piped("k,t,v/z,1,0", flags.replace("--group-by k ", "")).err())
                .contains("holds grouped streams");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--group-by k --format jsonl | {\"key\":\"b\",\"index\":2,",
                "--group-by k --format table | Alarm at 2: 'b' went up",
                "--group-by k --format csv | b,2,2,9,9,-3,3,up",
                "--format jsonl | {\"index\":4,"
            })
    void aPipeShowsAnAlarmBeforeItIsAskedForMore(String flags, String alarm) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> shownAtPause = new ArrayList<>();
        InputStream pipe =
                new ByteArrayInputStream("k,t,v\na,1,0\nb,1,0\na,2,0\nb,2,9\n".getBytes(StandardCharsets.UTF_8)) {
                    @Override
                    public synchronized int read(byte[] into, int offset, int length) {
                        if (available() == 0) {
                            shownAtPause.add(out.toString(StandardCharsets.UTF_8));
                        }
                        return super.read(into, offset, length);
                    }
                };
        assertThat(piped(pipe, out, flags + " --mean 0 --sd 1 --chart shewhart:limit=3 --fail-on-alarm")
                        .code())
                .isEqualTo(3);
        assertThat(shownAtPause.get(0)).contains(alarm);
    }

    @Test
    void badKeysAreReportedAndTheRestGoOn() throws IOException {
        List<String> rows = new ArrayList<>(rows(90));
        String flags = "--chart shewhart --group-by machine";
        Map<String, JsonNode> clean = groups(data(rows, flags).json());
        IntStream.range(0, 30).forEach(i -> rows.add(9 * i + 20, "stuck,2024-01-01,L,1,5"));
        rows.addAll(List.of("short,2024-01-01,L,1,5", ",2024-01-01,L,1,5", "7,2025-01-01,L,1,oops"));
        Map<String, JsonNode> groups = groups(data(rows, flags).json());
        assertThat(groups.get("a").get("alarms")).isEqualTo(clean.get("a").get("alarms"));
        assertThat(groups.get("stuck").get("error").asText()).contains("baseline");
        assertThat(groups.get("short").get("error").asText()).contains("Too few samples");
        assertThat(groups.get("").get("error").asText()).contains("is blank");
        assertThat(groups.get("7").get("error").asText()).contains("'oops'");
        assertThat(groups.get("7").get("alarmsBeforeError"))
                .isEqualTo(clean.get("7").get("alarms"));
        assertThat(data(rows, flags).run("table").err()).contains("Stream 'stuck' is not watched further");

        Outcome counts = piped("k,v/a,1/b,2.5/a,40/b,40", "--group-by k --process poisson --mean 2 --format jsonl");
        assertThat(counts.code()).isZero();
        assertThat(counts.out().lines()).hasSize(2);
        assertThat(counts.out())
                .contains("{\"key\":\"b\",\"error\":", "2.5 is not a count", "{\"key\":\"a\",\"index\":2");
        assertThat(piped("k,v/a,1/b,2", "--group-by k").code()).isEqualTo(2);
    }

    @Test
    void theTableListsAlarmedStreamsFirst() {
        String table = piped("k,v/quiet,0/bad,x/late,0/late,9/early,-9", KNOWN).out();
        assertThat(table)
                .containsSubsequence(
                        "2 alarms in 2 of 4 streams.", "\nearly ", "\nlate ", "\nbad ", "\nquiet ", "False alarms:");
    }

    @Test
    void standardErrorNamesEachKindOfDoubtOnce() throws IOException {
        StringBuilder lines = new StringBuilder("k,v");
        for (int row = 0; row < 30 * 41; row++) {
            int key = row % 30;
            lines.append("/k" + key + "," + (row / 30 == 7 ? 900 + key : Math.sin(row * 1.0 * row)));
        }
        String flags = "--group-by k --baseline 40 --chart shewhart:limit=9";

        assertThat(piped(lines.toString(), flags).err())
                .contains("Streams 'k0', 'k1', 'k2' and 27 more: The baseline has outliers. See --exclude.")
                .containsOnlyOnce("outlier")
                .hasSizeLessThan(600);
        assertThat(piped(lines.toString(), flags + " --format json")
                        .json()
                        .at("/groups/29/warnings")
                        .toString())
                .contains("(value 929)");
    }

    @Test
    void jsonKeepsEachStreamsAlarmsApartWhenTheyOutgrowMemory() throws IOException {
        JsonNode groups = piped("k,v" + "/a,9/b,0/c,9/a,-9/b,0/c,0".repeat(3000), KNOWN + " --format json")
                .json()
                .get("groups");

        assertThat(groups.at("/0/alarms").findValuesAsText("index"))
                .isEqualTo(IntStream.rangeClosed(1, 6000)
                        .mapToObj(Integer::toString)
                        .toList());
        assertThat(groups.at("/1/alarms")).isEmpty();
        assertThat(groups.at("/2/alarms").findValuesAsText("index"))
                .isEqualTo(IntStream.range(0, 3000)
                        .mapToObj(i -> Integer.toString(2 * i + 1))
                        .toList());
    }

    @Test
    void keysStayText() throws IOException {
        String lines = "k,v/=1+1,9/\"x,\u001b[2J\",9";
        assertThat(piped(lines, KNOWN + " --format csv").out()).contains("\n'=1+1,1,", "\n\"x,\\u001b[2J\",1,");
        assertThat(piped(lines, KNOWN).out()).doesNotContain("\u001b");
        String last =
                piped(lines, KNOWN + " --format jsonl").out().lines().toList().get(1);
        assertThat(new ObjectMapper().readTree(last).get("key").asText()).isEqualTo("x,\u001b[2J");
    }

    @Test
    void tooManyKeysAreRefusedAndThoseOfAStateCount() {
        String flags = KNOWN + " --max-keys 2 --state " + folder.resolve("state.json");
        assertThat(piped("k,v/a,0/b,0", flags).code()).isZero();
        for (Outcome refused : List.of(piped("k,v/c,0", flags), piped("k,v/a,0/b,0/c,0", KNOWN + " --max-keys 2"))) {
            assertThat(refused.code()).isEqualTo(2);
            assertThat(refused.err()).contains("more than 2 keys", "--max-keys");
        }
    }

    @Test
    void theBudgetIsSharedAmongTheStreams() throws IOException {
        String flags = "--group-by k --mean 0 --sd 1 --chart shewhart --fleet-arl0 1000";
        String lines = "k,v/a,0/b,0/c,0/a,0/b,0/c,0";
        JsonNode counted = Monitored.of(folder, lines, flags).json();
        assertThat(counted.at("/falseAlarms/budgetStreams").asInt()).isEqualTo(3);
        assertThat(counted.at("/falseAlarms/roundsPerFalseAlarm").asDouble()).isCloseTo(1000, withinPercentage(0.1));
        assertThat(counted.at("/falseAlarms/expected").asDouble()).isCloseTo(0.002, withinPercentage(0.1));
        // The normal quantile with 1/6000 above it.
        assertThat(counted.at("/groups/0/chart").asText()).contains("limit=3.587");
        assertThat(piped(lines, flags).err()).contains("--fleet-arl0 needs --streams");
        assertThat(piped(lines, flags + " --streams 3").err()).doesNotContain("more keys");
        assertThat(piped(lines, flags + " --streams 2").err()).containsOnlyOnce("more keys than the 2 of --streams");
        assertThat(piped(lines, flags + " --streams 3 --arl0 500").err()).contains("not both");
    }
}
