package io.shiftwatch.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.ShiftwatchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginFolderTest {
    private static final Jars JARS = new Jars(
            library("1"),
            "package lib; public class Trap { public static <T> T spring() { throw new IllegalStateException(\"sprung\"); } }",
            "package io.shiftwatch.api; public class Later { public static String text() { return \"\"; } }",
            chart("One", "one", "lib.Version.text()", ""),
            chart("Two", "two", "lib.Version.text()", ""),
            chart("Plain", "plain", "\"Plain.\"", ""),
            chart("Early", "early", "io.shiftwatch.api.Later.text()", ""),
            chart(
                    "Thrower",
                    "thrower",
                    "\"\"",
                    "public Thrower() { throw new IllegalStateException(\"no licence\"); }"),
            "package p; public class Idle implements io.shiftwatch.api.Plugin {}");

    @TempDir
    private Path folder;

    private static String library(String version) {
        return "package lib; public class Version { public static String text() { return \"" + version + "\"; } }";
    }

    private static String chart(String type, String id, String summary, String more) {
        return "package p; import io.shiftwatch.api.*; import java.util.List; public class " + type
                + " implements Plugin { " + more
                + " public List<ChartType> charts() { return List.of(ChartType.of(\"" + id + "\", " + summary
                + ", List.of(), spec -> lib.Trap.spring())); } }";
    }

    private void put(String jar, Map<String, byte[]> entries) throws IOException {
        Jars.write(folder.resolve(jar), entries);
    }

    private Shiftwatch.Builder builder() {
        return Shiftwatch.builder().plugins(folder);
    }

    private void assertRefused(String... words) {
        assertThatThrownBy(builder()::build)
                .hasFieldOrPropertyWithValue("category", ShiftwatchException.Category.FAILURE)
                .hasMessageContainingAll(words);
    }

    @Test
    void twoPluginsUseTwoVersionsOfOneLibrary() throws IOException {
        put("one.jar", JARS.plugin("p.One", "lib.Version"));
        put("second/two.jar", JARS.plugin("p.Two"));
        put("second/lib.jar", new Jars(library("2")).library("lib.Version"));
        Files.writeString(folder.resolve("notes.txt"), "not a plugin");
        try (Shiftwatch host = builder().plugins(folder.resolve(".")).build()) {
            assertThat(host.catalog().charts())
                    .map(entry -> entry + " with " + entry.item().summary())
                    .containsExactly("one from one.jar with 1", "two from second/two.jar with 2");
        }
    }

    @Test
    void aPluginSeesOnlyTheApiAndItsJarsCloseWithTheHost() throws Exception {
        put("plain.jar", JARS.plugin("p.Plain", "lib.Trap", "lib.Version"));
        ClassLoader loader;
        try (Shiftwatch host = builder().build()) {
            loader = host.catalog().charts().get(0).plugin().getClass().getClassLoader();
            for (Class<?> shared : List.of(Plugin.class, Nullable.class, java.sql.Date.class)) {
                assertThat(loader.loadClass(shared.getName())).isSameAs(shared);
            }
            for (String hidden : List.of(
                    Shiftwatch.class.getName(), "com.google.inject.Guice", "io.shiftwatch.engines.StandardPlugin")) {
                assertThatThrownBy(() -> loader.loadClass(hidden)).isInstanceOf(ClassNotFoundException.class);
            }
            assertThat(loader.loadClass("lib.Trap").getClassLoader()).isSameAs(loader);
        }
        assertThatThrownBy(() -> loader.loadClass("lib.Version")).isInstanceOf(ClassNotFoundException.class);
    }

    @Test
    void aFaultIsBlamedByClassLoaderThoughPackagesAreAlike() throws IOException {
        put("one.jar", JARS.plugin("p.One", "lib.Version", "lib.Trap"));
        put("two.jar", JARS.plugin("p.Two", "lib.Version", "lib.Trap"));
        try (Shiftwatch host = builder().build()) {
            assertThatThrownBy(() -> host.arl("two", 0)).hasMessageContainingAll("The plugin two.jar", "sprung");
        }
    }

    @Test
    void aCorruptJarIsNamedAndCanBeDisabled() throws IOException {
        put("bundle/plain.jar", JARS.plugin("p.Plain"));
        Files.writeString(folder.resolve("bundle/torn.jar"), "PK");
        assertRefused("torn.jar", "not a readable jar");
        assertThat(builder().disable("bundle").build().catalog().charts()).isEmpty();
    }

    @Test
    void aJarWithoutAPluginIsNamed() throws IOException {
        put("lib.jar", JARS.library("lib.Version"));
        assertRefused("lib.jar", "holds no plugin");
        put("lib.jar", JARS.plugin("p.Idle"));
        assertRefused("lib.jar", "offers no chart");
    }

    @Test
    void aProviderThatThrowsIsNamed() throws IOException {
        put("thrower.jar", JARS.plugin("p.Thrower"));
        assertRefused("thrower.jar", "no licence");
    }

    @Test
    void aNewerApiIsKnownFromTheManifestThePomOrTheCode() throws IOException {
        put("a.jar", Jars.with(JARS.plugin("p.Plain"), "META-INF/MANIFEST.MF", "Shiftwatch-Api-Version: 7.2\n"));
        assertRefused("a.jar", "newer api, 7.2");
        String pom = "<project><properties><sw>%s</sw></properties><dependency><artifactId>shiftwatch-api</artifactId>"
                + "<version>${sw}</version></dependency></project>";
        put("a.jar", Jars.with(JARS.plugin("p.Plain"), "META-INF/maven/g/a/pom.xml", pom.replace("%s", "7.10.1")));
        assertRefused("a.jar", "newer api, 7.10");
        String imported = pom.replace("shiftwatch-api", "shiftwatch-bom").replace("%s", "7.3.0");
        put("a.jar", Jars.with(JARS.plugin("p.Plain"), "META-INF/maven/g/a/pom.xml", imported));
        assertRefused("a.jar", "newer api, 7.3");
        put("a.jar", JARS.plugin("p.Early", "io.shiftwatch.api.Later"));
        assertRefused("a.jar", "newer api", "Later");
        put(
                "a.jar",
                Jars.with(
                        JARS.plugin("p.Plain"),
                        "META-INF/maven/g/a/pom.xml",
                        pom.replace("%s", ApiVersion.CURRENT + ".9")));
        try (Shiftwatch host = builder().build()) {
            assertThat(host.catalog().charts()).hasSize(1);
        }
    }

    @Test
    void theApiVersionIsTheProjects() throws IOException {
        String pom = Files.readString(Path.of(System.getProperty("shiftwatch.root"), "pom.xml"));
        assertThat(ApiVersion.parse(pom.replaceFirst("(?s).*?<version>(.*?)<.*", "$1")))
                .contains(ApiVersion.CURRENT);
    }

    @Test
    void aNewerJavaIsNamed() throws IOException {
        Map<String, byte[]> entries = JARS.plugin("p.Plain");
        entries.get("p/Plain.class")[7] = 44 + 80;
        put("future.jar", entries);
        assertRefused("future.jar", "built for Java 80");
    }

    @Test
    void aClashNamesBothJarsUntilOneIsDisabled() throws IOException {
        put("plain-1.0.jar", JARS.plugin("p.Plain"));
        put("copy-2.1-SNAPSHOT.jar", JARS.plugin("p.Plain"));
        assertRefused("chart 'plain'", "plain-1.0.jar", "copy-2.1-SNAPSHOT.jar");
        try (Shiftwatch host = builder().disable("copy").build()) {
            assertThat(host.catalog().charts()).singleElement().hasToString("plain from plain-1.0.jar");
        }
        assertThatThrownBy(builder().disable("cpoy")::build).hasMessageContaining("'cpoy'. Choose from: copy,");
    }

    @Test
    void aMissingFolderIsBadInput() {
        assertThatThrownBy(Shiftwatch.builder().plugins(folder.resolve("absent"))::build)
                .hasFieldOrPropertyWithValue("category", ShiftwatchException.Category.BAD_INPUT)
                .hasMessageContaining("absent does not exist");
    }
}
