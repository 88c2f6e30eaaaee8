package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.StandardPlugin;
import io.shiftwatch.testkit.TestStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts as textbooks write them, and streams to try them on. */
final class Definitions {
    private Definitions() {}

    static double[] gwmaWeights(double q, double w, int length) {
        return IntStream.range(0, length)
                .mapToDouble(i -> Math.pow(q, Math.pow(i, w)) - Math.pow(q, Math.pow(i + 1, w)))
                .toArray();
    }

    static double[] geometricWeights(double first, double ratio, int length) {
        return IntStream.range(0, length)
                .mapToDouble(i -> first * Math.pow(ratio, i))
                .toArray();
    }

    static double sumOfSquares(double[] weights) {
        return Arrays.stream(weights).map(weight -> weight * weight).sum();
    }

    /** Returns the sum of the values up to index t, each times the weight of its age. */
    static double weighted(double[] weights, IntToDoubleFunction values, int t) {
        return IntStream.rangeClosed(0, t)
                .mapToDouble(age -> weights[age] * values.applyAsDouble(t - age))
                .sum();
    }

    static double[] counts(double mean, int length, long seed) {
        double[] counts = new double[length];
        process("mean=" + mean).create().sampler(new SplittableRandom(seed)).fill(counts, 0, length, 0);
        return counts;
    }

    static Spec<ProcessModel> process(String assignments) {
        return new StandardPlugin()
                .processes().stream()
                        .filter(type -> type.id().equals("poisson"))
                        .findFirst()
                        .orElseThrow()
                        .spec(assignments);
    }

    static Spec<Chart> chart(String spec) {
        String[] parts = spec.split(":");
        return new GwmaPoissonPlugin()
                .charts().stream()
                        .filter(type -> type.id().equals(parts[0]))
                        .findFirst()
                        .orElseThrow()
                        .spec(parts[1]);
    }

    /** Returns noise, a step, spikes, a ramp, a constant and zeros, around a mean. */
    static List<double[]> streams(double mean, int length, long seed) {
        InControl inControl = InControl.of(mean, Math.sqrt(mean));
        Stream<double[]> awkward = Stream.of(TestStream.STEPS, TestStream.SPIKES, TestStream.RAMP)
                .map(stream -> stream.counts(inControl, length, seed));
        return Stream.concat(
                        awkward,
                        Stream.of(
                                counts(mean, length, seed),
                                TestStream.FLAT.values(inControl, length, seed),
                                new double[length]))
                .toList();
    }
}
