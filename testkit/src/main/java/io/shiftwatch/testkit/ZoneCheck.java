package io.shiftwatch.testkit;

import static io.shiftwatch.testkit.Check.require;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.structure.ZoneAutomaton;
import java.util.List;

/** Runs a declared automaton beside the chart's streaming code, knowing of each value only its zone, as an engine does. */
final class ZoneCheck {
    private ZoneCheck() {}

    static boolean applies(ChartExample example) {
        return example.spec().create().structure(example.usual()).orElse(null) instanceof ZoneAutomaton;
    }

    static void agreesWithUpdate(ChartExample example) {
        Chart chart = example.spec().create();
        for (InControl inControl : example.moderate()) {
            if (chart.structure(inControl).orElse(null) instanceof ZoneAutomaton automaton) {
                for (TestStream stream : TestStream.values()) {
                    follow(chart.start(inControl), automaton, example.trial(stream, inControl, 600, 4));
                }
            }
        }
    }

    private static void follow(ChartRun run, ZoneAutomaton automaton, Trial trial) {
        long state = 0;
        for (int i = 0; i < trial.values.length; i++) {
            int sample = i;
            state = automaton.next(state, standIn(automaton.edges(), trial.values[i]));
            boolean signals = run.update(trial.values[i]) != Signal.NONE;
            require(
                    signals == (state == ZoneAutomaton.SIGNAL),
                    () -> (signals
                                    ? "update signals but structure() does not"
                                    : "structure() signals but update does not")
                            + ". Exact ARLs would be another chart's. Declare every edge, in the data's units."
                            + trial.at(sample));
            if (signals) {
                run.reset();
                state = 0;
            }
        }
    }

    /** Returns the middle of a value's zone. One that is on an edge, but for rounding, stands for itself. */
    private static double standIn(List<Double> edges, double value) {
        if (edges.stream().anyMatch(edge -> Math.abs(value - edge) < 1e-9 * (1 + Math.abs(value)))) {
            return value;
        }
        int zone = (int) edges.stream().filter(edge -> edge < value).count();
        double low = zone == 0 ? edges.get(0) - 2 : edges.get(zone - 1);
        return (low + (zone == edges.size() ? low + 2 : edges.get(zone))) / 2;
    }
}
