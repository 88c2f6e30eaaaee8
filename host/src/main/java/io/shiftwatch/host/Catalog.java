package io.shiftwatch.host;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.PublishedTable;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.SpecType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The charts, processes, engines and published tables that a host's plugins offer, each with its source. Immutable. */
public final class Catalog {
    private final List<LoadedPlugin> plugins;
    private final Map<String, Entry<ChartType>> charts = new TreeMap<>();
    private final Map<String, Entry<ProcessType>> processes = new TreeMap<>();
    private final Map<String, Entry<ArlEngine>> engines = new TreeMap<>();
    private final Map<String, Entry<PublishedTable>> tables = new TreeMap<>();
    private final List<String> notices = new ArrayList<>();
    private final PluginLoader owner;
    private int offers;

    /** Our own tables are slow to make and seldom wanted. They wait, unless another plugin's could clash with them. */
    private boolean tablesWait;

    /** Loads the setup's plugins and those {@code added} by an injector. If that fails, no jar stays open. */
    static Catalog load(HostSetup setup, Set<Plugin> added) {
        List<Plugin> given =
                Stream.concat(setup.plugins.stream(), added.stream()).toList();
        PluginLoader owner = new PluginLoader(setup.disabled);
        try {
            return new Catalog(owner, owner.load(setup.loader, given, setup.folders));
        } catch (RuntimeException | Error failed) {
            owner.close();
            throw failed;
        }
    }

    private Catalog(PluginLoader owner, List<LoadedPlugin> plugins) {
        this.owner = owner;
        this.plugins = plugins;
        this.tablesWait = plugins.stream().allMatch(each -> !each.isIsolated() && OwnIds.isOurs(each.plugin()));
        for (LoadedPlugin plugin : plugins) {
            try {
                addAll(plugin);
            } catch (Refusal refusal) {
                throw ShiftwatchException.failure(String.valueOf(refusal.getMessage()), null);
            } catch (RuntimeException
                    | LinkageError
                    | AssertionError
                    | StackOverflowError
                    | ServiceConfigurationError fault) {
                Throwable shown = fault instanceof ExceptionInInitializerError && fault.getCause() != null
                        ? fault.getCause()
                        : fault;
                throw ShiftwatchException.failure(
                        "The plugin " + plugin.location() + " failed to say what it offers: " + shown
                                + ApiVersion.advice(fault),
                        fault);
            }
        }
    }

    private void addAll(LoadedPlugin from) {
        Plugin plugin = from.plugin();
        int before = offers;
        for (ChartType chart : plugin.charts()) {
            add(charts, "chart", new Entry<>(chart.id(), from, chart));
        }
        for (ProcessType process : plugin.processes()) {
            add(processes, "process", new Entry<>(process.id(), from, process));
        }
        for (ArlEngine engine : plugin.engines()) {
            if (engine.id().equals(Shiftwatch.AUTO)) {
                throw new Refusal(from.location() + " calls an engine 'auto', which is reserved. Rename the engine.");
            }
            add(engines, "engine", new Entry<>(engine.id(), from, engine));
        }
        if (!tablesWait) {
            addTables(from);
        }
        if (from.isIsolated() && offers == before) {
            throw new Refusal("The plugin " + from.location() + " offers no chart, process, engine or table."
                    + " Override a method of Plugin in " + plugin.getClass().getName() + ", or remove the jar.");
        }
    }

    private void addTables(LoadedPlugin from) {
        for (PublishedTable table : from.plugin().tables()) {
            if (table.id().equals(Shiftwatch.ALL_TABLES)) {
                throw new Refusal(from.location() + " calls a table 'all', which is reserved. Rename the table.");
            }
            add(tables, "table", new Entry<>(table.id(), from, table));
        }
    }

    private synchronized void loadTables() {
        if (tablesWait) {
            plugins.forEach(this::addTables);
            tablesWait = false;
        }
    }

    List<String> notices() {
        return List.copyOf(notices);
    }

    private <T> void add(Map<String, Entry<T>> entries, String what, Entry<T> entry) {
        offers++;
        Entry<T> earlier = entries.putIfAbsent(entry.id(), entry);
        if (earlier != null && OwnIds.givesWay(earlier) != OwnIds.givesWay(entry)) {
            Entry<T> kept = OwnIds.givesWay(earlier) ? entry : earlier;
            entries.put(kept.id(), kept);
            notices.add(OwnIds.notice(what, kept.id(), kept.source()));
        } else if (earlier != null) {
            throw new Refusal("The " + what + " '" + entry.id() + "' is offered by both " + earlier.from.location()
                    + " and " + entry.from.location() + ". Remove or disable one of them.");
        }
    }

    /** Closes the plugins' class loaders. */
    void release() {
        owner.close();
    }

    /** Makes a part of the host from it. If that fails there will be no host to close, so the jars are released now. */
    <T> T orRelease(Function<Catalog, T> maker) {
        try {
            return maker.apply(this);
        } catch (RuntimeException | LinkageError fault) {
            release();
            throw explain(fault, "start-up");
        }
    }

    /** Returns the charts, in the order of their ids. */
    public List<Entry<ChartType>> charts() {
        return List.copyOf(charts.values());
    }

    /** Returns the processes, in the order of their ids. */
    public List<Entry<ProcessType>> processes() {
        return List.copyOf(processes.values());
    }

    /** Returns the engines, in the order of their ids. */
    public List<Entry<ArlEngine>> engines() {
        return List.copyOf(engines.values());
    }

    /** Returns the published tables, in the order of their ids. */
    public List<Entry<PublishedTable>> tables() {
        loadTables();
        return List.copyOf(tables.values());
    }

    /** Returns the table with an id, or else those whose ids go on from it with a hyphen or a point, or all. */
    List<PublishedTable> tables(String name) {
        loadTables();
        if (tables.containsKey(name)) {
            return List.of(tables.get(name).item());
        }
        List<PublishedTable> found = tables.values().stream()
                .map(Entry::item)
                .filter(table -> name.equals(Shiftwatch.ALL_TABLES)
                        || table.id().startsWith(name + "-")
                        || table.id().startsWith(name + "."))
                .toList();
        if (found.isEmpty()) {
            throw Names.unknown("table", name, tables.keySet());
        }
        return found;
    }

    Spec<Chart> chart(String text) {
        return parse(charts, "chart", text);
    }

    Spec<ProcessModel> process(String text) {
        return parse(processes, "process", text);
    }

    private static <T, K extends SpecType<T>> Spec<T> parse(Map<String, Entry<K>> entries, String what, String text) {
        int colon = text.indexOf(':');
        String id = (colon < 0 ? text : text.substring(0, colon)).strip();
        Entry<K> entry = entries.get(id);
        if (entry == null) {
            if (id.indexOf('=') >= 0) {
                throw ShiftwatchException.badInput("'" + text + "' does not begin with a " + what
                        + "'s id and a colon. Write id:key=value,key=value, where id is one of: "
                        + String.join(", ", Names.nearestFirst(id, entries.keySet())) + ".");
            }
            throw ShiftwatchException.badInput(Names.unknown(what, id, entries.keySet())
                            .getMessage() + " Any other needs its jar on the class path or in a plugin folder.");
        }
        return colon < 0 ? entry.item().spec() : entry.item().spec(text.substring(colon + 1));
    }

    /** Puts a fault in words, naming the plugin that it came from. One that is already in words is kept. */
    ShiftwatchException explain(Throwable fault, String subject) {
        if (fault instanceof ShiftwatchException worded) {
            return worded;
        }
        String culprit = culprit(fault).map(source -> "The plugin " + source).orElse("Shiftwatch");
        return ShiftwatchException.failure(
                culprit + " failed on " + subject + ": " + fault + ApiVersion.advice(fault), fault);
    }

    /** Returns the source of the plugin whose code was running nearest to where a fault arose. */
    private Optional<String> culprit(Throwable fault) {
        Throwable cause = fault.getCause();
        // A worker thread's fault arrives wrapped, and only the inner trace shows where it arose.
        for (Throwable layer : cause == null ? List.of(fault) : List.of(cause, fault)) {
            for (StackTraceElement frame : layer.getStackTrace()) {
                for (LoadedPlugin plugin : plugins) {
                    if (plugin.owns(frame)) {
                        return Optional.of(plugin.source());
                    }
                }
            }
        }
        return Optional.empty();
    }

    /**
     * One thing on offer.
     *
     * @param <T> a chart type, a process type, an engine or a published table
     */
    public static final class Entry<T> {
        private final String id;
        private final LoadedPlugin from;
        private final T item;

        private Entry(String id, LoadedPlugin from, T item) {
            this.id = id;
            this.from = from;
            this.item = item;
        }

        /** Returns the name that selects it. */
        public String id() {
            return id;
        }

        /** Returns the name of the jar that it came from, or of its plugin's class if that is in no jar. */
        public String source() {
            return from.source();
        }

        /** Tells whether it came from a plugin folder. */
        @Internal
        public boolean isFromFolder() {
            return from.isIsolated();
        }

        Plugin plugin() {
            return from.plugin();
        }

        /** Returns the chart type, process type, engine or table. */
        public T item() {
            return item;
        }

        @Override
        public String toString() {
            return id + " from " + source();
        }
    }

    /** Our objection to a plugin, as distinct from whatever a plugin throws. */
    private static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refusal(String message) {
            super(message);
        }
    }
}
