package io.shiftwatch.host;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The monitor section of a config file, and the rules by which it gives way to what a caller chooses. */
final class MonitorDefaults {
    private static final List<String> OF_A_BASELINE = List.of("baseline", "sigma", "exclude", "guarantee");

    private final Map<String, Choice> values;

    MonitorDefaults(Map<String, Choice> values) {
        this.values = new LinkedHashMap<>(values);
        if (!isRebaselining(Map.of())) {
            refuseBoth("mean", "baseline");
        }
        refuseBoth("subgroup", "subgroup-size");
    }

    private void refuseBoth(String one, String other) {
        Choice second = values.get(other);
        if (second != null && values.containsKey(one)) {
            throw second.refuse("Give either " + one + " or " + other + " for monitor, not both.");
        }
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    /** Tries each value alone, so that a bad one is refused with its line, whatever is monitored later. */
    void check(MonitorSettings plain) {
        values.forEach((key, value) -> value.read(text -> switch (key) {
            case "mean" -> plain.withKnown(Numbers.parse(text), 1);
            case "sd" -> plain.withKnown(0, Numbers.parse(text));
            default -> with(plain, key, text);
        }));
    }

    /** Returns the values that neither repeat nor contradict the caller's options, chart and process. */
    Map<String, String> beside(Map<String, String> given, Spec<Chart> chart, Spec<ProcessModel> process) {
        Map<String, String> kept = new LinkedHashMap<>();
        values.forEach((key, value) -> kept.put(key, value.text()));
        Set<String> keys = kept.keySet();
        keys.removeAll(given.keySet());
        boolean rebaselining = isRebaselining(given);
        boolean known = given.containsKey("mean") || given.containsKey("sd");
        if (!known && OF_A_BASELINE.stream().anyMatch(given::containsKey)) {
            keys.removeAll(List.of("mean", "sd"));
        }
        if (MonitorSettings.isOfCounts(process)) {
            // A mean that comes with an sd describes measurements.
            keys.removeAll(keys.contains("sd") ? List.of("mean", "sd", "sigma") : List.of("sigma"));
            if (process.isGiven("mean")) {
                keys.removeAll(List.of("mean", "baseline"));
                known = true;
            }
        } else {
            keys.remove("exposure");
        }
        if (known || keys.contains("mean")) {
            keys.removeAll(rebaselining ? List.of("guarantee") : OF_A_BASELINE);
        }
        if (chart.hasLimit()) {
            keys.removeAll(List.of("arl0", "guarantee"));
        }
        if (given.containsKey("subgroup") || given.containsKey("subgroup-size")) {
            keys.removeAll(List.of("subgroup", "subgroup-size"));
        }
        return kept;
    }

    private boolean isRebaselining(Map<String, String> given) {
        Choice action = values.get("after-alarm");
        return "rebaseline".equals(given.getOrDefault("after-alarm", action == null ? "" : action.text()));
    }

    /** Applies the values that are about the chart. Those about a file's columns are for the command line. */
    MonitorSettings applyTo(MonitorSettings plain) {
        Map<String, String> kept = beside(Map.of(), plain.chart(), plain.process());
        MonitorSettings settings = plain;
        for (Map.Entry<String, String> value : kept.entrySet()) {
            settings = with(settings, value.getKey(), value.getValue());
        }
        String mean = kept.get("mean");
        String sd = kept.get("sd");
        if (mean == null && sd == null) {
            return settings;
        }
        if (mean == null) {
            throw Objects.requireNonNull(values.get("sd")).refuse("mean and sd go together. Give both, or neither.");
        }
        if (settings.baseline().isPresent()) {
            settings = settings.withRebaselineLength(settings.baseline().getAsInt());
        }
        return sd == null
                ? settings.withKnownMean(Numbers.parse(mean))
                : settings.withKnown(Numbers.parse(mean), Numbers.parse(sd));
    }

    private static MonitorSettings with(MonitorSettings settings, String key, String text) {
        return switch (key) {
            case "arl0" -> settings.withArl0(Numbers.parse(text));
            case "baseline" -> settings.withBaseline(Integer.parseInt(text));
            case "sigma" -> settings.withSigma(Sigma.parse(text));
            case "exclude" ->
                settings.withExcluded(
                        Stream.of(text.split(",", -1)).map(String::strip).toList());
            case "guarantee" -> settings.withGuarantee(Numbers.parse(text));
            case "confidence" -> settings.withConfidence(Numbers.parse(text));
            case "after-alarm" -> settings.withAfterAlarm(AfterAlarm.parse(text));
            default -> settings;
        };
    }
}
