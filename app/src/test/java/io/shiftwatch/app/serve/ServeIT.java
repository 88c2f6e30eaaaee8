package io.shiftwatch.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.app.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged program, as a process of its own. */
class ServeIT {
    private static final Path TARGET = Path.of(System.getProperty("shiftwatch.root"), "app/target");

    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void itServesItsExamplesQuietlyAndEndsAtASignal() throws Exception {
        Process process = start("-XX:TieredStopAtLevel=1", "serve", "--port", "0", "--no-browser");
        try {
            Client client =
                    new Client(process.inputReader(StandardCharsets.UTF_8).readLine());
            assertThat(client.get("/?token=" + client.token()).body()).contains("Look at a file");
            assertThat(client.get("/page/examples/nile.csv").body())
                    .isEqualTo(Files.readString(Outcome.EXAMPLES.resolve("nile.csv")));
            assertThat(client.send("GET /api/list", new byte[0], "Host: a b").status())
                    .isEqualTo(400);
            process.toHandle().destroy();
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).isZero();
            assertThat(Files.readString(folder.resolve("err"))).hasLineCount(1).startsWith("Open that address");
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void anotherCommandLoadsNeitherJettyNorTheServer() throws Exception {
        Process process = start("-Xlog:class+load", "list");
        String loaded = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        assertThat(loaded.lines())
                .anyMatch(line -> line.contains("io.shiftwatch.app.catalog.ListCommand"))
                .noneMatch(line -> line.contains(" org.eclipse.jetty.") || line.contains(" org.slf4j."))
                .noneMatch(line -> line.contains(ServeCommand.class.getName()));
    }

    private Process start(String option, String... words) throws IOException {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:SharedArchiveFile=" + TARGET.resolve("shiftwatch.jsa"),
                "-Xlog:disable",
                option,
                "-jar",
                TARGET.resolve("shiftwatch.jar").toString());
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(java, Stream.of(words)).toList())
                .redirectError(folder.resolve("err").toFile());
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.start();
    }
}
