package io.shiftwatch.app.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands that the manual shows, each page in a folder of its own, and compares their output with the page. */
class ShownCommandsTest {
    /** How each command that is not run here begins, and why it is not. */
    private static final Map<String, String> NOT_RUN = Map.of(
            "mvn ", "These tests run inside Maven.",
            "java ", "It needs packaged jars, which the integration tests run.",
            "unzip |cd ", "It needs the archive, which ArchiveIT unpacks.",
            "flink ", "It needs a Flink cluster.",
            "\\S*shiftwatch serve|curl ", "It needs a server that goes on running. ApiTest starts one, and runs curl.",
            "benchmarks/run", "It takes minutes and an idle machine.",
            "\\S*shiftwatch .*\\b(COMMAND|ID|TABLE|FILE)\\b", "It has a placeholder in capitals.");

    /** What marks a command that simulates much, and may take seconds. */
    private static final Pattern SLOW = Pattern.compile(
            "reproduce (all|han-tsung|jones|phengsalae)|(arl|design|compare) .*(gewma|glr|gwma|max:|multi-ewma)");

    @TempDir
    Path folder;

    static List<Page> pages() {
        return Page.all().stream().filter(page -> !toRun(page).isEmpty()).toList();
    }

    static List<Page> pagesWithSlowCommands() {
        return pages().stream()
                .filter(page -> toRun(page).stream().anyMatch(ShownCommandsTest::isSlow))
                .toList();
    }

    private static List<Page.Command> toRun(Page page) {
        return page.commands().stream()
                .filter(command -> command.line().matches(ExampleJar.BUILD)
                        || NOT_RUN.keySet().stream()
                                .noneMatch(start -> command.line().matches("(" + start + ").*")))
                .toList();
    }

    private static boolean isSlow(Page.Command command) {
        return SLOW.matcher(command.line()).find();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theQuickCommandsDoWhatThePageShows(Page page) throws IOException {
        List<Page.Command> quick =
                toRun(page).stream().filter(command -> !isSlow(command)).toList();

        assertThat(new Shell(folder).complaints(quick)).as("%s", page).isEmpty();
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("pagesWithSlowCommands")
    void allCommandsDoWhatThePageShows(Page page) throws IOException {
        assertThat(new Shell(folder).complaints(toRun(page))).as("%s", page).isEmpty();
    }

    @Test
    void eachChartOfMinitabAndQccRunsOnTheExamples() throws IOException {
        Map<String, String> fileByColumn = Map.of(
                "--column A,B,C,D", "bottles.xlsx --sheet Samples",
                "--column flow", "nile.csv",
                "--column rejected", "boards.csv",
                "--variables flow,pressure,temperature", "pump.csv");
        List<Page.Command> commands = Pattern.compile("(?m)^\\|.*`((--\\S+ \\S+) [^`]+)`")
                .matcher(Page.read(Page.ROOT.resolve("docs/equivalents.md")).text())
                .results()
                .map(row -> "shiftwatch monitor examples/" + fileByColumn.get(row.group(2)) + " " + row.group(1))
                // Fewer runs make the simulated rates rough, and leave the charts as they are.
                .map(line -> new Page.Command(line + " --runs 200", List.of()))
                .toList();

        assertThat(commands).hasSizeGreaterThan(20);
        assertThat(new Shell(folder).complaints(commands)).isEmpty();
    }

    @Test
    void theReadmeBeginsWithTheNileAndItsOutput() {
        Page.Command first = toRun(Page.read(Page.ROOT.resolve("README.md"))).get(0);

        assertThat(first.line()).isEqualTo("./shiftwatch analyze examples/nile.csv");
        assertThat(first.shown()).anyMatch(line -> line.contains("1899"));
    }

    @Test
    void eachKindOfStaleCommandIsCaught() throws IOException {
        Page page = new Page(Page.ROOT.resolve("stale.md"), """
                Try `./shiftwatch lsit`.

                ```sh
                shiftwatch monitor examples/missing.csv
                sort examples/nile.csv
                ```

                ```console
                $ ./shiftwatch design --chart shewhart \\
                    --arl0 500   # the limit is 3.090232
                Chart shewhart:limit=3.1
                ...
                $ ./shiftwatch arl --chart ewma
                $ echo $?
                0
                ```
                """);

        assertThat(new Shell(folder).complaints(toRun(page)))
                .map(complaint -> String.join(" ", complaint.lines().limit(2).toList()))
                .containsExactly(
                        "./shiftwatch lsit exits with 2:",
                        "shiftwatch monitor examples/missing.csv exits with 2:",
                        "sort examples/nile.csv exits with 127:",
                        "./shiftwatch design --chart shewhart --arl0 500 prints something else:",
                        "echo $? prints something else:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a;...;d             | a;b;c;d             | true
            a   1;;b            | a 1;b               | true
            370.3983            | 370.3984            | true
            499.57955008257     | 499.57955011        | true
            3e-8                | 7e-8                | true
            a;d                 | a;b;d               | false
            a                   | a;b                 | false
            ...;c;...;b         | a;b;c               | false
            went up             | went down           | false
            1899                | 1900                | false
            0.1                 | 0.2                 | false
            -2.5                | 2.5                 | false
            370.3983            | 370.3985            | false
            499.57955008257     | 499.57956008257     | false
            3e-8                | 3e-11               | false
            """)
    void onlyElidedLinesAndLastDigitsMayDiffer(String shown, String real, boolean matches) {
        assertThat(ShownOutput.matches(List.of(shown.split(";")), real.replace(';', '\n')))
                .isEqualTo(matches);
    }
}
