package io.shiftwatch.host;

import io.shiftwatch.api.Plugin;
import java.net.URL;
import java.net.URLClassLoader;

/** Loads one plugin's jars. Of the host's classes it sees the api and JSpecify alone, and of the rest only the JDK. */
final class PluginClassLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    /** The name appears in every stack frame of the plugin's code, which is how a fault is traced to it. */
    PluginClassLoader(String name, URL[] jars) {
        super(name, jars, ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        // A copy of the api inside the plugin is never used: its types would not be the host's.
        if (name.startsWith("io.shiftwatch.api.") || name.startsWith("org.jspecify.")) {
            return Class.forName(name, false, Plugin.class.getClassLoader());
        }
        return super.loadClass(name, resolve);
    }
}
