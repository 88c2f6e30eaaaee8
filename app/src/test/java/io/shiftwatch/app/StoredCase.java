package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A line of the {@code cases.txt} in a folder of stored files. That file's first line names the cells. */
record StoredCase(Path folder, List<String> cells) {
    static final Path RESOURCES = Path.of("src/test/resources");

    /** Returns the {@code states} or the {@code configs} of the releases that match a glob. */
    static List<StoredCase> of(String release, String kind) throws IOException {
        List<StoredCase> cases = new ArrayList<>();
        try (DirectoryStream<Path> releases = Files.newDirectoryStream(RESOURCES, "release-" + release)) {
            for (Path found : releases) {
                Path index = found.resolve(kind).resolve("cases.txt");
                if (Files.exists(index)) {
                    Files.readAllLines(index).stream()
                            .filter(line -> !line.startsWith("#"))
                            .forEach(line ->
                                    cases.add(new StoredCase(index.getParent(), List.of(line.split(" +\\| ")))));
                }
            }
        }
        return cases;
    }

    /** Returns the output of a command that must succeed. */
    static List<String> lines(String command, Object... words) {
        Outcome outcome = Outcome.of(command, words);
        assertThat(outcome.code()).as("%s: %s", command, outcome.err()).isZero();
        return outcome.out().lines().toList();
    }

    Path file(String ending) {
        return folder.resolve(cells.get(0) + ending);
    }

    Path data() {
        return folder.resolveSibling("data").resolve(cells.get(1));
    }

    int rowsRead() {
        return Integer.parseInt(cells.get(2));
    }

    int samplesToCome() {
        return Integer.parseInt(cells.get(3));
    }

    String flags() {
        return cells.get(cells.size() - 1);
    }

    @Override
    public String toString() {
        return RESOURCES.relativize(file("")).toString();
    }
}
