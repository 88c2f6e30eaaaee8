package io.shiftwatch.host;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.ShiftwatchException;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a host's plugins, leaves out the disabled ones, and owns the class loaders of the rest. */
final class PluginLoader implements AutoCloseable {
    /** Java 17 writes class files of version 61. */
    private static final int CLASS_VERSION_OFFSET = 44;

    private final List<SettingText> disabled;
    private final Set<String> names = new TreeSet<>();
    private final List<LoadedPlugin> loaded = new ArrayList<>();
    private final List<URLClassLoader> loaders = new ArrayList<>();

    PluginLoader(List<SettingText> disabled) {
        this.disabled = List.copyOf(disabled);
    }

    /** Loads the plugins of the class path, those given in code and those in folders. Call it once. */
    List<LoadedPlugin> load(ClassLoader classPath, List<Plugin> given, List<SettingText> folders) {
        discover(classPath, null);
        given.stream()
                .filter(plugin -> isEnabled(plugin.getClass()))
                .map(LoadedPlugin::of)
                .forEach(loaded::add);
        Set<Path> seen = new HashSet<>();
        for (SettingText folder : folders) {
            for (PluginBundle bundle : folder.read(text -> PluginBundle.in(Path.of(text)))) {
                if (isEnabled(bundle.name()) && seen.add(bundle.identity())) {
                    PluginClassLoader loader = bundle.open();
                    loaders.add(loader);
                    if (discover(loader, bundle) == 0) {
                        throw ShiftwatchException.failure(
                                bundle + " holds no plugin: it names no class in META-INF/services/"
                                        + Plugin.class.getName()
                                        + ". If it is a library, put it in a subfolder with the plugin that needs it.",
                                null);
                    }
                }
            }
        }
        for (SettingText name : disabled) {
            if (!names.contains(name.text())) {
                throw name.locate(Names.unknown("plugin to disable", name.text(), names));
            }
        }
        return List.copyOf(loaded);
    }

    /** Returns the number of plugins declared, disabled ones included. */
    private int discover(ClassLoader loader, @Nullable PluginBundle bundle) {
        String subject = bundle == null ? "A plugin on the class path" : "The plugin " + bundle;
        String suspect = subject;
        try {
            List<ServiceLoader.Provider<Plugin>> providers = ServiceLoader.load(Plugin.class, loader).stream()
                    .filter(provider -> bundle == null || provider.type().getClassLoader() instanceof PluginClassLoader)
                    .toList();
            for (ServiceLoader.Provider<Plugin> provider : providers) {
                if (isEnabled(provider.type())) {
                    suspect = bundle == null ? "The plugin " + LoadedPlugin.sourceOf(provider.type()) : subject;
                    loaded.add(
                            bundle == null ? LoadedPlugin.of(provider.get()) : LoadedPlugin.of(provider.get(), bundle));
                }
            }
            return providers.size();
        } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
            throw ShiftwatchException.failure(suspect + " cannot be loaded: " + reason(broken), broken);
        }
    }

    private static String reason(Throwable broken) {
        Throwable cause =
                broken instanceof ServiceConfigurationError && broken.getCause() != null ? broken.getCause() : broken;
        if (cause instanceof ExceptionInInitializerError && cause.getCause() != null) {
            cause = cause.getCause();
        }
        Matcher version = Pattern.compile("class file version (\\d+)").matcher(String.valueOf(cause.getMessage()));
        if (cause instanceof UnsupportedClassVersionError && version.find()) {
            int running = Runtime.version().feature();
            return "it was built for Java " + (Integer.parseInt(version.group(1)) - CLASS_VERSION_OFFSET)
                    + ", and this is Java " + running + ". Use a newer Java, or rebuild the plugin with --release "
                    + running + ".";
        }
        return (cause instanceof ServiceConfigurationError ? cause.getMessage() : cause) + ApiVersion.advice(cause);
    }

    private boolean isEnabled(Class<?> type) {
        // Working out a plugin's aliases is a noticeable part of a cold start.
        if (disabled.isEmpty()) {
            return true;
        }
        boolean byClass = answersToNone(List.of(type.getName()));
        boolean byJar = LoadedPlugin.jarOf(type).map(this::isEnabled).orElse(true);
        return byClass && byJar;
    }

    /** A jar answers to its name with or without its version, so that an upgrade leaves it disabled. */
    private boolean isEnabled(String file) {
        String stem = file.replaceFirst("(?i)\\.jar$", "");
        return answersToNone(List.of(file, stem, stem.replaceFirst("-\\d+(\\.\\d.*|-SNAPSHOT)?$", "")));
    }

    private boolean answersToNone(List<String> aliases) {
        names.addAll(aliases);
        return disabled.stream().map(SettingText::text).noneMatch(aliases::contains);
    }

    /** Releases the jars. */
    @Override
    public void close() {
        IOException failure = null;
        for (URLClassLoader loader : loaders) {
            try {
                loader.close();
            } catch (IOException stuck) {
                failure = stuck;
            }
        }
        if (failure != null) {
            throw ShiftwatchException.failure("A plugin's jar cannot be closed: " + failure.getMessage(), failure);
        }
    }
}
