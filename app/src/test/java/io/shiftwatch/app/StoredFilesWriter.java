package io.shiftwatch.app;

import static io.shiftwatch.app.StoredCase.lines;

import io.shiftwatch.engines.monitor.Monitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Writes the files that {@link StoredFilesTest} opens, for the release in hand. {@code compatibility/store} runs it. */
@EnabledIfSystemProperty(named = "shiftwatch.store", matches = "\\d+\\.\\d+")
class StoredFilesWriter {
    private static final String RELEASE = System.getProperty("shiftwatch.store");

    @Test
    void states(@TempDir Path folder) throws IOException {
        for (StoredCase saved : StoredCase.of(RELEASE, "states")) {
            String command = "monitor % " + saved.flags() + " --format jsonl";
            Path state = folder.resolve(saved.file(".state.json").getFileName());
            Path first = Files.write(
                    folder.resolve("first.csv"),
                    Files.readAllLines(saved.data()).subList(0, 1 + saved.rowsRead()));
            int before = lines(command + " --state %", first, state).size();
            Files.copy(state, saved.file(".state.json"), StandardCopyOption.REPLACE_EXISTING);

            // The alarms come from a run that never stopped. Their rows depend on the file that is given later.
            Files.write(
                    saved.file(".alarms.jsonl"),
                    lines(command, saved.data()).stream()
                            .skip(before)
                            .map(alarm -> alarm.replaceFirst(",\"row\":(\\d+|null)", ""))
                            .toList());
        }
    }

    @Test
    void configs() throws IOException {
        for (StoredCase config : StoredCase.of(RELEASE, "configs")) {
            List<String> alarms = lines("monitor % --format jsonl " + config.flags(), config.data());
            Files.write(config.file(".alarms.jsonl"), alarms);
        }
    }

    @Test
    void monitors() throws IOException {
        for (StoredMonitor stored : StoredMonitor.values()) {
            if (stored.release.equals(RELEASE)) {
                Monitor monitor = stored.atTheCut();
                Files.createDirectories(stored.file("").getParent());
                Files.write(stored.file(".bin"), monitor.save().toBytes());
                Files.write(stored.file(".csv"), stored.goOn(monitor));
            }
        }
    }
}
