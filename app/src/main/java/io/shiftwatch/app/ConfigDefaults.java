package io.shiftwatch.app;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.host.Shiftwatch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Supplies the options that were not typed from a config file, leaving out whatever a typed one contradicts. */
final class ConfigDefaults implements IDefaultValueProvider {
    private final Map<String, String> values = new HashMap<>();

    /** {@code typed} holds the options of the command line, by their names without the dashes. */
    ConfigDefaults(String command, Map<String, String> typed, Shiftwatch host) {
        if (!List.of("monitor", "arl", "design", "compare").contains(command)) {
            return;
        }
        Spec<ProcessModel> process =
                typed.containsKey("process") ? host.process(typed.get("process")) : process(command, typed, host);
        values.put("process", process.toString());
        if (!command.equals("compare")) {
            Spec<Chart> chart =
                    typed.containsKey("chart") ? host.chart(typed.get("chart")) : host.defaultChart(process);
            if (!typed.containsKey("chart")
                    && (typed.containsKey("arl0")
                            || typed.containsKey("fleet-arl0")
                            || typed.containsKey("guarantee"))) {
                chart = without(chart, Parameter.LIMIT);
            }
            values.put("chart", chart.toString());
            if (command.equals("monitor")) {
                values.putAll(host.monitorOptions(typed, chart, process));
            }
        }
        values.keySet().removeAll(typed.keySet());
        if (typed.containsKey("fleet-arl0")) {
            values.remove("arl0");
        }
    }

    private static Spec<ProcessModel> process(String command, Map<String, String> typed, Shiftwatch host) {
        Spec<ProcessModel> process = host.defaultProcess();
        if (!MonitorSettings.isOfCounts(process)) {
            return typed.containsKey("ma-order") ? without(process, "ma-order") : process;
        }
        if (typed.containsKey("sd")) {
            return host.process(Shiftwatch.DEFAULT_PROCESS);
        }
        // For arl and design, --baseline describes a baseline, and the mean is still needed.
        boolean ownMean = typed.containsKey("mean") || (typed.containsKey("baseline") && command.equals("monitor"));
        return ownMean ? without(process, "mean") : process;
    }

    private static <T> Spec<T> without(Spec<T> spec, String parameter) {
        return spec.isGiven(parameter) ? spec.without(parameter) : spec;
    }

    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
        return argument instanceof OptionSpec option ? values.get(key(option)) : null;
    }

    static String key(OptionSpec option) {
        return option.longestName().substring("--".length());
    }
}
