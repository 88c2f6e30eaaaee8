package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settings as a state records them. Defaults are spelt out, so that a later change of default is noticed. */
final class SavedSettings {
    private SavedSettings() {}

    static Map<String, String> of(MonitorPlan plan) {
        return plan.template().shared().saved(plan.settings(), SavedSettings::of);
    }

    private static Map<String, String> of(MonitorSettings settings) {
        Map<String, String> named = new TreeMap<>();
        for (int i = 0; i < settings.charts().size(); i++) {
            named.put(chartKey(i), spelt(settings.charts().get(i)));
        }
        named.put("process", spelt(settings.process()));
        named.put("after-alarm", settings.afterAlarm().id());
        if (settings.charts().stream().anyMatch(ChartProbe::lacksLimit)) {
            named.put("arl0", Numbers.exact(settings.target()));
        }
        settings.guarantee().ifPresent(share -> named.put("guarantee", Numbers.exact(share)));
        settings.baseline().ifPresent(length -> named.put("baseline", Integer.toString(length)));
        settings.rebaselineLength().ifPresent(length -> named.put("rebaseline", Integer.toString(length)));
        settings.sigma().ifPresent(sigma -> named.put("sigma", sigma.id()));
        settings.known().ifPresent(known -> {
            named.put("mean", Numbers.exact(known.mean()));
            named.put("sd", Numbers.exact(known.sd()));
        });
        named.put("exclude", String.join(",", new TreeSet<>(settings.excluded())));
        named.put("variables", String.join(",", settings.variables()));
        named.put("exogenous", String.join(",", settings.exogenous()));
        named.put("exposures", settings.hasExposures() ? "yes" : "");
        named.put(
                "min-shift",
                settings.minShift().size() == 0 ? "" : settings.minShift().toString());
        named.values().removeIf(String::isEmpty);
        return named;
    }

    private static String chartKey(int place) {
        return place == 0 ? "chart" : "chart-" + (place + 1);
    }

    private static String spelt(Spec<?> spec) {
        StringJoiner text = new StringJoiner(",", spec.id() + ":", "").setEmptyValue(spec.id());
        spec.values().forEach((name, value) -> text.add(name + "=" + spelt(value)));
        return text.toString();
    }

    /** Java's own text for a double differs between releases. */
    private static String spelt(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(entry -> spelt((Object) entry)).collect(Collectors.joining("/"));
        }
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }

    /** Adds the defaults of parameters that the chart or process has gained since the text was saved. */
    private static String respelt(String text, Spec<?> now) {
        String[] parts = text.split(":", 2);
        try {
            return parts[0].equals(now.id()) ? spelt(now.type().spec(parts.length == 1 ? "" : parts[1])) : text;
        } catch (ShiftwatchException unreadable) {
            return text;
        }
    }

    /** Refuses a state that other settings made, naming each that differs. */
    static void check(Map<String, String> recorded, MonitorPlan plan) {
        Map<String, String> now = of(plan);
        if (recorded.equals(now)) {
            return;
        }
        MonitorSettings settings = plan.settings();
        Map<String, String> saved = new TreeMap<>(recorded);
        for (int i = 0; i < settings.charts().size(); i++) {
            Spec<Chart> chart = settings.charts().get(i);
            saved.computeIfPresent(chartKey(i), (name, text) -> respelt(text, chart));
        }
        saved.computeIfPresent("process", (name, text) -> respelt(text, settings.process()));

        String differences = Stream.concat(saved.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(saved.get(name), now.get(name)))
                .map(name -> name + " was " + saved.getOrDefault(name, "not set") + " and is now "
                        + now.getOrDefault(name, "not set"))
                .collect(Collectors.joining("; "));
        if (!differences.isEmpty()) {
            throw ShiftwatchException.badInput("The saved state was made with other settings: " + differences
                    + ". Use the same settings, or start a new state.");
        }
    }
}
