package io.shiftwatch.host;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.Plugin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles sources in memory, and packs chosen classes into jars. */
final class Jars {
    private final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();

    /** Each source is a whole file with one public class. */
    Jars(String... sources) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        JavaFileManager memory = new ForwardingJavaFileManager<>(compiler.getStandardFileManager(null, null, null)) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location where, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:///" + name), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                    }
                };
            }
        };
        List<JavaFileObject> files = Stream.of(sources).map(Jars::source).toList();
        assertThat(compiler.getTask(null, memory, null, List.of("-proc:none"), null, files)
                        .call())
                .isTrue();
    }

    private static JavaFileObject source(String text) {
        String name = text.replaceFirst("(?s).*?public class (\\w+).*", "$1");
        return new SimpleJavaFileObject(URI.create("memory:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean lenient) {
                return text;
            }
        };
    }

    /** Returns the entries of a jar with these classes. */
    Map<String, byte[]> library(String... names) {
        Map<String, byte[]> entries = new TreeMap<>();
        for (String name : names) {
            entries.put(name.replace('.', '/') + ".class", classes.get(name).toByteArray());
        }
        return entries;
    }

    /** Returns the entries of a jar that declares its first class as a plugin. */
    Map<String, byte[]> plugin(String... names) {
        return with(library(names), "META-INF/services/" + Plugin.class.getName(), names[0]);
    }

    static Map<String, byte[]> with(Map<String, byte[]> entries, String name, String text) {
        entries.put(name, text.getBytes(StandardCharsets.UTF_8));
        return entries;
    }

    static void write(Path jar, Map<String, byte[]> entries) throws IOException {
        Files.createDirectories(jar.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
    }
}
