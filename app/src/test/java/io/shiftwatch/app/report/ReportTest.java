package io.shiftwatch.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.shiftwatch.app.Outcome;
import io.shiftwatch.app.output.ShellCommand;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    private static final Path NILE = Outcome.EXAMPLES.resolve("nile.csv");

    @TempDir
    Path folder;

    @Test
    void aPageOfThousandsOfStreamsListsEveryAlarmAndPlotsAFew() throws IOException {
        StringBuilder rows = new StringBuilder("key,x\n");
        for (int row = 0; row < 3 * 2200; row++) {
            int key = row % 2200;
            rows.append("k" + key + "," + (row / 2200 == 1 && key >= 1990 ? 9 : 0) + "\n");
        }
        Path data = Files.writeString(folder.resolve("many.csv"), rows);
        Path file = folder.resolve("many.html");
        Outcome run =
                Outcome.of("monitor % --group-by key --mean 0 --sd 1 --chart shewhart:limit=3 --report %", data, file);
        assertThat(run.code()).as(run.err()).isZero();
        String html = Files.readString(file);
        String alarms = html.substring(html.indexOf("<h2>Every alarm"), html.indexOf("<h2>Assumptions"));
        assertThat(alarms.split("k\\d{4}", -1)).hasSize(1 + 210);
        assertThat(html.split("<details>", -1)).hasSize(1 + 50);
        assertThat(html.split("The plots begin at the first alarm", -1)).hasSize(1 + 40);
        assertThat(html.length()).isLessThan(1_000_000);
    }

    @Test
    void aLongSeriesIsThinnedButKeepsEveryAlarm() throws IOException {
        // Alarms come three to a stretch, so some are neither its highest nor its lowest sample.
        StringBuilder rows = new StringBuilder("x\n");
        for (int i = 0; i < 48_000; i++) {
            rows.append(i % 1600 < 6 && i % 2 == 1 ? 4 + i % 1600 : 0).append('\n');
        }
        Path page = folder.resolve("long.html");

        Outcome.piped(rows.toString(), "--mean 0 --sd 1 --chart shewhart:limit=3 --report %", page);

        Matcher values = Pattern.compile("value(?:\"|&#34;):\\[([^]]*)]").matcher(Files.readString(page));
        assertThat(values.find()).isTrue();
        assertThat(values.group(1).split(","))
                .hasSizeLessThan(12_000)
                .filteredOn(value -> !value.equals("0"))
                .hasSize(90);
    }

    @Test
    void theInputIsNeverOverwrittenUnderAnyName() throws IOException {
        Path input = Files.copy(NILE, folder.resolve("in.html"));
        for (Path name : List.of(
                input,
                folder.resolve("./in.html"),
                Files.createSymbolicLink(folder.resolve("soft.html"), input),
                Files.createLink(folder.resolve("hard.html"), input))) {
            Outcome run = Outcome.of("monitor % --report %", input, name);
            assertThat(run.code()).isEqualTo(2);
            assertThat(run.err()).contains("that is the input");
        }
        assertThat(input).hasSameBinaryContentAs(NILE);
    }

    @Test
    void aBadPathIsRefusedBeforeAnyWork() throws IOException {
        Path other = Files.writeString(folder.resolve("other.csv"), "x\n1\n");
        for (Path name : List.of(
                folder,
                folder.resolve("no/page.html"),
                other,
                folder.resolve("page.pdf"),
                folder.resolve("n".repeat(300)))) {
            Outcome run = Outcome.of("monitor % --format csv --report %", NILE, name);
            assertThat(run.code()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("The report cannot be written").hasLineCount(1);
        }
        assertThat(folder.toFile().list()).containsExactly("other.csv");
    }

    @Test
    void aFailedWriteLeavesTheOldPageAndNoDraft() throws IOException {
        Path page = Files.writeString(folder.resolve("page.html"), "old");
        Destination destination = new Destination(page.toString(), List.of());
        assertThatThrownBy(() -> destination.write(out -> {
                    throw new UncheckedIOException(new IOException("No space left"));
                }))
                .hasMessageContaining("No space left");
        assertThat(page).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("page.html");
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "json"})
    void aReportChangesNoOtherOutput(String format) {
        Path page = folder.resolve("page.html");
        assertThat(Outcome.of("monitor % --format % --report %", NILE, format, page))
                .isEqualTo(Outcome.of("monitor % --format %", NILE, format));
        assertThat(page).content().contains("1899", "False alarms", "Leon Sorokin", "shiftwatch monitor ");
    }

    @Test
    void aShellReadsTheCommandBackWordForWord() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "This test needs bash.");
        List<String> words =
                List.of("a b", "it's", "$HOME", "`id`", "*", "", "~", "{a,b}", "#", "a\nb'\\1\033", "k=1,h=2");
        String script = "printf '%s|' " + ShellCommand.of(words);
        byte[] echoed = new ProcessBuilder("/bin/bash", "-c", script)
                .start()
                .getInputStream()
                .readAllBytes();
        assertThat(new String(echoed, StandardCharsets.UTF_8)).isEqualTo(String.join("|", words) + "|");
    }

    @Test
    void onlyAScreenGetsTheTextChart() {
        String plain = Outcome.of("monitor %", NILE).out();
        String screen = Outcome.onScreen("monitor %", NILE).out();
        assertThat(plain).doesNotContain(" |");
        assertThat(screen)
                .contains("|--", "vvv", "1970")
                .startsWith(plain.lines().findFirst().orElseThrow());
        assertThat(screen.lines().filter(line -> line.contains(" |")))
                .hasSize(11)
                .allMatch(line -> line.length() <= 80);
        assertThat(Outcome.onScreen("monitor % --format csv", NILE).out()).doesNotContain(" |");
    }
}
