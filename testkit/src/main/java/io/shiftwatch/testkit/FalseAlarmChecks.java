package io.shiftwatch.testkit;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.design.Designer;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.engines.process.NormalProcess;
import io.shiftwatch.engines.process.StandardProcesses;
import io.shiftwatch.engines.selection.EngineChoice;
import io.shiftwatch.engines.simulation.SimulationEngine;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * A monitor raises false alarms as often as it says, in other units, and at other sizes and exposures. A monitor that
 * refuses to state a rate, or warns that its rate may be wrong, has promised nothing.
 */
final class FalseAlarmChecks {
    /** Short runs keep the check quick, and a wrong model shows in them too. */
    private static final double TARGET = 20;

    private static final double LONGEST = 200;
    private static final int RUNS = 600;
    private static final int BASELINE = 20_000;
    private static final double STANDARD_ERRORS = 5;
    private static final int SIZE = 4;
    private static final EngineSettings EFFORT =
            EngineSettings.builder().runs(1000).reach(2000).threads(1).build();
    private static final EngineChoice ENGINES = new EngineChoice(List.of(new SimulationEngine()), List.of());

    private FalseAlarmChecks() {}

    static void ofChart(ChartExample example) {
        Spec<Chart> chart = example.hasLimit() ? example.spec().without(Parameter.LIMIT) : example.spec();
        if (example.counts()) {
            Spec<ProcessModel> poisson = StandardProcesses.TYPES.stream()
                    .filter(type -> type.id().equals("poisson"))
                    .findAny()
                    .orElseThrow()
                    .spec();
            ofCounts(chart, poisson.with("mean", 4), 1);
            ofCounts(chart, poisson.with("mean", 0.5), 2 * SIZE);
            return;
        }
        Spec<ProcessModel> normal = NormalProcess.TYPE.spec();
        compare(MonitorSettings.of(chart, normal).withKnown(10, 2), InControl.of(10, 2), 1);
        compare(MonitorSettings.of(chart, normal).withKnown(-3000, 0.01), InControl.of(-3000, 0.01), SIZE);
    }

    static void ofProcess(Spec<ProcessModel> process) {
        Spec<Chart> chart = ProbeChart.TYPE.spec();
        if (process.create().isCount()) {
            ofCounts(chart, process, 1);
            ofCounts(chart, process, 12 * SIZE);
            return;
        }
        // The parameters that a fit is given are in the process's own units.
        boolean fitted =
                process.type() instanceof ProcessType type && type.fit().isPresent();
        InControl units = fitted ? process.create().inControl() : InControl.of(100, 7);
        MonitorSettings settings = MonitorSettings.of(chart, process);
        compare(settings.withBaseline(BASELINE), units, 1);
        compare(settings.withBaseline(BASELINE / SIZE), units, SIZE);
    }

    private static void ofCounts(Spec<Chart> chart, Spec<ProcessModel> process, int exposure) {
        compare(
                MonitorSettings.of(chart, process).withExposures(),
                process.create().inControl(),
                exposure);
    }

    /** A sample is made of so many draws of the process itself, whatever the process says of their total. */
    private static void compare(MonitorSettings settings, InControl units, int size) {
        ProcessModel model = settings.process().create();
        Sampler sampler = model.sampler(new SplittableRandom(size));
        double[] sample = new double[size];
        Consumer<Monitor> feed = monitor -> {
            sampler.fill(sample, 0, size, 0);
            if (!model.isCount()) {
                Arrays.setAll(
                        sample,
                        i -> units.mean() + units.sd() * model.inControl().deviation(sample[i], 1));
            }
            monitor.updateSubgroup(null, sample, size);
        };
        Monitor monitor;
        Estimate stated;
        try {
            monitor = plan(settings.withArl0(TARGET).withAfterAlarm(AfterAlarm.RESTART))
                    .start();
            while (!monitor.isCharting()) {
                feed.accept(monitor);
            }
            stated = monitor.plan().falseAlarms(1).arl();
        } catch (ShiftwatchException refusal) {
            refusal.rethrowUnlessBadInput();
            return;
        }
        Baseline baseline = monitor.baseline().orElseThrow();
        if (!stated.isKnown()
                || stated.value() > LONGEST
                || monitor.plan().warnings().stream().anyMatch(warning -> warning.contains("often than stated"))) {
            return;
        }
        // A filter's memory goes on from one run to the next, so the process's must too.
        Runnable afresh = baseline.fitted().flatMap(FittedProcess::whitening).isPresent() ? () -> {} : sampler::restart;
        requireAgreement(stated, observe(monitor, feed, afresh), "With " + units + " and samples of size " + size);
    }

    private static MonitorPlan plan(MonitorSettings settings) {
        return MonitorPlan.of(
                settings,
                request -> new Designer(ENGINES).design(EngineChoice.AUTO, request, EFFORT),
                request -> ENGINES.compute(EngineChoice.AUTO, request, EFFORT));
    }

    /** Returns the lengths of the runs between signals, but for the first. One that goes on far too long ends the trial. */
    private static double[] observe(Monitor monitor, Consumer<Monitor> feed, Runnable afresh) {
        double[] lengths = new double[RUNS + 1];
        for (int run = 0; run <= RUNS; run++) {
            afresh.run();
            do {
                feed.accept(monitor);
                if (++lengths[run] > 100 * LONGEST) {
                    return new double[] {lengths[run]};
                }
            } while (monitor.signal() == Signal.NONE);
        }
        return Arrays.copyOfRange(lengths, 1, lengths.length);
    }

    private static void requireAgreement(Estimate stated, double[] lengths, String where) {
        double observed = Arrays.stream(lengths).average().orElseThrow();
        double variance = Arrays.stream(lengths)
                        .map(length -> Math.pow(length - observed, 2))
                        .sum()
                / lengths.length;
        double error = Math.hypot(stated.error().orElse(0), Math.sqrt(variance / lengths.length));
        Check.require(
                Math.abs(observed - stated.value()) <= STANDARD_ERRORS * error,
                () -> where + ", a monitor states a false alarm in " + Numbers.significant(stated.value(), 3)
                        + " samples but raises one in " + Numbers.significant(observed, 3)
                        + ". A chart must follow each sample's size, and declare any parameter in the data's units. Counts must declare CountRules whose total is the sum of their units.");
    }
}
