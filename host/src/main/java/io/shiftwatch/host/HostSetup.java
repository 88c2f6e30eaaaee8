package io.shiftwatch.host;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a builder has collected. Mutable, so a host is made from a copy. */
final class HostSetup {
    final List<Plugin> plugins = new ArrayList<>();
    final List<SettingText> folders = new ArrayList<>();
    final List<SettingText> disabled = new ArrayList<>();
    final Map<String, SettingText> named = new LinkedHashMap<>();
    final Map<String, List<SettingText>> monitor = new LinkedHashMap<>();
    List<SettingText> preferred = List.of();
    UnaryOperator<MonitorSettings> monitorInCode = UnaryOperator.identity();

    @Nullable
    SettingText chart;

    @Nullable
    SettingText process;

    ClassLoader loader = Shiftwatch.class.getClassLoader();
    EngineSettings settings = EngineSettings.DEFAULTS;

    HostSetup copy() {
        HostSetup copy = new HostSetup();
        copy.plugins.addAll(plugins);
        copy.folders.addAll(folders);
        copy.disabled.addAll(disabled);
        copy.named.putAll(named);
        copy.monitor.putAll(monitor);
        copy.preferred = preferred;
        copy.monitorInCode = monitorInCode;
        copy.chart = chart;
        copy.process = process;
        copy.loader = loader;
        copy.settings = settings;
        return copy;
    }
}
