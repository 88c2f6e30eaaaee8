package io.shiftwatch.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** The archive, unpacked in a folder whose name has spaces, and ways to run things there. */
final class Product {
    static final Path ROOT = Path.of(System.getProperty("shiftwatch.root"));
    static final Path TARGET = ROOT.resolve("distribution/target");
    static final Path JDK = Path.of(System.getProperty("java.home"));

    private final Path folder;
    final Path home;

    Product(Path parent) throws IOException {
        this(parent, "");
    }

    /** Unpacks the archive whose name has {@code suffix} after the version. */
    Product(Path parent, String suffix) throws IOException {
        String name = "shiftwatch-" + System.getProperty("shiftwatch.version") + suffix;
        folder = Files.createDirectory(parent.resolve("some other place"));
        home = folder.resolve(name);
        try (FileSystem zip = FileSystems.newFileSystem(
                        TARGET.resolve(name + ".zip"), Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath(name))) {
            for (Path entry : entries.toList()) {
                Path copy = Files.copy(entry, folder.resolve(entry.toString()));
                if (!OS.WINDOWS.isCurrentOs()) {
                    Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
                }
            }
        }
    }

    /** Returns the jar of an example that was built against the installed artifacts. */
    static Path example(String name) {
        return TARGET.resolve("examples/" + name + "/target/" + name + ".jar");
    }

    /** Returns a JDK 25, or skips the test. */
    static Path jdk25() throws IOException {
        String given = System.getProperty("shiftwatch.jdk25");
        if (given != null) {
            return Path.of(given);
        }
        String user = System.getProperty("user.home");
        for (String place : List.of(
                "/usr/lib/jvm",
                "/Library/Java/JavaVirtualMachines",
                "C:/Program Files/Java",
                "C:/Program Files/Eclipse Adoptium",
                user + "/.sdkman/candidates/java",
                user + "/.jdks")) {
            for (Path found : Files.isDirectory(Path.of(place)) ? list(Path.of(place)) : List.<Path>of()) {
                for (Path jdk : List.of(found, found.resolve("Contents/Home"))) {
                    Path release = jdk.resolve("release");
                    if (Files.isReadable(release) && Files.readString(release).contains("JAVA_VERSION=\"25")) {
                        return jdk;
                    }
                }
            }
        }
        return org.junit.jupiter.api.Assumptions.abort("No JDK 25 was found. Name one with -Dshiftwatch.jdk25=FOLDER.");
    }

    static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.sorted().toList();
        }
    }

    /** Returns a jar's name without its version. */
    static String artifactId(Path jar) {
        return jar.getFileName().toString().replaceFirst("-\\d.*", "");
    }

    /** Returns a path in the folder where commands run. */
    Path file(String name) {
        return folder.resolve(name);
    }

    Path launcher() {
        return home.resolve(OS.WINDOWS.isCurrentOs() ? "bin/shiftwatch.cmd" : "bin/shiftwatch");
    }

    /** Runs the launcher with arguments that are separated by spaces, and reads its JSON. */
    JsonNode json(String arguments) throws Exception {
        return new ObjectMapper().readTree(run(JDK, launcher(), (arguments + " --format json").split(" ")));
    }

    /** Prepares a program to run in the folder, with its output in files. */
    ProcessBuilder command(Path program, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(program.toString())
                .directory(folder.toFile())
                .redirectOutput(file("out").toFile())
                .redirectError(file("err").toFile());
        builder.command().addAll(List.of(arguments));
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }

    /** Runs a program with a JDK as its {@code JAVA_HOME}. */
    String run(Path jdk, Path program, String... arguments) throws Exception {
        ProcessBuilder builder = command(program, arguments);
        builder.environment().put("JAVA_HOME", jdk.toString());
        builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        return run(builder);
    }

    /** Runs a program that must succeed with no word from the JVM, and returns its output. */
    String run(ProcessBuilder builder) throws Exception {
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).as(errors()).isZero();
            assertThat(errors()).doesNotContain("WARNING", "[warning]", "VM warning");
            return Files.readString(file("out"));
        } finally {
            process.destroyForcibly();
        }
    }

    /** Returns what the last program wrote to standard error. */
    String errors() throws IOException {
        return Files.readString(file("err"));
    }
}
