package io.shiftwatch.engines.process;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A weighted mixture of normal distributions, moved and scaled as a whole to mean 0 and standard deviation 1. */
final class NormalMixture implements StandardShape {
    /** How far the weights' sum may be from 1: enough for thirds written as 0.333. */
    private static final double ROUNDING = 0.002;

    private static final Parameter<List<Double>> WEIGHTS =
            Parameter.list("weights", Range.above(0).atMost(1), "Each component's share; they add up to 1.");
    private static final Parameter<List<Double>> MEANS = Parameter.list(
                    "means", Range.atLeast(-1e12).atMost(1e12), "Each component's mean; all 0 if left out.")
            .optional();
    private static final Parameter<List<Double>> SDS = Parameter.list(
                    "sds", Range.atLeast(1e-12).atMost(1e12), "Each component's standard deviation; all 1 if left out.")
            .optional();

    static final ProcessType TYPE = LocationProcess.type(
            "normal-mixture",
            "Independent observations from a mixture of normals: outliers, or several peaks.",
            List.of(WEIGHTS, MEANS, SDS),
            NormalMixture::of);

    private final double[] weights;
    private final Gaussian[] components;

    private NormalMixture(double[] weights, List<Double> means, List<Double> sds) {
        int count = weights.length;
        double mean = IntStream.range(0, count)
                .mapToDouble(i -> weights[i] * means.get(i))
                .sum();
        double sd = Math.sqrt(IntStream.range(0, count)
                .mapToDouble(i -> weights[i] * (Math.pow(means.get(i) - mean, 2) + Math.pow(sds.get(i), 2)))
                .sum());
        this.weights = weights;
        this.components = IntStream.range(0, count)
                .mapToObj(i -> new Gaussian((means.get(i) - mean) / sd, sds.get(i) / sd))
                .toArray(Gaussian[]::new);
    }

    private static NormalMixture of(Spec<ProcessModel> spec) {
        List<Double> weights = spec.get(WEIGHTS);
        List<Double> means = perComponent(spec, MEANS, 0);
        List<Double> sds = perComponent(spec, SDS, 1);
        double sum = weights.stream().mapToDouble(weight -> weight).sum();
        if (Math.abs(sum - 1) > ROUNDING) {
            throw ShiftwatchException.badInput("The weights of normal-mixture add up to " + Numbers.significant(sum, 6)
                    + ". Give shares that add up to 1, such as weights=0.9/0.1.");
        }
        return new NormalMixture(
                weights.stream().mapToDouble(weight -> weight / sum).toArray(), means, sds);
    }

    private static List<Double> perComponent(Spec<ProcessModel> spec, Parameter<List<Double>> list, double otherwise) {
        int count = spec.get(WEIGHTS).size();
        List<Double> values = spec.find(list).orElse(Collections.nCopies(count, otherwise));
        if (values.size() != count) {
            throw ShiftwatchException.badInput(
                    "The lists of normal-mixture differ in length: weights has " + count + " and " + list.name()
                            + " has " + values.size() + ". Give each list one entry for each component.");
        }
        return values;
    }

    @Override
    public double cdf(double z) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * components[i].cdf(z);
        }
        return Math.min(1, sum);
    }

    @Override
    public double survival(double z) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * components[i].survival(z);
        }
        return Math.min(1, sum);
    }

    @Override
    public double density(double z) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * components[i].density(z);
        }
        return sum;
    }

    @Override
    public DoubleSupplier draws(RandomGenerator random) {
        return () -> {
            double left = random.nextDouble();
            int i = 0;
            while (i < weights.length - 1 && left >= weights[i]) {
                left -= weights[i++];
            }
            return components[i].mean() + components[i].sd() * random.nextGaussian();
        };
    }
}
