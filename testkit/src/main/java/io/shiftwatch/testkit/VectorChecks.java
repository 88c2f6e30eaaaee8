package io.shiftwatch.testkit;

import static io.shiftwatch.testkit.Check.require;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.VectorChart;
import io.shiftwatch.api.VectorRun;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The clauses of {@link ChartContract} for a chart of several variables. */
final class VectorChecks {
    static final List<Check<Spec<Chart>>> ALL = List.of(
            new Check<>("declaration", VectorChecks::declaration),
            new Check<>("validation", VectorChecks::validation),
            new Check<>("signals", VectorChecks::signals),
            new Check<>("determinism", VectorChecks::determinism),
            new Check<>("reset", VectorChecks::reset),
            new Check<>("save and restore", VectorChecks::saveAndRestore),
            new Check<>("wrong state", VectorChecks::wrongState),
            new Check<>("limit", spec -> spec.isGiven(Parameter.LIMIT), VectorChecks::limit),
            new Check<>("score", spec -> spec.isGiven(Parameter.LIMIT), VectorChecks::score));

    private static final int[] LENGTHS = {1, 2, 5};
    private static final int SAMPLES = 120;

    private VectorChecks() {}

    /** Returns noise whose last variable is shifted in the second third. */
    private static double[][] stream(int variables, double shift, long seed) {
        Random random = new Random(seed);
        double[][] vectors = new double[SAMPLES][variables];
        for (int t = 0; t < SAMPLES; t++) {
            Arrays.setAll(vectors[t], i -> random.nextGaussian());
            vectors[t][variables - 1] += 3 * t / SAMPLES == 1 ? shift : 0;
        }
        return vectors;
    }

    private static VectorRun start(Chart chart, int variables) {
        require(
                chart instanceof VectorChart,
                () -> "The type is forVectors(), so its factory must make a VectorChart.");
        return ((VectorChart) chart).start(variables);
    }

    /** Feeds a vector in an array that is then spoilt, and returns all that shows. */
    private static double[] feed(VectorRun run, double[] vector) {
        double[] lent = vector.clone();
        Signal signal = run.update(lent);
        require(Arrays.equals(lent, vector), () -> "update must not change the vector: other charts see it too.");
        Arrays.fill(lent, Double.NaN);
        require(
                signal == Signal.NONE || signal == Signal.CHANGED,
                () -> "A vector has no direction, so signal with CHANGED, not " + signal + ".");
        double[] shown = DoubleStream.concat(
                        DoubleStream.of(
                                signal == Signal.NONE ? 0 : 1, run.statistic(), run.lowerLimit(), run.upperLimit()),
                        IntStream.range(0, run.detailNames().size()).mapToDouble(run::detail))
                .toArray();
        require(
                Arrays.stream(shown, 0, 4).noneMatch(Double::isNaN),
                () -> "The statistic and limits must never be NaN. An absent limit is infinite, and a run that needs a"
                        + " vector later must copy it.");
        return shown;
    }

    private static VectorRun fed(VectorRun run, double[][] vectors) {
        Arrays.stream(vectors).forEach(vector -> feed(run, vector));
        return run;
    }

    private static void feedBoth(VectorRun expected, VectorRun actual, double[] vector, String advice) {
        double[] wanted = feed(expected, vector);
        double[] found = feed(actual, vector);
        require(
                Trial.same(wanted, found),
                () -> advice + " With " + vector.length
                        + " variables, expected [signal, statistic, lower, upper, details...] "
                        + Arrays.toString(wanted) + " but got " + Arrays.toString(found) + ".");
    }

    private static void declaration(Spec<Chart> spec) {
        SpecChecks.declaration(spec);
        start(spec.create(), 2);
    }

    private static void validation(Spec<Chart> spec) {
        SpecChecks.validation(spec, chart -> fed(start(chart, 2), stream(2, 0, 1)));
    }

    private static void signals(Spec<Chart> spec) {
        for (int variables : LENGTHS) {
            require(
                    runLength(spec.create(), stream(variables, 50, 1), SAMPLES / 3) < SAMPLES,
                    () -> "It did not signal when the last of " + variables
                            + " variables rose by 50 standard deviations.");
        }
    }

    /** Returns the index of the first signal from a sample on, or the stream's length. */
    private static int runLength(Chart chart, double[][] vectors, int from) {
        VectorRun run = start(chart, vectors[0].length);
        int t = 0;
        while (t < vectors.length && (feed(run, vectors[t])[0] == 0 || t < from)) {
            t++;
        }
        return t;
    }

    private static void determinism(Spec<Chart> spec) {
        Chart chart = spec.create();
        for (int variables : LENGTHS) {
            double[][] vectors = stream(variables, 2, 2);
            VectorRun alone = start(spec.create(), variables);
            List<double[]> expected =
                    Arrays.stream(vectors).map(vector -> feed(alone, vector)).toList();
            VectorRun run = start(chart, variables);
            VectorRun neighbour = start(chart, variables);
            for (int t = 0; t < SAMPLES; t++) {
                feed(neighbour, vectors[SAMPLES - 1 - t]);
                require(
                        Trial.same(expected.get(t), feed(run, vectors[t])),
                        () ->
                                "Two runs on the same data differ. Keep all that changes in the run, and use no randomness.");
            }
        }
    }

    private static void reset(Spec<Chart> spec) {
        for (int variables : LENGTHS) {
            VectorRun used = fed(start(spec.create(), variables), stream(variables, 2, 3));
            used.reset();
            VectorRun fresh = start(spec.create(), variables);
            for (double[] vector : stream(variables, 2, 4)) {
                feedBoth(fresh, used, vector, "After reset() a run must act as a new one.");
            }
        }
    }

    private static void saveAndRestore(Spec<Chart> spec) {
        Chart chart = spec.create();
        String advice = "A restored run must go on as the saved one would. Save and restore every field that update"
                + " changes, and copy the array both ways.";
        for (int variables : LENGTHS) {
            VectorRun whole = start(chart, variables);
            VectorRun resumed = start(chart, variables);
            for (double[] vector : stream(variables, 2, 5)) {
                feedBoth(whole, resumed, vector, advice);
                double[] state = resumed.save();
                require(Arrays.stream(state).allMatch(Double::isFinite), () -> "save() must return finite numbers.");
                feed(resumed, vector);
                resumed = start(chart, variables);
                feed(resumed, vector);
                resumed.restore(state);
                Arrays.fill(state, Double.NaN);
                require(resumed.statistic() == whole.statistic(), () -> advice + " Its statistic differs.");
            }
        }
    }

    private static void wrongState(Spec<Chart> spec) {
        double[] good = fed(start(spec.create(), 3), stream(3, 2, 6)).save();
        VectorRun run = fed(start(spec.create(), 3), stream(3, 2, 7));
        StateChecks.requireWrongStatesRefused(run, good, () -> start(spec.create(), 3));
    }

    private static double limitOf(Spec<Chart> spec) {
        return (Double) Objects.requireNonNull(spec.values().get(Parameter.LIMIT));
    }

    private static void limit(Spec<Chart> spec) {
        double[] averages = DoubleStream.of(0.1, 1, 2)
                .mapToObj(factor ->
                        spec.with(Parameter.LIMIT, factor * limitOf(spec)).create())
                .mapToDouble(chart -> IntStream.range(0, 40)
                        .map(seed -> runLength(chart, stream(2, 0, seed), 0))
                        .average()
                        .orElseThrow())
                .toArray();
        require(
                averages[0] <= averages[1] && averages[1] <= averages[2] && averages[0] < averages[2],
                () ->
                        "The ARL must rise with limit, or design cannot search for it. At 0.1, 1 and 2 times the example's"
                                + " limit, runs cut short average " + Arrays.toString(averages) + ".");
    }

    private static void score(Spec<Chart> spec) {
        VectorRun run = start(spec.create(), 2);
        VectorRun other = start(spec.with(Parameter.LIMIT, 2 * limitOf(spec)).create(), 2);
        if (run instanceof ScoredRun scored && other instanceof ScoredRun otherScored) {
            for (double[] vector : stream(2, 3, 8)) {
                boolean signals = feed(run, vector)[0] != 0;
                feed(other, vector);
                require(
                        signals == (scored.score() >= limitOf(spec)) && scored.score() == otherScored.score(),
                        () -> "A ScoredRun must signal just when its score reaches the limit, and the score must not"
                                + " depend on the limit.");
            }
        }
    }
}
