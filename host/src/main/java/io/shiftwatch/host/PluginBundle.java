package io.shiftwatch.host;

import io.shiftwatch.api.ShiftwatchException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What gets one class loader: a jar, or a folder of jars. */
record PluginBundle(Path path, List<Path> jars) {
    /** Lists what a plugin folder holds, by name. Hidden entries, and those without a jar, are passed over. */
    static List<PluginBundle> in(Path folder) {
        if (isJar(folder) && Files.isRegularFile(folder)) {
            return List.of(new PluginBundle(folder, List.of(folder)));
        }
        if (!Files.isDirectory(folder)) {
            throw ShiftwatchException.badInput("The plugin folder " + folder
                    + (Files.exists(folder) ? " is not a folder." : " does not exist.")
                    + " Name the folder that holds the plugins' jars.");
        }
        List<PluginBundle> bundles = new ArrayList<>();
        for (Path entry : entries(folder)) {
            List<Path> jars = (Files.isDirectory(entry) ? entries(entry) : List.of(entry))
                    .stream().filter(PluginBundle::isJar).toList();
            if (!jars.isEmpty()) {
                bundles.add(new PluginBundle(entry, jars));
            }
        }
        return bundles;
    }

    private static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !name(entry).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            throw ShiftwatchException.badInput(
                    "The plugin folder " + folder + " cannot be read: " + unreadable, unreadable);
        }
    }

    private static boolean isJar(Path path) {
        return name(path).toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    String name() {
        return name(path);
    }

    /** Returns what is the same however the bundle was reached. */
    Path identity() {
        try {
            return path.toRealPath();
        } catch (IOException brokenLink) {
            throw unreadable(path, brokenLink);
        }
    }

    /** Returns the name that lists give to one of its jars. */
    String source(String jar) {
        return jars.contains(path) ? name() : name() + "/" + jar;
    }

    /** Returns the path of one of its jars. */
    Path location(String jar) {
        return jars.contains(path) ? path : path.resolve(jar);
    }

    /** Names the bundle in a message. */
    @Override
    public String toString() {
        return jars.contains(path)
                ? path.toString()
                : path + jars.stream().map(PluginBundle::name).collect(Collectors.joining(", ", " (", ")"));
    }

    /** Checks every jar first, since a class loader passes over a corrupt one in silence. */
    PluginClassLoader open() {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            Path jar = jars.get(i);
            check(jar);
            try {
                urls[i] = jar.toUri().toURL();
            } catch (MalformedURLException unusable) {
                throw unreadable(jar, unusable);
            }
        }
        return new PluginClassLoader("plugin " + identity(), urls);
    }

    private static void check(Path jar) {
        Optional<ApiVersion> needed;
        try (JarFile file = new JarFile(jar.toFile())) {
            needed = ApiVersion.neededBy(file);
        } catch (IOException | SecurityException | IllegalArgumentException corrupt) {
            throw unreadable(jar, corrupt);
        }
        if (needed.isPresent() && needed.get().isNewerThan(ApiVersion.CURRENT)) {
            throw ShiftwatchException.failure(
                    "The plugin " + jar + " was built for a newer api, " + needed.get() + ", and this Shiftwatch has "
                            + ApiVersion.CURRENT + ". Upgrade Shiftwatch, or rebuild the plugin.",
                    null);
        }
    }

    private static ShiftwatchException unreadable(Path jar, Exception cause) {
        return ShiftwatchException.failure(
                "The plugin " + jar + " is not a readable jar (" + cause.getMessage()
                        + "). Copy it again, or remove it.",
                cause);
    }
}
