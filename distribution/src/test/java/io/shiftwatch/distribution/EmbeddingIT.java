package io.shiftwatch.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example that embeds the host, with only the jars that Maven gave it. */
class EmbeddingIT {
    private static final Path JAR = Product.example("embedding");
    private static Product product;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        product = new Product(folder);
    }

    @Test
    void designsAndMonitors() throws Exception {
        check(product.run(Product.JDK, Product.JDK.resolve("bin/java"), "-jar", JAR.toString()));
    }

    @Test
    void isQuietOnJdk25() throws Exception {
        Path jdk = Product.jdk25();
        check(product.run(jdk, jdk.resolve("bin/java"), "-jar", JAR.toString()));
    }

    @Test
    void runsOnTheModulePathAndReachesOnlyWhatIsSupported() throws Exception {
        Path source = Files.createDirectories(product.file("modular/user"));
        Path module = Files.writeString(
                source.resolveSibling("module-info.java"), "module user { requires io.shiftwatch.host; }");
        Path main = Files.writeString(source.resolve("Main.java"), """
            package user;
            public class Main {
                public static void main(String[] args) {
                    try (var host = io.shiftwatch.host.Shiftwatch.create()) {
                        System.out.println(host.design("ewma:lambda=0.1", 500).chart());
                        Module engines = host.monitoring().getClass().getModule();
                        System.out.println(engines.isExported("io.shiftwatch.engines.monitor"));
                        System.out.println(engines.isExported("io.shiftwatch.engines.design"));
                    }
                }
            }
            """);
        String libraries = JAR.resolveSibling("lib").toString();
        product.run(
                Product.JDK,
                Product.JDK.resolve("bin/javac"),
                "-p",
                libraries,
                "-d",
                "classes",
                module.toString(),
                main.toString());
        String out = product.run(
                Product.JDK,
                Product.JDK.resolve("bin/java"),
                "-p",
                libraries + File.pathSeparator + "classes",
                "-m",
                "user/user.Main");
        assertThat(out.lines())
                .satisfiesExactly(
                        chart -> assertThat(chart).contains("limit=2.814"),
                        monitor -> assertThat(monitor).isEqualTo("true"),
                        design -> assertThat(design).isEqualTo("false"));
    }

    private static void check(String out) throws IOException {
        assertThat(out)
                .startsWith("Limit: 2.8143")
                .contains("Alarm at 10, change at 7", "The chart alone signals at 10")
                .hasLineCount(3);
        assertThat(product.errors()).isEmpty();
    }

    @Test
    void inheritsNothingFromTheCommandLine() throws IOException {
        assertThat(Product.list(JAR.resolveSibling("lib")))
                .map(path -> path.getFileName().toString())
                .anyMatch(name -> name.startsWith("shiftwatch-host"))
                .noneMatch(name ->
                        name.matches("(shiftwatch-app|picocli|progressbar|jline|fastcsv|fastexcel|jte|uplot).*"));
    }

    /** Versions that only our parent pom manages do not reach an embedder. */
    @Test
    void getsTheVersionsThatWeTestWith() throws IOException {
        assertThat(Product.list(JAR.resolveSibling("lib")))
                .allSatisfy(jar -> assertThat(product.home.resolve("lib").resolve(jar.getFileName()))
                        .exists());
    }
}
