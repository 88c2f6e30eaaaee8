package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the command line to {@code surface.txt}, whose first lines say how that may change. */
class SurfaceTest {
    private static final Path BASELINE = Path.of("src/test/resources/surface.txt");
    private static final Path FOUND = Path.of("target/surface.txt");

    private static Set<String> found;
    private static List<String> promised;

    @BeforeAll
    static void look(@TempDir Path folder) throws IOException {
        found = Surface.of(folder);
        Files.write(FOUND, found);
        promised = Files.readAllLines(BASELINE).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    private static List<String> complaints(Collection<String> baseline, Collection<String> product) {
        return Stream.concat(
                        baseline.stream()
                                .filter(line -> !product.contains(line))
                                .map(line -> "Gone, which breaks scripts: " + line),
                        product.stream()
                                .filter(line -> !baseline.contains(line))
                                .map(line -> "New, so add it to surface.txt: " + line))
                .toList();
    }

    @Test
    void nothingIsGoneAndNothingIsNew() {
        assertThat(complaints(promised, found))
                .as("%s against %s", BASELINE, FOUND)
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "command monitor",
                "flag monitor --state: value",
                "value monitor --format jsonl",
                "chart cusum",
                "process poisson",
                "config monitor.baseline",
                "json monitor .alarms[].changeIndex: number",
                "csv monitor, plain 07 alarm",
                "exit 3 an alarm under --fail-on-alarm"
            })
    void anEntryThatGoesOrComesIsCaught(String entry) {
        List<String> without =
                found.stream().filter(line -> !line.equals(entry)).toList();

        assertThat(complaints(found, without)).containsExactly("Gone, which breaks scripts: " + entry);
        assertThat(complaints(without, found)).containsExactly("New, so add it to surface.txt: " + entry);
    }
}
