package io.shiftwatch.testkit;

import static io.shiftwatch.testkit.Check.require;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Checks on how a run takes samples. */
final class RunChecks {
    private static final int RUNS = 40;
    private static final int LONGEST_RUN = 150;

    private RunChecks() {}

    static void validation(ChartExample example) {
        Trial trial = example.trial(TestStream.NOISE, example.usual(), 5, 1);
        SpecChecks.validation(example.spec(), chart -> {
            ChartRun run = chart.start(trial.inControl);
            for (int i = 0; i < trial.values.length; i++) {
                requireNumbers(trial.feed(run, i), trial, i);
            }
            chart.structure(trial.inControl);
        });
    }

    private static void requireNumbers(double[] shown, Trial trial, int i) {
        require(
                Arrays.stream(shown, 0, 5).noneMatch(Double::isNaN),
                () -> "The statistic, limits and score must never be NaN; an absent limit is infinite." + trial.at(i));
    }

    static void badSamples(ChartExample example) {
        Chart chart = example.spec().create();
        Trial trial = example.trial(TestStream.NOISE, example.usual(), 10, 1);
        ChartRun clean = chart.start(trial.inControl);
        ChartRun run = chart.start(trial.inControl);
        double[][] samples = {
            {Double.NaN, 1}, {Double.POSITIVE_INFINITY, 1}, {Double.NEGATIVE_INFINITY, 1}, {1e200, 1},
            {1, 0}, {1, -1}, {1, Double.NaN}, {1, Double.POSITIVE_INFINITY}
        };
        String advice = "Call InControl.deviation or standardize first in update, before changing anything.";
        for (int i = 0; i < trial.values.length; i++) {
            for (double[] sample : samples) {
                String call = "update(" + sample[0] + ", " + sample[1] + ")";
                require(
                        Check.thrownBy(() -> run.update(sample[0], sample[1]))
                                .filter(Check::isBadInput)
                                .isPresent(),
                        () -> call + " must be refused as bad input. " + advice);
                require(Trial.same(clean.save(), run.save()), () -> call + " changed the state. " + advice);
            }
            trial.feedBoth(clean, run, i, "A refused sample left a trace. " + advice);
        }
    }

    static void determinism(ChartExample example) {
        Chart chart = example.spec().create();
        for (Trial trial : example.trials()) {
            ChartRun alone = example.spec().create().start(trial.inControl);
            List<double[]> expected = new ArrayList<>();
            for (int i = 0; i < trial.values.length; i++) {
                expected.add(trial.feed(alone, i));
                requireNumbers(expected.get(i), trial, i);
            }
            ChartRun run = chart.start(trial.inControl);
            ChartRun neighbour = chart.start(trial.inControl);
            for (int i = 0; i < trial.values.length; i++) {
                trial.feed(neighbour, trial.values.length - 1 - i);
                trial.requireSame(
                        expected.get(i),
                        trial.feed(run, i),
                        i,
                        "Two runs on the same data differ. Keep all that changes in the run, none in the chart or in"
                                + " static fields, and use no randomness.");
            }
        }
    }

    /** Every limit sees the same streams, so the runs are compared in pairs. Runs are cut short, to be quick. */
    static void arlRisesWithTheLimit(ChartExample example) {
        List<Trial> trials = IntStream.range(0, RUNS)
                .mapToObj(seed -> example.trial(TestStream.NOISE, example.usual(), LONGEST_RUN, seed))
                .toList();
        List<double[]> lengths = DoubleStream.of(0.1, 0.5, 1, 1.5)
                .mapToObj(example::withLimitTimes)
                .flatMap(Optional::stream)
                .map(chart -> trials.stream()
                        .mapToDouble(trial -> runLength(chart, trial))
                        .toArray())
                .toList();
        Supplier<String> advice = () -> "The ARL must rise with limit, or design cannot search for it. From 0.1 to"
                + " 1.5 times the example's limit, runs cut at " + LONGEST_RUN + " samples average "
                + lengths.stream().map(runs -> Mean.of(runs).value()).toList()
                + ". If none signals, give the example a lower limit.";
        for (int i = 1; i < lengths.size(); i++) {
            Mean rise = rise(lengths.get(i - 1), lengths.get(i));
            require(rise.value() >= -4 * rise.error(), advice);
        }
        require(rise(lengths.get(0), lengths.get(lengths.size() - 1)).value() > 0, advice);
    }

    private static Mean rise(double[] from, double[] to) {
        return Mean.of(IntStream.range(0, from.length)
                .mapToDouble(i -> to[i] - from[i])
                .toArray());
    }

    private static int runLength(Chart chart, Trial trial) {
        return 1 + KernelChecks.updateUntilSignal(chart.start(trial.inControl), trial.values, 0, trial.values.length);
    }
}
