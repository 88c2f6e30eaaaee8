package io.shiftwatch.host;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Plugin;
import java.util.ArrayList;
import java.util.List;

/** What a builder has collected. Mutable, so a host is made from a copy. */
final class Setup {
    final List<Plugin> plugins = new ArrayList<>();
    final List<Choice> folders = new ArrayList<>();
    final List<Choice> disabled = new ArrayList<>();
    ClassLoader loader = Shiftwatch.class.getClassLoader();
    EngineSettings settings = EngineSettings.DEFAULTS;

    Setup copy() {
        Setup copy = new Setup();
        copy.plugins.addAll(plugins);
        copy.folders.addAll(folders);
        copy.disabled.addAll(disabled);
        copy.loader = loader;
        copy.settings = settings;
        return copy;
    }
}
