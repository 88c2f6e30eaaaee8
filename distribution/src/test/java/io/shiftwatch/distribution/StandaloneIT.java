package io.shiftwatch.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.spi.FileSystemProvider;
import java.security.Provider;
import java.security.Security;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.random.RandomGeneratorFactory;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the archive that has its own runtime, with no JAVA_HOME and no java on the PATH. */
@EnabledIfSystemProperty(named = "shiftwatch.standalone", matches = "true", disabledReason = "It needs -Pstandalone.")
@DisabledOnOs(OS.WINDOWS)
class StandaloneIT {
    private static Product product;
    private static Map<String, String> noJava;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        product = new Product(folder, "-standalone");
        Path tools = Files.createDirectory(folder.resolve("tools"));
        for (String tool : List.of("dirname", "readlink", "mv", "rm")) {
            Files.copy(onPath(tool), tools.resolve(tool));
        }
        noJava = Map.of("PATH", tools.toString());
    }

    private static Path onPath(String tool) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, tool))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow();
    }

    private static ProcessBuilder command(Path program, String... arguments) {
        ProcessBuilder builder = product.command(program, arguments);
        builder.environment().clear();
        builder.environment().putAll(noJava);
        return builder;
    }

    private static JsonNode json(String... arguments) throws Exception {
        ProcessBuilder builder = command(product.launcher(), arguments);
        builder.command().addAll(List.of("--format", "json"));
        return new ObjectMapper().readTree(product.run(builder));
    }

    @Test
    void readsAWorkbookAndWritesAPage() throws Exception {
        String workbook = product.home.resolve("examples/bottles.xlsx").toString();
        assertThat(json("monitor", workbook, "--column", "Weight", "--report", "page.html")
                        .get("alarms"))
                .isNotEmpty();
        assertThat(product.file("page.html")).content().contains("uPlot");
    }

    @Test
    void readsACharsetThatJavaSeDoesNotPromise() throws Exception {
        Files.writeString(product.file("thai.csv"), "\u0e01\n1\n9\n", Charset.forName("x-MacThai"));
        assertThat(json("monitor thai.csv --encoding x-MacThai --mean 0 --sd 1".split(" "))
                        .toString())
                .contains("\u0e01");
    }

    @Test
    void runsAPluginOfTheFirstRelease() throws Exception {
        String plugins = Product.ROOT.resolve("compatibility/plugins-1.0").toString();
        JsonNode answer = json("arl", "--plugins", plugins, "--chart=shewhart:limit=3", "--process=laplace");
        assertThat(answer.at("/results/0/arl").asDouble()).isCloseTo(Math.exp(3 * Math.sqrt(2)), within(1e-6));
    }

    @Test
    @Timeout(120)
    void serves() throws Exception {
        Process server = command(product.launcher(), "serve", "--port", "0")
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        try {
            URI page = URI.create(server.inputReader().readLine());
            HttpRequest request = HttpRequest.newBuilder(page.resolve("/api/monitor"))
                    .header("Authorization", "Bearer " + page.getQuery().replace("token=", ""))
                    .POST(HttpRequest.BodyPublishers.ofFile(product.home.resolve("examples/nile.csv")))
                    .build();
            String answer = HttpClient.newHttpClient()
                    .send(request, HttpResponse.BodyHandlers.ofString())
                    .body();
            assertThat(new ObjectMapper()
                            .readTree(answer)
                            .at("/alarms/0/changeLabel")
                            .asText())
                    .isEqualTo("1899");
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    /** JDK 17 archives no class from a path with a space, so this test has folders of its own. */
    @Test
    void startsFromArchivedClassesAlsoAfterAMove(@TempDir Path folder) throws Exception {
        Path first = Files.move(new Product(folder, "-standalone").home, folder.resolve("first"));
        assertThat(sourceOfOurClasses(first)).contains("shared objects file");
        FileTime made = Files.getLastModifiedTime(first.resolve("shiftwatch.jsa"));
        sourceOfOurClasses(first);
        assertThat(Files.getLastModifiedTime(first.resolve("shiftwatch.jsa"))).isEqualTo(made);

        assertThat(sourceOfOurClasses(Files.move(first, folder.resolve("second"))))
                .contains("shared objects file");
    }

    private static String sourceOfOurClasses(Path home) throws Exception {
        ProcessBuilder builder = command(home.resolve("bin/shiftwatch"), "--version");
        builder.environment().put("JAVA_OPTS", "-Xlog:class+load");
        builder.environment().put("JAVA_HOME", "/no/such/folder");
        return product.run(builder)
                .lines()
                .filter(line -> line.contains("io.shiftwatch.app.Cli "))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void offersAPluginWhatTheWholeJdkDoes() throws Exception {
        String classes = Product.TARGET.resolve("test-classes").toString();
        String[] probe = {"-cp", classes, Offers.class.getName()};
        assertThat(product.run(command(product.home.resolve("runtime/bin/java"), probe)))
                .contains("java.sql", "L64X128MixRandom", "SunEC", "th_TH", "x-MacThai")
                .isEqualTo(product.run(command(Product.JDK.resolve("bin/java"), probe)));
        assertThat(product.home.resolve("runtime/legal/java.base")).isNotEmptyDirectory();
    }

    /** Prints what a program may ask the JDK for by name. */
    static final class Offers {
        private Offers() {}

        public static void main(String[] args) {
            Stream.of(
                            ModuleLayer.boot().modules().stream()
                                    .map(Module::getName)
                                    .filter(name -> name.startsWith("java.")),
                            Charset.availableCharsets().keySet().stream(),
                            Stream.of(Locale.getAvailableLocales()).map(Locale::toString),
                            Stream.of(Security.getProviders()).map(Provider::getName),
                            RandomGeneratorFactory.all().map(RandomGeneratorFactory::name),
                            FileSystemProvider.installedProviders().stream().map(FileSystemProvider::getScheme))
                    .flatMap(names -> names.sorted())
                    .forEach(System.out::println);
        }
    }
}
