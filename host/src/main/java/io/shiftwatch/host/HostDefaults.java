package io.shiftwatch.host;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.engines.process.NormalVectors;
import io.shiftwatch.engines.selection.EngineChoice;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a host chooses when its caller does not, checked against what the plugins offer. Immutable. */
final class HostDefaults {
    private final Catalog catalog;
    private final Map<String, Spec<Chart>> named = new TreeMap<>();
    private final @Nullable Spec<Chart> chart;
    private final @Nullable Spec<ProcessModel> process;
    private final List<String> preferred;
    private final MonitorDefaults monitor;
    private final UnaryOperator<MonitorSettings> monitorInCode;

    HostDefaults(Catalog catalog, HostSetup setup) {
        this.catalog = catalog;
        setup.named.forEach(this::name);
        this.chart = setup.chart == null ? null : setup.chart.read(this::chart);
        this.process = setup.process == null ? null : setup.process.read(catalog::process);
        List<ArlEngine> engines =
                catalog.engines().stream().map(Catalog.Entry::item).toList();
        // One at a time, so that a refusal has the right line.
        setup.preferred.forEach(engine -> engine.read(id -> EngineChoice.checkPreferred(engines, id)));
        this.preferred = setup.preferred.stream().map(SettingText::text).toList();
        this.monitor = new MonitorDefaults(setup.monitor);
        this.monitorInCode = setup.monitorInCode;
        if (!monitor.isEmpty()) {
            catalog.charts().stream()
                    .map(Catalog.Entry::item)
                    .filter(type -> !type.isForCounts() && !type.isForVectors())
                    .findFirst()
                    .ifPresent(any ->
                            monitor.check(MonitorSettings.of(any.spec(), catalog.process(Shiftwatch.DEFAULT_PROCESS))));
        }
    }

    private void name(String name, SettingText spec) {
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*")) {
            throw spec.refuse(
                    "'" + name + "' cannot name a chart. Use letters, digits, points, hyphens and underscores.");
        }
        if (catalog.charts().stream().anyMatch(entry -> entry.id().equals(name) && !OwnIds.givesWay(entry))) {
            throw spec.refuse("'" + name + "' is already the id of a chart. Choose another name.");
        }
        named.put(name, spec.read(catalog::chart));
    }

    private Stream<String> ids() {
        return catalog.charts().stream().map(Catalog.Entry::id);
    }

    /** Reads a spec that begins with a chart's id, or with a name whose values it adds to or replaces. */
    Spec<Chart> chart(String text) {
        String[] parts = text.split(":", 2);
        String id = parts[0].strip();
        Spec<Chart> spec = named.get(id);
        if (spec != null) {
            return parts.length == 1 ? spec : spec.withAll(parts[1]);
        }
        if (!named.isEmpty() && id.indexOf('=') < 0 && ids().noneMatch(id::equals)) {
            throw Names.unknown(
                    "chart", id, Stream.concat(named.keySet().stream(), ids()).toList());
        }
        return catalog.chart(text);
    }

    Spec<Chart> chartFor(Spec<ProcessModel> data) {
        if (NormalVectors.describes(data)) {
            return chart != null && chart.type().isForVectors() ? chart : catalog.chart("mewma");
        }
        boolean counts = MonitorSettings.isOfCounts(data);
        if (chart != null
                && !chart.type().isForVectors()
                && (counts || !chart.type().isForCounts())) {
            return chart;
        }
        return catalog.chart(counts ? "poisson-ewma" : "ewma");
    }

    Spec<ProcessModel> process() {
        return process != null ? process : catalog.process(Shiftwatch.DEFAULT_PROCESS);
    }

    Map<String, Spec<Chart>> named() {
        return new TreeMap<>(named);
    }

    List<String> notices() {
        return ids().filter(named::containsKey)
                .map(id -> OwnIds.notice("chart", id, "your named charts"))
                .toList();
    }

    List<String> preferredEngines() {
        return preferred;
    }

    MonitorDefaults monitor() {
        return monitor;
    }

    MonitorSettings monitoring(Spec<Chart> chosen) {
        return monitorInCode.apply(monitor.applyTo(MonitorSettings.of(chosen, process())));
    }
}
