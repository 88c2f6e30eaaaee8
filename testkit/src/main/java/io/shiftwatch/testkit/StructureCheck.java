package io.shiftwatch.testkit;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.structure.CusumPair;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.Thresholds;
import java.util.Arrays;
import java.util.List;

/** Runs the rule that a chart declares to the exact engines beside its streaming code, up to each signal. */
final class StructureCheck {
    private StructureCheck() {}

    static boolean applies(ChartExample example) {
        Chart chart = example.spec().create();
        return example.moderate().stream()
                .anyMatch(state -> !rules(chart, state).isEmpty());
    }

    /** Returns the recursions of which any one signals; none for a structure that only its plugin knows. */
    private static List<Recursion> rules(Chart chart, InControl inControl) {
        Structure structure = chart.structure(inControl).orElse(null);
        if (structure instanceof Thresholds band) {
            return List.of(Recursion.linear(0, 1, 0).limits(band).build());
        }
        if (structure instanceof CusumPair pair) {
            return List.of(pair.upper(), pair.lower());
        }
        return structure instanceof Recursion recursion ? List.of(recursion) : List.of();
    }

    static void agreesWithUpdate(ChartExample example) {
        Chart chart = example.spec().create();
        for (InControl inControl : example.moderate()) {
            List<Recursion> rules = rules(chart, inControl);
            for (TestStream stream : rules.isEmpty() ? List.<TestStream>of() : List.of(TestStream.values())) {
                follow(chart, rules, example.trial(stream, inControl, 600, 4), example.counts());
            }
        }
    }

    private static void follow(Chart chart, List<Recursion> rules, Trial trial, boolean counts) {
        for (int i = 0; i < trial.values.length; ) {
            ChartRun run = chart.start(trial.inControl);
            double[] states = rules.stream().mapToDouble(Recursion::start).toArray();
            boolean signals = false;
            for (int age = 1; !signals && i < trial.values.length; age++, i++) {
                double x = trial.values[i];
                boolean declared = false;
                boolean tie = false;
                for (int r = 0; r < states.length; r++) {
                    Recursion rule = rules.get(r);
                    double guarded = rule.guardSlope() == 0 ? x : rule.guardSlope() * states[r] + x;
                    states[r] = Math.max(rule.floor(), rule.carry(states[r]) + rule.gain() * x);
                    Thresholds limits = rule.limitsAt(age);
                    declared |= rule.guard().signals(guarded) || limits.signals(states[r]);
                    // A bare count on an edge is no accident of rounding: it has a probability, so it must agree.
                    boolean exact = counts && states[r] == x && (x == limits.lower() || x == limits.upper());
                    tie |= isNear(rule.guard(), guarded) || (!exact && isNear(limits, states[r]));
                }
                signals = run.update(x) != Signal.NONE;
                if (signals != declared && !tie) {
                    throw new AssertionError((signals
                                    ? "update signals but structure() does not"
                                    : "structure() signals but update does not")
                            + ", " + age + " samples into a run, on the value " + x + " with the declared state "
                            + Arrays.toString(states) + ". Exact ARLs would be another chart's. A structure takes"
                            + " values in the data's units: check its mean, sd, start and limits." + trial.at(i));
                }
            }
        }
    }

    private static boolean isNear(Thresholds band, double value) {
        double distance = Math.min(Math.abs(value - band.lower()), Math.abs(value - band.upper()));
        return distance < 1e-9 * (1 + Math.abs(value));
    }
}
