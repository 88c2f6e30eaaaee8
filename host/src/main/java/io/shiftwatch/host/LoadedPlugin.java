package io.shiftwatch.host;

import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.ShiftwatchException;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** A plugin, and the name by which lists and messages say where it came from. */
record LoadedPlugin(Plugin plugin, String source) {
    /** Returns every plugin that a class loader declares as a service. */
    static List<LoadedPlugin> discover(ClassLoader loader) {
        List<LoadedPlugin> found = new ArrayList<>();
        try {
            for (Plugin plugin : ServiceLoader.load(Plugin.class, loader)) {
                found.add(of(plugin));
            }
        } catch (ServiceConfigurationError | LinkageError broken) {
            String cause = broken.getCause() == null ? "" : ": " + broken.getCause();
            throw ShiftwatchException.failure("A plugin cannot be loaded: " + broken.getMessage() + cause, broken);
        }
        return found;
    }

    /** Names a plugin after its jar, or after its class if it is in none. */
    static LoadedPlugin of(Plugin plugin) {
        return new LoadedPlugin(
                plugin, jarOf(plugin.getClass()).orElse(plugin.getClass().getName()));
    }

    private static Optional<String> jarOf(Class<?> type) {
        CodeSource code = type.getProtectionDomain().getCodeSource();
        if (code == null || code.getLocation() == null) {
            return Optional.empty();
        }
        try {
            String path = code.getLocation().toURI().getPath();
            return path != null && path.endsWith(".jar")
                    ? Optional.of(path.substring(path.lastIndexOf('/') + 1))
                    : Optional.empty();
        } catch (URISyntaxException unreadable) {
            return Optional.empty();
        }
    }

    /** Tells whether a class lies in the plugin's package or below it. */
    boolean owns(String className) {
        String home = plugin.getClass().getPackageName();
        return home.isEmpty() ? className.indexOf('.') < 0 : className.startsWith(home + ".");
    }
}
