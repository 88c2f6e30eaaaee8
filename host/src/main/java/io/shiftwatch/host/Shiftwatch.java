package io.shiftwatch.host;

import io.shiftwatch.analysis.Analysis;
import io.shiftwatch.analysis.AnalysisSettings;
import io.shiftwatch.analysis.Analyzer;
import io.shiftwatch.analysis.Series;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.compare.Comparer;
import io.shiftwatch.engines.compare.Comparison;
import io.shiftwatch.engines.compare.ComparisonRequest;
import io.shiftwatch.engines.design.Designer;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.engines.process.NormalVectors;
import io.shiftwatch.engines.process.Residuals;
import io.shiftwatch.engines.reproduce.Reproducer;
import io.shiftwatch.engines.reproduce.Reproduction;
import io.shiftwatch.engines.selection.EngineChoice;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The host: designs, evaluates and runs the charts that its plugins offer.
 *
 * <pre>{@code
 * try (Shiftwatch shiftwatch = Shiftwatch.create()) {
 *     Design design = shiftwatch.design("ewma:lambda=0.1", 500);
 *     RunLength delay = shiftwatch.arl(design.chart(), 1.0);
 * }
 * }</pre>
 *
 * <p>A host is thread-safe, keeps no results, and shares nothing with another. It never prints or exits. Bad input and
 * a plugin's faults alike are thrown as a {@link ShiftwatchException}, whose category tells them apart.
 */
public final class Shiftwatch implements AutoCloseable {
    /** The engine name that picks the most accurate true engine for each request. */
    public static final String AUTO = EngineChoice.AUTO;

    /** The process that is meant when none is named, unless the host was given another. */
    public static final String DEFAULT_PROCESS = "normal";

    /** The name that selects every published table. */
    public static final String ALL_TABLES = "all";

    private final Catalog catalog;
    private final HostDefaults defaults;
    private final EngineChoice engines;
    private final Designer designer;
    private final Comparer comparer;
    private final Analyzer analyzer;
    private final EngineSettings settings;
    final HostCalls calls;

    Shiftwatch(
            Catalog catalog,
            HostDefaults defaults,
            EngineChoice engines,
            Designer designer,
            Comparer comparer,
            Analyzer analyzer,
            EngineSettings settings) {
        this.catalog = catalog;
        this.calls = new HostCalls(catalog);
        this.defaults = defaults;
        this.engines = engines;
        this.designer = designer;
        this.comparer = comparer;
        this.analyzer = analyzer;
        this.settings = settings;
    }

    /** Returns a host with the plugins on the class path and the default settings. */
    public static Shiftwatch create() {
        return builder().build();
    }

    /** Begins a host that differs from {@link #create()}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns what the plugins offer. */
    public Catalog catalog() {
        return catalog;
    }

    /** Says, in whole sentences, which of Shiftwatch's own ids a plugin or a named chart hides. */
    public List<String> notices() {
        return Stream.concat(catalog.notices().stream(), defaults.notices().stream())
                .toList();
    }

    /** Returns the settings of calls that give none. */
    public EngineSettings settings() {
        return settings;
    }

    /** Reads a chart's spec, such as {@code ewma:lambda=0.1,limit=2.8}, or a chart's name. The limit may be left out. */
    public Spec<Chart> chart(String spec) {
        calls.checkOpen();
        return defaults.chart(spec);
    }

    /** Returns the specs that names stand for, in the order of the names. */
    @Internal
    public Map<String, Spec<Chart>> namedCharts() {
        return defaults.named();
    }

    /** Reads a process's spec, such as {@code normal}. */
    public Spec<ProcessModel> process(String spec) {
        calls.checkOpen();
        return catalog.process(spec);
    }

    /** Returns a dependent process's one-step errors, as a monitor charts them. An independent process is its own. */
    public Spec<ProcessModel> residuals(Spec<ProcessModel> process) {
        return calls.guarded(process, () -> Residuals.of(process));
    }

    /** Returns the process of calls that name none. */
    public Spec<ProcessModel> defaultProcess() {
        return calls.guarded("the default process", defaults::process);
    }

    /** Returns the process of so many jointly normal variables, on which a chart for vectors is evaluated. */
    public Spec<ProcessModel> variables(int count) {
        calls.checkOpen();
        return NormalVectors.of(count);
    }

    /** Returns the host's default chart if it suits the process. Otherwise it is an EWMA of the kind that does. */
    public Spec<Chart> defaultChart(Spec<ProcessModel> process) {
        return calls.guarded(process, () -> defaults.chartFor(process));
    }

    /** Returns a chart's run length on the default process, with the mean moved by {@code shift} standard deviations. */
    public RunLength arl(String chart, double shift) {
        return arl(chart(chart), shift);
    }

    /** As {@link #arl(String, double)}, for a spec such as a {@link Design#chart() design's}. */
    public RunLength arl(Spec<Chart> chart, double shift) {
        return arl(calls.guarded(
                chart,
                () -> ArlRequest.builder(chart, defaultProcess()).shift(shift).build()));
    }

    /** Answers a request with the most accurate engine that supports it. */
    public RunLength arl(ArlRequest request) {
        return arl(request, AUTO, settings);
    }

    /** Answers a request with the named engine, or {@link #AUTO}. The settings carry progress and cancellation. */
    public RunLength arl(ArlRequest request, String engine, EngineSettings settings) {
        return calls.announced("Computing the run length", settings, () -> quietArl(request, engine, settings));
    }

    RunLength quietArl(ArlRequest request, String engine, EngineSettings settings) {
        return calls.run(request.chartSpec(), settings, bound -> engines.compute(engine, request, bound));
    }

    /** Finds the limit at which a chart averages {@code arl0} samples to a false alarm on the default process. */
    public Design design(String chart, double arl0) {
        return design(DesignRequest.of(chart(chart), defaultProcess(), arl0));
    }

    /** Designs a chart with the most accurate engine that supports it. */
    public Design design(DesignRequest request) {
        return design(request, AUTO, settings);
    }

    /** Designs a chart with the named engine, or {@link #AUTO}. The settings carry progress and cancellation. */
    public Design design(DesignRequest request, String engine, EngineSettings settings) {
        return calls.announced("Designing", settings, () -> quietDesign(request, engine, settings));
    }

    Design quietDesign(DesignRequest request, String engine, EngineSettings settings) {
        return calls.run(request.chart(), settings, bound -> designer.design(engine, request, bound));
    }

    /** Calibrates charts to one in-control ARL, and ranks them at each shift. */
    public Comparison compare(ComparisonRequest request) {
        return compare(request, settings);
    }

    /** Compares charts. The settings carry progress and cancellation. */
    public Comparison compare(ComparisonRequest request, EngineSettings settings) {
        return calls.announced(
                "Comparing",
                settings,
                () -> calls.run(request.charts(), settings, bound -> comparer.compare(request, bound)));
    }

    /** Recomputes published tables: one by its id, an author's by the start of their ids, or {@link #ALL_TABLES}. */
    public List<Reproduction> reproduce(String tables) {
        return reproduce(tables, settings);
    }

    /** Recomputes published tables. A simulated cell takes 10,000 runs unless the settings give a number. */
    public List<Reproduction> reproduce(String tables, EngineSettings settings) {
        Reproducer reproducer =
                new Reproducer(own -> new HostCalculator(this, own), fault -> explain(fault, "this cell"));
        return calls.run(tables, settings, bound -> reproducer.reproduce(catalog.tables(tables), bound));
    }

    /** Says what changed in a finished series and when, and charts each stage. It takes at least 8 samples. */
    public Analysis analyze(Series series, AnalysisSettings asked) {
        return calls.guarded("the analysis", () -> analyzer.analyze(series, asked));
    }

    /** Returns the host's defaults for monitoring, to use as they are or to vary. */
    public MonitorSettings monitoring() {
        return calls.guarded("the default chart", () -> defaults.monitoring(defaultChart(defaultProcess())));
    }

    /** Returns the host's defaults for monitoring, with this chart. */
    public MonitorSettings monitoring(String chart) {
        return monitoring(chart(chart));
    }

    /** As {@link #monitoring(String)}, for a spec such as a {@link Design#chart() design's}. */
    public MonitorSettings monitoring(Spec<Chart> chart) {
        return calls.guarded(chart, () -> defaults.monitoring(chart));
    }

    HostDefaults defaults() {
        return defaults;
    }

    /** Starts to monitor one stream. The settings need a baseline's length, or the mean and standard deviation. */
    public Monitor monitor(MonitorSettings monitoring) {
        return calls.guarded(monitoring.chart(), () -> plan(monitoring).start());
    }

    /** Prepares to monitor any number of streams, designing the chart if it lacks its limit. */
    public MonitorPlan plan(MonitorSettings monitoring) {
        return plan(monitoring, AUTO, settings);
    }

    /** Prepares to monitor, with the named engine or {@link #AUTO} for the design and the false-alarm figures. */
    public MonitorPlan plan(MonitorSettings monitoring, String engine, EngineSettings settings) {
        EngineSettings rough = MonitorEffort.forRange(settings);
        EngineSettings usual = MonitorEffort.forDesign(monitoring, settings);
        Function<ArlRequest, RunLength> arl =
                request -> arl(request, engine, request.reachedBy().isPresent() ? rough : usual);
        return calls.guarded(
                monitoring.chart(), () -> MonitorPlan.of(monitoring, goal -> design(goal, engine, usual), arl));
    }

    /** Puts in words a fault from plugin code that was called outside this class, naming the plugin. */
    @Internal
    public ShiftwatchException explain(Throwable fault, String subject) {
        return catalog.explain(fault, subject);
    }

    /** Cancels the calls under way, refuses new ones, and releases the plugins' jars. Finish with monitors first. */
    @Override
    public void close() {
        calls.close();
        catalog.release();
    }

    /** Collects what a host is made from. */
    public static final class Builder {
        HostSetup setup = new HostSetup();

        private Builder() {}

        /** Reads a YAML config file now. Its settings replace those of earlier calls, and later calls replace its. */
        public Builder config(Path file) {
            setup = ConfigFile.over(setup, file, null);
            return this;
        }

        /** Sets the chart of calls that name none: a spec, or the name of a chart. */
        public Builder defaultChart(String spec) {
            setup.chart = SettingText.inCode(spec);
            return this;
        }

        /** Sets the process of calls that name none. */
        public Builder defaultProcess(String spec) {
            setup.process = SettingText.inCode(spec);
            return this;
        }

        /** Lets a name stand for a spec wherever a chart is read. It must not be a chart's id. */
        public Builder namedChart(String name, String spec) {
            setup.named.put(name, SettingText.inCode(spec));
            return this;
        }

        /** Has {@link #AUTO} try these engines first, in this order, and then the others. */
        public Builder preferEngines(String... ids) {
            setup.preferred = Stream.of(ids).map(SettingText::inCode).toList();
            return this;
        }

        /** Varies what {@link Shiftwatch#monitoring()} returns, after a config file has had its say. */
        public Builder monitorDefaults(UnaryOperator<MonitorSettings> change) {
            setup.monitorInCode = change;
            return this;
        }

        /** Adds a plugin to those on the class path. */
        public Builder plugin(Plugin plugin) {
            setup.plugins.add(plugin);
            return this;
        }

        /**
         * Adds the plugins in a folder. Each jar in it, and each subfolder of jars, gets its own class loader, which
         * shares only the api, JSpecify and the JDK. A plugin is trusted code: it can do whatever this JVM can.
         */
        public Builder plugins(Path folder) {
            setup.folders.add(SettingText.inCode(folder.toString()));
            return this;
        }

        /** Leaves out a plugin, named by its jar (the version may be left off), its subfolder or its class. */
        public Builder disable(String plugin) {
            setup.disabled.add(SettingText.inCode(plugin));
            return this;
        }

        /** Looks for plugins with this class loader in place of the host's own. */
        public Builder classLoader(ClassLoader value) {
            setup.loader = value;
            return this;
        }

        /** Sets the settings of calls that give none. */
        public Builder settings(EngineSettings value) {
            setup.settings = value;
            return this;
        }

        /** Loads the plugins and returns the host. Fails if a plugin is broken, or if two offer the same id. */
        public Shiftwatch build() {
            return ShiftwatchModule.of(this).host();
        }

        HostSetup snapshot() {
            return setup.copy();
        }
    }
}
