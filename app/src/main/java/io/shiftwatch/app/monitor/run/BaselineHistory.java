package io.shiftwatch.app.monitor.run;

import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.baseline.Concern;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows a monitor's baselines as they end, and keeps the first of them for a person to read. */
public final class BaselineHistory {
    private static final int KEPT = 51;

    private List<Baseline> kept = List.of();
    private @Nullable Baseline latest;
    private long count;

    /** Returns the baseline that has ended since the last call, if one has. */
    @Nullable
    Baseline follow(Monitor monitor) {
        if (latest != null && monitor.isCharting()) {
            return null;
        }
        Baseline current = monitor.baseline().orElse(null);
        if (current == null || current.equals(latest)) {
            return null;
        }
        latest = current;
        if (count++ < KEPT) {
            kept = count == 1
                    ? List.of(current)
                    : Stream.concat(kept.stream(), Stream.of(current)).toList();
        }
        return current;
    }

    public List<Baseline> kept() {
        return kept;
    }

    public long count() {
        return count;
    }

    /** Returns the kept baselines' warnings, with the options that help. Those of a later one say which it is. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < kept.size(); i++) {
            Baseline baseline = kept.get(i);
            for (Concern concern : baseline.concerns()) {
                boolean plain = i == 0 || concern.kind() == Concern.Kind.SHORT;
                String which = plain ? "" : "From " + baseline.firstLabel() + " to " + baseline.lastLabel() + ": ";
                warnings.add(which + concern.text() + options(concern.kind(), baseline));
            }
        }
        return warnings;
    }

    /** Returns what the kept baselines' fits warn of. */
    List<String> fitWarnings() {
        return kept.stream()
                .flatMap(baseline -> baseline.fitted().stream())
                .flatMap(fit -> fit.warnings().stream())
                .toList();
    }

    /** Returns the kinds of concern that the kept baselines raise. */
    public List<Concern.Kind> kinds() {
        return kept.stream()
                .flatMap(baseline -> baseline.concerns().stream())
                .map(Concern::kind)
                .distinct()
                .toList();
    }

    public static String options(Concern.Kind kind) {
        return switch (kind) {
            case SHORT, OVERDISPERSION, FEW_COUNTS -> "";
            case OUTLIERS -> " See --exclude.";
            case SHIFT -> " See --baseline.";
            case AUTOCORRELATION -> " See --process auto.";
            case SKEW -> " See --process auto, or --process empirical.";
            case BETWEEN_SUBGROUPS -> " See --sigma moving-range.";
        };
    }

    /** No process is offered for vectors. */
    private static String options(Concern.Kind kind, Baseline baseline) {
        boolean ofProcess = kind == Concern.Kind.AUTOCORRELATION || kind == Concern.Kind.SKEW;
        return ofProcess && baseline.covariance().isPresent() ? "" : options(kind);
    }
}
