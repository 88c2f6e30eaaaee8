package io.shiftwatch.host;

import io.shiftwatch.api.Plugin;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** A plugin, the short name by which lists say where it came from, and the path that tells like-named jars apart. */
record LoadedPlugin(Plugin plugin, String source, String location) {
    /** Names a plugin of the class path. */
    static LoadedPlugin of(Plugin plugin) {
        String source = sourceOf(plugin.getClass());
        return new LoadedPlugin(plugin, source, source);
    }

    /** Names a plugin from a plugin folder. */
    static LoadedPlugin of(Plugin plugin, PluginBundle bundle) {
        String jar = sourceOf(plugin.getClass());
        return new LoadedPlugin(plugin, bundle.source(jar), bundle.location(jar).toString());
    }

    /** Returns the name of a class's jar, or its own if it is in none. */
    static String sourceOf(Class<?> type) {
        return jarOf(type).orElse(type.getName());
    }

    static Optional<String> jarOf(Class<?> type) {
        CodeSource code = type.getProtectionDomain().getCodeSource();
        if (code == null || code.getLocation() == null) {
            return Optional.empty();
        }
        try {
            String path = code.getLocation().toURI().getPath();
            return path != null && path.toLowerCase(Locale.ROOT).endsWith(".jar")
                    ? Optional.of(path.substring(path.lastIndexOf('/') + 1))
                    : Optional.empty();
        } catch (URISyntaxException unreadable) {
            return Optional.empty();
        }
    }

    /** Tells whether it came from a plugin folder, and so has a class loader of its own. */
    boolean isIsolated() {
        return plugin.getClass().getClassLoader() instanceof PluginClassLoader;
    }

    /** Tells whether a frame is the plugin's: by its class loader or, on the shared class path, by its package. */
    boolean owns(StackTraceElement frame) {
        ClassLoader loader = plugin.getClass().getClassLoader();
        return Objects.equals(loader.getName(), frame.getClassLoaderName())
                && (isIsolated() || isAtHome(frame.getClassName()));
    }

    private boolean isAtHome(String className) {
        String home = plugin.getClass().getPackageName();
        return home.isEmpty() ? className.indexOf('.') < 0 : className.startsWith(home + ".");
    }
}
