package io.shiftwatch.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DependenciesTest {
    /** The tests' class path holds all that an embedder inherits. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "picocli.CommandLine",
                "me.tongfei.progressbar.ProgressBar",
                "de.siegmar.fastcsv.reader.CsvReader",
                "org.dhatim.fastexcel.reader.ReadableWorkbook",
                "gg.jte.TemplateEngine",
                "io.shiftwatch.app.Main"
            })
    void anEmbedderDoesNotInherit(String type) {
        assertThatThrownBy(() -> Class.forName(type)).isInstanceOf(ClassNotFoundException.class);
    }

    @Test
    void aHostWithoutAConfigFileNeedsNoYamlLibrary() throws Exception {
        try (URLClassLoader loader = without("snakeyaml");
                AutoCloseable host = create(loader)) {
            assertThat(host.getClass().getClassLoader()).isSameAs(loader);
        }
    }

    @Test
    void thereIsNoHostWithoutGuice() throws Exception {
        try (URLClassLoader loader = without("guice-")) {
            assertThatThrownBy(() -> create(loader)).rootCause().hasMessageContaining("com.google.inject");
        }
    }

    private static URLClassLoader without(String library) throws Exception {
        String[] entries = System.getProperty("java.class.path").split(File.pathSeparator, -1);
        List<URL> rest = new ArrayList<>();
        for (String entry : entries) {
            if (!entry.contains(library)) {
                rest.add(Path.of(entry).toUri().toURL());
            }
        }
        assertThat(rest).hasSize(entries.length - 1);
        return new URLClassLoader(rest.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static AutoCloseable create(ClassLoader loader) throws Exception {
        return (AutoCloseable)
                loader.loadClass(Shiftwatch.class.getName()).getMethod("create").invoke(null);
    }
}
