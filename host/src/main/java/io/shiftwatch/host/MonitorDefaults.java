package io.shiftwatch.host;

import static io.shiftwatch.host.MonitorFlags.AFTER_ALARM;
import static io.shiftwatch.host.MonitorFlags.ARL0;
import static io.shiftwatch.host.MonitorFlags.BASELINE;
import static io.shiftwatch.host.MonitorFlags.EXCLUDE;
import static io.shiftwatch.host.MonitorFlags.FLEET_ARL0;
import static io.shiftwatch.host.MonitorFlags.GUARANTEE;
import static io.shiftwatch.host.MonitorFlags.MEAN;
import static io.shiftwatch.host.MonitorFlags.SD;
import static io.shiftwatch.host.MonitorFlags.SIGMA;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.SeriesFit;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.flag.Flag;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The monitor section of a config file, and the rules by which it gives way to what a caller chooses. */
final class MonitorDefaults {
    private static final Flag[] OF_A_BASELINE = {BASELINE, SIGMA, EXCLUDE, GUARANTEE};
    private static final Flag EXPOSURE = key("exposure");
    private static final Flag SUBGROUP = key("subgroup");
    private static final Flag SUBGROUP_SIZE = key("subgroup-size");

    private static final Flag COLUMN = key("column");
    private static final Flag VARIABLES = key("variables");
    private static final Flag[] OF_ONE_VARIABLE = {
        COLUMN,
        SUBGROUP,
        SUBGROUP_SIZE,
        EXPOSURE,
        key("exogenous"),
        key("fill"),
        MEAN,
        SD,
        SIGMA,
        GUARANTEE,
        MonitorFlags.MIN_SHIFT
    };

    /** Each key's entries, of which there is at least one. */
    private final Map<String, List<SettingText>> entries;

    private final FlagValues values;

    MonitorDefaults(Map<String, List<SettingText>> entries) {
        this.entries = new LinkedHashMap<>(entries);
        FlagValues all = FlagValues.NONE;
        for (String name : entries.keySet()) {
            all = alone(name).over(all);
        }
        this.values = all;
        if (!isRebaselining(FlagValues.NONE)) {
            refuseBoth(MEAN, BASELINE);
        }
        refuseBoth(SUBGROUP, SUBGROUP_SIZE);
        refuseBoth(COLUMN, VARIABLES);
    }

    /** The host knows the flags for files by name alone. */
    private static Flag key(String name) {
        return new Flag(name, Flag.Kind.TEXT, "", "");
    }

    private FlagValues alone(String name) {
        return FlagValues.NONE.with(
                key(name),
                Objects.requireNonNull(entries.get(name)).stream()
                        .map(SettingText::text)
                        .toList());
    }

    private SettingText place(String name) {
        return Objects.requireNonNull(entries.get(name)).get(0);
    }

    private void refuseBoth(Flag one, Flag other) {
        if (values.has(one) && values.has(other)) {
            throw place(other.name())
                    .refuse("Give either " + one.name() + " or " + other.name() + " for monitor, not both.");
        }
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Tells whether the samples are vectors, by the caller's flags or else by these. */
    boolean hasVariables(FlagValues given) {
        return given.has(VARIABLES) || (values.has(VARIABLES) && !given.has(COLUMN));
    }

    /** Tries each value alone, so that a bad one is refused with its line, whatever is monitored later. */
    void check(MonitorSettings plain) {
        for (String name : entries.keySet()) {
            FlagValues value = alone(name);
            FlagValues whole = value.has(MEAN) || value.has(SD)
                    ? value.over(FlagValues.NONE.with(MEAN, "0").with(SD, "1"))
                    : value;
            place(name).read(text -> MonitorFlags.apply(whole, plain));
        }
    }

    /** Returns the values that neither repeat nor contradict the caller's flags, chart and process. */
    FlagValues beside(FlagValues given, Spec<Chart> chart, Spec<ProcessModel> process) {
        FlagValues kept =
                values.without(given.names().stream().map(MonitorDefaults::key).toArray(Flag[]::new));
        kept = hasVariables(given) || chart.type().isForVectors() ? kept.without(OF_ONE_VARIABLE) : kept;
        kept = hasVariables(given) ? kept : kept.without(VARIABLES);
        boolean known = given.has(MEAN) || given.has(SD);
        if (!known && Stream.of(OF_A_BASELINE).anyMatch(given::has)) {
            kept = kept.without(MEAN, SD);
        }
        if (kept.text(SIGMA).filter(Sigma.LANEY.id()::equals).isPresent() != MonitorSettings.isOfCounts(process)) {
            kept = kept.without(SIGMA);
        }
        if (MonitorSettings.isOfCounts(process)) {
            // A mean that comes with an sd describes measurements.
            kept = kept.has(SD) ? kept.without(MEAN, SD) : kept;
            if (process.isGiven(MEAN.name())) {
                kept = kept.without(MEAN, BASELINE);
                known = true;
            }
        } else if (process.type() instanceof ProcessType type && type.fit().orElse(null) instanceof SeriesFit) {
            kept = kept.without(MEAN, SD, SIGMA);
        } else {
            kept = kept.without(EXPOSURE);
        }
        if (known || kept.has(MEAN)) {
            kept = isRebaselining(given) ? kept.without(GUARANTEE) : kept.without(OF_A_BASELINE);
        }
        if (chart.hasLimit()) {
            kept = kept.without(ARL0, GUARANTEE);
        }
        if (given.has(FLEET_ARL0)) {
            kept = kept.without(ARL0);
        }
        return given.has(SUBGROUP) || given.has(SUBGROUP_SIZE) ? kept.without(SUBGROUP, SUBGROUP_SIZE) : kept;
    }

    private boolean isRebaselining(FlagValues given) {
        return given.over(values)
                .text(AFTER_ALARM)
                .filter(AfterAlarm.REBASELINE.id()::equals)
                .isPresent();
    }

    /** Applies the values that are about the chart. Those about a file's columns are for whoever reads the file. */
    MonitorSettings applyTo(MonitorSettings plain) {
        FlagValues kept = beside(FlagValues.NONE, plain.chart(), plain.process());
        if (kept.has(SD) && !kept.has(MEAN)) {
            throw place(SD.name()).refuse("mean and sd go together. Give both, or neither.");
        }
        return MonitorFlags.apply(kept, plain);
    }
}
