package io.shiftwatch.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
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
