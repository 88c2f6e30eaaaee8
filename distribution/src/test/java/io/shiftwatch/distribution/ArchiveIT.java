package io.shiftwatch.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the archive far from the checkout. */
class ArchiveIT {
    private static Product product;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        product = new Product(folder);
    }

    @Test
    void monitorsAFileThroughALink() throws Exception {
        monitorsTheNile(
                Product.JDK,
                OS.WINDOWS.isCurrentOs()
                        ? product.launcher()
                        : Files.createSymbolicLink(product.file("a link"), product.launcher()));
    }

    @Test
    void monitorsAFileOnJdk25() throws Exception {
        monitorsTheNile(Product.jdk25(), product.launcher());
    }

    @Tag("slow")
    @Test
    void theCheckoutsLauncherIsQuietOnJdk25() throws Exception {
        assumeTrue(!OS.WINDOWS.isCurrentOs(), "The checkout's launcher is a shell script.");
        monitorsTheNile(Product.jdk25(), Product.ROOT.resolve("shiftwatch"));
    }

    private static void monitorsTheNile(Path jdk, Path launcher) throws Exception {
        String out = product.run(
                jdk,
                launcher,
                "monitor",
                product.home.resolve("examples/nile.csv").toString(),
                "--format",
                "json");
        assertThat(new ObjectMapper().readTree(out).at("/alarms/0/changeLabel").asText())
                .isEqualTo("1899");
    }

    @Test
    void holdsTheLicenceBothLaunchersAndExactlyTheJarsThatItLoads() throws IOException {
        assertThat(product.home.resolve("LICENSE")).hasSameTextualContentAs(Product.ROOT.resolve("LICENSE"));
        assertThat(product.home.resolve("bin/shiftwatch.cmd")).content().startsWith("@echo off\r\n");
        try (JarFile jar = new JarFile(product.home.resolve("shiftwatch.jar").toFile())) {
            assertThat(Product.list(product.home.resolve("lib")))
                    .map(path -> "lib/" + path.getFileName())
                    .containsExactlyInAnyOrder(jar.getManifest()
                            .getMainAttributes()
                            .getValue("Class-Path")
                            .split(" "));
        }
    }

    @Test
    void bothLaunchersGiveTheSameFlags() throws IOException {
        // A batch file cannot tell whether a stream is a terminal.
        List<String> windows = new ArrayList<>(jvmFlags("bin/shiftwatch.cmd"));
        windows.addAll(List.of("-Dshiftwatch.terminal=", "-Dshiftwatch.screen="));

        assertThat(jvmFlags("bin/launch.sh"))
                .contains("-XX:+UseSerialGC", "-XX:SharedArchiveFile=")
                .containsExactlyInAnyOrderElementsOf(windows);
    }

    /** Each flag is cut where a variable begins. The lines that look for the user's own collector set none. */
    private static List<String> jvmFlags(String launcher) throws IOException {
        Pattern flag = Pattern.compile("(?<=[\\s\"'=])(-X|-D|--add-|--enable-)[^\\s\"'$%]+");
        return Files.readAllLines(product.home.resolve(launcher)).stream()
                .filter(line -> !line.matches("\\s*(#|rem ).*|.*\\*GC.*"))
                .flatMap(line -> flag.matcher(line).results())
                .map(MatchResult::group)
                .toList();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void bashCompletesCommandsFlagsAndIds() throws Exception {
        String script = """
            . "$0"
            offer() {
                COMP_WORDS=(shiftwatch "$@") COMP_CWORD=$# COMP_LINE="shiftwatch $*"
                _complete_shiftwatch 2>/dev/null
                echo ${COMPREPLY[*]}
            }
            offer mon; offer monitor --base; offer arl --chart gew; offer design --format js
            """;
        String completion = product.home.resolve("completion/shiftwatch.bash").toString();
        assertThat(product.run(product.command(Path.of("bash"), "-c", script, completion))
                        .lines())
                .containsExactly("monitor", "--baseline", "gewma", "json");
    }

    @Test
    void theBomHasEachOfOurLibraries() throws IOException {
        List<String> ours = Product.list(product.home.resolve("lib")).stream()
                .map(Product::artifactId)
                .filter(name -> name.startsWith("shiftwatch-"))
                .toList();
        assertThat(Pattern.compile("<artifactId>(shiftwatch-(?!bom).*)<")
                        .matcher(Files.readString(Product.ROOT.resolve("bom/pom.xml")))
                        .results()
                        .map(found -> found.group(1)))
                .containsAll(ours)
                .contains("shiftwatch-testkit", "shiftwatch-flink");
    }

    @Test
    void eachOfOurJarsHasAModuleNameOfItsOwn() throws IOException {
        Path[] jars;
        try (Stream<Path> files = Files.walk(product.home)) {
            jars = files.filter(path -> path.getFileName().toString().matches("shiftwatch.*\\.jar"))
                    .toArray(Path[]::new);
        }
        assertThat(ModuleFinder.of(jars).findAll())
                .map(module -> module.descriptor().name())
                .hasSameSizeAs(jars)
                .contains("io.shiftwatch.api", "io.shiftwatch.app")
                .allMatch(name -> name.startsWith("io.shiftwatch."));
    }
}
