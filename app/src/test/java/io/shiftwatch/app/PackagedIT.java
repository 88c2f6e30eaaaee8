package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar and the launcher as separate processes. */
class PackagedIT {
    private static final Path ROOT = Path.of(System.getProperty("shiftwatch.root"));
    private static final Path TARGET = ROOT.resolve("app/target");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    @Test
    void theJarFindsItsPluginsAndComputes() throws Exception {
        Outcome outcome =
                run(JAVA, "-jar", TARGET + "/shiftwatch.jar", "arl", "--chart", "ewma:limit=2.814", "--format", "json");
        assertThat(outcome.json().at("/results/0/arl").doubleValue()).isCloseTo(499.5795501, within(1e-6));
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void theClassDataArchiveIsUsed() throws Exception {
        org.junit.jupiter.api.Assumptions.assumeTrue(
                System.getProperty("java.vm.info").contains("sharing"), "This JVM shares no class data.");
        Outcome outcome = run(
                JAVA,
                "-XX:SharedArchiveFile=" + TARGET + "/shiftwatch.jsa",
                "-Xlog:class+load",
                "-jar",
                TARGET + "/shiftwatch.jar",
                "--version");
        assertThat(outcome.out().lines().filter(line -> line.contains(Cli.class.getName() + " ")))
                .singleElement()
                .asString()
                .contains("shared objects file");
    }

    @Test
    void aFamilyGoesWithItsJar() throws Exception {
        Path jar = Files.copy(TARGET.resolve("shiftwatch.jar"), folder.resolve("shiftwatch.jar"));
        Path lib = Files.createDirectory(folder.resolve("lib"));
        try (Stream<Path> jars = Files.list(TARGET.resolve("lib"))) {
            for (Path kept : jars.filter(path -> !path.getFileName().toString().contains("cusum-glr"))
                    .toList()) {
                Files.copy(kept, lib.resolve(kept.getFileName()));
            }
        }
        JsonNode left =
                run(JAVA, "-jar", jar.toString(), "list", "--format", "json").json();
        JsonNode all = Outcome.of("list --format json").json();
        Map.of("charts", List.of("cusum", "glr"), "engines", List.of("siegmund"), "processes", List.<String>of())
                .forEach((kind, gone) -> {
                    List<String> kept = new ArrayList<>(left.get(kind).findValuesAsText("id"));
                    kept.addAll(gone);
                    assertThat(kept)
                            .containsExactlyInAnyOrderElementsOf(all.get(kind).findValuesAsText("id"));
                });
        assertThat(left.get("charts").findValuesAsText("source")).allMatch(source -> source.endsWith(".jar"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLauncherWorksThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("a link"), ROOT.resolve("shiftwatch"));
        Outcome outcome = run(link.toString(), "list", "two words");
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).hasLineCount(1).contains("Unknown id 'two words'");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLauncherTakesAnyNameWithoutALocale() throws Exception {
        // The shell spells the name, since this JVM may have no locale either.
        String script = "n=$(printf 'Ma\\303\\237e'); printf 'a,%s\\n1,9\\n' $n >$n.csv; unset LANG LC_ALL LC_CTYPE;"
                + " \"$0\" monitor $n.csv --column $n --mean 0 --sd 1 --chart shewhart:limit=3; code=$?; rm $n.csv; exit $code";
        Outcome outcome = run("sh", "-c", script, ROOT.resolve("shiftwatch").toString());
        assertThat(outcome.out()).as(outcome.err()).contains("'Maße' went up");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLauncherBuildsOnlyWhenStaleAndKeepsTheStreamsClean() throws Exception {
        Path clone = Files.createDirectories(folder.resolve("a clone/app/src/main"))
                .resolve("../../..")
                .normalize();
        Files.createDirectory(clone.resolve("app/target"));
        Files.createFile(clone.resolve("pom.xml"));
        Files.createFile(clone.resolve("app/pom.xml"));
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Path shared = Path.of("distribution/src/bin/launch.sh");
        Files.createDirectories(clone.resolve(shared).getParent());
        Files.copy(ROOT.resolve(shared), clone.resolve(shared));
        script(clone.resolve("shiftwatch"), Files.readString(ROOT.resolve("shiftwatch")));
        script(
                bin.resolve("mvn"),
                "#!/bin/sh\ncat >/dev/null; echo built; cd app/target; touch shiftwatch.jar class-data.log\n");
        script(bin.resolve("java"), "#!/bin/sh\ncat\n");
        String[] launch = {
            "sh",
            "-c",
            "echo rows | JAVA_HOME=\"$1\" PATH=\"$1/bin:$PATH\" \"$1/a clone/shiftwatch\"",
            "sh",
            folder.toString()
        };

        Outcome first = run(launch);
        assertThat(first.out()).isEqualTo("rows\n");
        assertThat(first.err()).contains("built");
        assertThat(run(launch)).isEqualTo(new Outcome(0, "rows\n", ""));
        Files.setLastModifiedTime(
                Files.createFile(clone.resolve("app/src/main/New.java")),
                java.nio.file.attribute.FileTime.from(java.time.Instant.now().plusSeconds(5)));
        assertThat(run(launch).err()).contains("built");
    }

    private static void script(Path path, String text) throws IOException {
        assertThat(Files.writeString(path, text).toFile().setExecutable(true)).isTrue();
    }

    private Outcome run(String... command) throws Exception {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
