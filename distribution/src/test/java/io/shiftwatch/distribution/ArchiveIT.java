package io.shiftwatch.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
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
    void bothLaunchersGiveTheSameCompilerSettings() throws IOException {
        assertThat(compilerFlags("bin/shiftwatch.cmd")).isNotEmpty().isEqualTo(compilerFlags("bin/launch.sh"));
    }

    private static List<String> compilerFlags(String launcher) throws IOException {
        return Pattern.compile("-XX:(Tier\\w+|CompileCommand)=[^\\s\"']+")
                .matcher(Files.readString(product.home.resolve(launcher)))
                .results()
                .map(MatchResult::group)
                .toList();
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
