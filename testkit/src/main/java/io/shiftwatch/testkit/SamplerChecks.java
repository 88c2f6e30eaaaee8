package io.shiftwatch.testkit;

import static io.shiftwatch.testkit.Check.require;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks on a process's draws. */
final class SamplerChecks {
    static final int DRAWS = 50_000;

    private SamplerChecks() {}

    static double[] draw(Sampler sampler, int length, double shift) {
        double[] values = new double[length];
        Arrays.fill(values, Double.NaN);
        sampler.fill(values, 0, length, shift);
        require(
                Arrays.stream(values).allMatch(Double::isFinite),
                () -> "fill must write a finite value to each place.");
        return values;
    }

    /** Returns 0 and those trial shifts that the process can make. It must refuse the others as bad input. */
    static List<Double> shifts(ProcessModel process) {
        return Stream.of(0.0, 1.0, -0.4)
                .filter(shift -> shift == 0
                        || Check.thrownBy(() -> draw(process.sampler(new SplittableRandom(1)), 1, shift))
                                .filter(Check::isBadInput)
                                .isEmpty())
                .toList();
    }

    static void validation(Spec<ProcessModel> spec) {
        SpecChecks.validation(spec, process -> {
            process.inControl();
            process.distribution(0);
            draw(process.sampler(new SplittableRandom(1)), 10, 0);
        });
    }

    static void randomness(Spec<ProcessModel> spec) {
        ProcessModel process = spec.create();
        double[] expected = draw(process.sampler(new SplittableRandom(1)), 1000, 0);
        Sampler twin = process.sampler(new SplittableRandom(1));
        double[] other = draw(process.sampler(new SplittableRandom(2)), 1000, 0);
        double[] padded = new double[1006];
        Arrays.fill(padded, Double.NaN);
        twin.fill(padded, 3, 1003, 0);
        require(
                IntStream.of(0, 1, 2, 1003, 1004, 1005).allMatch(i -> Double.isNaN(padded[i])),
                () -> "fill must write only from values[from] to values[to - 1].");
        String advice = " Draw only from the generator given to sampler, and keep what changes in the sampler.";
        require(
                Arrays.equals(expected, Arrays.copyOfRange(padded, 3, 1003)),
                () -> "One seed gave two series." + advice);
        require(!Arrays.equals(expected, other), () -> "Two seeds gave one series." + advice);
    }

    static void restart(Spec<ProcessModel> spec) {
        ProcessModel process = spec.create();
        Random random = new Random(1);
        Sampler sampler = process.sampler(random);
        List<double[]> series = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            random.setSeed(1);
            sampler.restart();
            series.add(draw(sampler, 101, 0));
        }
        require(
                Arrays.equals(series.get(0), series.get(1)),
                () -> "After restart() the same random numbers gave another series. Forget all of the past there.");
    }

    static void moments(Spec<ProcessModel> spec) {
        ProcessModel process = spec.create();
        InControl stated = process.inControl();
        double[] z = standardize(draw(process.sampler(new SplittableRandom(3)), DRAWS, 0), stated);
        Mean mean = Mean.ofSeries(z);
        Mean square = Mean.ofSeries(Arrays.stream(z).map(x -> x * x).toArray());
        require(
                mean.agreesWith(0) && square.agreesWith(1),
                () -> "inControl() must state the draws' mean and sd. Standardized by " + stated + " they have mean "
                        + mean + " and mean square " + square + ", not 0 and 1.");
    }

    private static double[] standardize(double[] values, InControl inControl) {
        return Arrays.stream(values)
                .map(x -> (x - inControl.mean()) / inControl.sd())
                .toArray();
    }

    /** One sampler makes every shift and then returns to none, as it does in a simulation. */
    static void shift(Spec<ProcessModel> spec, DoubleUnaryOperator meanChange) {
        ProcessModel process = spec.create();
        Sampler sampler = process.sampler(new SplittableRandom(4));
        InControl stated = process.inControl();
        for (double shift :
                Stream.concat(shifts(process).stream(), Stream.of(0.0)).toList()) {
            Mean moved = Mean.ofSeries(standardize(draw(sampler, DRAWS, shift), stated));
            double expected = meanChange.applyAsDouble(shift) / stated.sd();
            require(
                    moved.agreesWith(expected),
                    () -> "A shift of " + shift + " must move the mean by " + expected + " in-control standard"
                            + " deviations, not " + moved + ". Scale it by the sd, and read it anew in each fill.");
        }
    }

    static void counts(Spec<ProcessModel> spec, boolean declared) {
        ProcessModel process = spec.create();
        require(!declared || process.isCount(), () -> "The type is forCounts(), so isCount() must be true.");
        for (double shift : process.isCount() ? shifts(process) : List.<Double>of()) {
            require(
                    Arrays.stream(draw(process.sampler(new SplittableRandom(5)), 1000, shift))
                            .allMatch(x -> x >= 0 && x == Math.rint(x)),
                    () -> "isCount() is true, so draw only 0, 1, 2 and so on, at a shift of " + shift + " too.");
        }
    }
}
