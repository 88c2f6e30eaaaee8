package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.process.Rates;
import io.shiftwatch.engines.process.Rescaled;
import io.shiftwatch.engines.process.SubgroupMeans;
import io.shiftwatch.engines.process.Subgroups;
import java.util.Map;
import java.util.function.Function;

/**
 * What the streams of one plan compute only once. Each result is filed under all that it depends on, so a stream gets
 * exactly what it would get alone. Safe for many threads.
 */
final class SharedWork {
    /** Poisson baselines of one length need a design for each total that occurs, so thousands may be in use. */
    private static final int MOST_DESIGNS = 16_384;

    /** A chart or a process may hold tables, and is quick to make again. */
    private static final int MOST_MODELS = 256;

    private final MonitorSettings settings;
    private final Function<DesignRequest, Design> designer;
    private final Function<ArlRequest, RunLength> evaluator;
    private final Memo<DesignRequest, Design> designs = new Memo<>(MOST_DESIGNS);
    private final Memo<SavedDesign.Facts, Design> restored = new Memo<>(MOST_DESIGNS);
    private final Memo<ArlRequest, RunLength> runLengths = new Memo<>(MOST_DESIGNS);
    private final Memo<Spec<Chart>, Chart> charts = new Memo<>(MOST_MODELS);
    private final Memo<Means, Spec<ProcessModel>> means = new Memo<>(MOST_MODELS);
    private final Memo<Grouped, Spec<ProcessModel>> subgroups = new Memo<>(MOST_MODELS);
    private final Memo<Exposed, Spec<ProcessModel>> rates = new Memo<>(MOST_MODELS);

    private final Memo<StreamDesign, MonitorPlan> plans = new Memo<>(MOST_MODELS);

    private final Memo<MonitorSettings, Map<String, String>> saved = new Memo<>(2);

    private record Grouped(Spec<ProcessModel> process, int size) {}

    private record Means(Spec<ProcessModel> process, int size, InControl ofMean) {}

    private record Exposed(Spec<ProcessModel> counts, double exposure) {}

    SharedWork(
            MonitorSettings settings,
            Function<DesignRequest, Design> designer,
            Function<ArlRequest, RunLength> evaluator) {
        this.settings = settings;
        this.designer = designer;
        this.evaluator = evaluator;
    }

    Design design(DesignRequest request) {
        try {
            return designs.get(request, designer);
        } catch (ShiftwatchException refusal) {
            throw FleetBudget.explain(settings, refusal);
        }
    }

    Design restored(SavedDesign.Facts facts) {
        return restored.get(facts, saved -> saved.of(settings.chart()));
    }

    RunLength runLength(ArlRequest request) {
        return runLengths.get(request, evaluator);
    }

    /** Returns the one plan of all the streams that have a design. */
    MonitorPlan plan(StreamDesign design, Function<StreamDesign, MonitorPlan> maker) {
        return plans.get(design, maker);
    }

    /** Returns settings as a state records them. */
    Map<String, String> saved(MonitorSettings whole, Function<MonitorSettings, Map<String, String>> speller) {
        return saved.get(whole, speller);
    }

    Chart chart(Spec<Chart> spec) {
        return charts.get(spec, Spec::create);
    }

    /** Returns subgroup means in the given units, as a spec that equals the one that other streams were given. */
    Spec<ProcessModel> means(Spec<ProcessModel> process, int size, InControl ofMean) {
        return means.get(
                new Means(process, size, ofMean), unused -> Rescaled.of(SubgroupMeans.of(process, size), ofMean));
    }

    /** Returns whole subgroups, shared likewise. */
    Spec<ProcessModel> subgroups(Spec<ProcessModel> process, int size) {
        return subgroups.get(new Grouped(process, size), unused -> Subgroups.of(process, size));
    }

    /** Returns counts over an exposure, shared likewise. */
    Spec<ProcessModel> rates(Spec<ProcessModel> counts, double exposure) {
        return rates.get(new Exposed(counts, exposure), unused -> Rates.of(counts, exposure));
    }
}
