package io.shiftwatch.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Changes a copy of the api and builds it, to show what the checks refuse and what they let through. */
@Tag("slow")
class CompatibilityIT {
    @TempDir
    Path copy;

    @BeforeEach
    void copyTheApi() throws IOException {
        for (String part :
                List.of("pom.xml", ".mvn", "compatibility", "api/pom.xml", "api/src/main", "errorprone/pom.xml")) {
            try (Stream<Path> files = Files.walk(Product.ROOT.resolve(part))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path target = copy.resolve(Product.ROOT.relativize(file));
                    Files.createDirectories(target.getParent());
                    Files.copy(file, target);
                }
            }
        }
    }

    @Test
    void aRenamedMethodFails() throws Exception {
        changePlugin(" tables()", " publishedTables()");
        assertThat(build()).contains("BUILD FAILURE", "io.shiftwatch.api.Plugin.tables():METHOD_REMOVED");
    }

    @Test
    void aNewAbstractMethodFails() throws Exception {
        changePlugin("interface Plugin {", "interface Plugin { String vendor();");
        assertThat(build()).contains("BUILD FAILURE", "io.shiftwatch.api.Plugin.vendor():METHOD_ADDED_TO_INTERFACE");
    }

    @Test
    void aReleasedMethodCannotBeMadeInternal() throws Exception {
        changePlugin("default List<PublishedTable> tables()", "@Internal default List<PublishedTable> tables()");
        assertThat(build()).contains("BUILD FAILURE", "io.shiftwatch.api.Plugin.tables():METHOD_REMOVED");
    }

    @Test
    void aMissingBaselineFails() throws Exception {
        Files.delete(copy.resolve("compatibility/shiftwatch-api.jar"));
        assertThat(build()).contains("BUILD FAILURE", "shiftwatch-api.jar");
    }

    @Test
    void aNewDefaultMethodPasses() throws Exception {
        changePlugin("interface Plugin {", "interface Plugin { default String vendor() { return \"\"; }");
        assertThat(build()).contains("BUILD SUCCESS");
        assertThat(copy.resolve("api/target/japicmp/japicmp.diff")).content().contains("vendor()");
    }

    @Test
    void aNullWhereNoneIsAllowedFails() throws Exception {
        Files.createDirectories(copy.resolve("app/src/main/jte"));
        changePlugin("interface Plugin {", "interface Plugin { default String vendor() { return null; }");
        assertThat(build("errorprone")).contains("BUILD FAILURE", "Plugin.java", "[NullAway]");
    }

    @Test
    void aWarningOfErrorProneFails() throws Exception {
        Files.createDirectories(copy.resolve("app/src/main/jte"));
        changePlugin("interface Plugin {", "interface Plugin { record Vendor(int[] ids) {}");
        assertThat(build("errorprone")).contains("BUILD FAILURE", "[ArrayRecordComponent]");
    }

    private void changePlugin(String from, String to) throws IOException {
        Path file = copy.resolve("api/src/main/java/io/shiftwatch/api/Plugin.java");
        String source = Files.readString(file);
        assertThat(source).contains(from);
        Files.writeString(file, source.replace(from, to));
    }

    private String build() throws Exception {
        return build("api");
    }

    private String build(String module) throws Exception {
        Path log = copy.resolve("build.log");
        Path maven = Path.of(System.getProperty("maven.home"), "bin", OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn");
        Process process = new ProcessBuilder(
                        maven.toString(),
                        "--batch-mode",
                        "-Dmaven.repo.local=" + System.getProperty("shiftwatch.repository"),
                        "-Dmaven.test.skip",
                        "-Dspotless.check.skip",
                        "-Dcheckstyle.skip",
                        "verify")
                .directory(copy.resolve(module).toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
            return Files.readString(log);
        } finally {
            process.destroyForcibly();
        }
    }
}
