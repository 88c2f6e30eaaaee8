package io.shiftwatch.testkit;

import io.shiftwatch.api.CountRules;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** The number of heads in {@code n} tosses. */
record Coins(double p, int n) implements ProcessModel {
    private static final Parameter<Double> P =
            Parameter.number("p", Range.above(0).below(1), "The chance of heads.");
    private static final Parameter<Integer> N =
            Parameter.integer("n", 1, 1000, "The tosses.").withDefault(1);

    static ProcessType type(CountRules rules) {
        return ProcessType.of("coins", "Heads.", List.of(P, N), spec -> new Coins(spec.get(P), spec.get(N)))
                .forCounts(rules);
    }

    /** The total is right only for a factor of 1. */
    static CountRules rules(double factor) {
        return new CountRules() {
            @Override
            public Spec<ProcessModel> total(Spec<ProcessModel> process, double size) {
                return process.with(N, (int) size).with(P, factor * process.get(P));
            }

            @Override
            public DoubleUnaryOperator evidence(Spec<ProcessModel> process) {
                return rate -> Math.pow(rate - process.get(P), 2);
            }
        };
    }

    @Override
    public InControl inControl() {
        return InControl.of(n * p, Math.sqrt(n * p * (1 - p)));
    }

    @Override
    public boolean isCount() {
        return true;
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        return (values, from, to, shift) -> {
            double chance = p + shift * inControl().sd() / n;
            for (int i = from; i < to; i++) {
                values[i] = 0;
                for (int toss = 0; toss < n; toss++) {
                    values[i] += random.nextDouble() < chance ? 1 : 0;
                }
            }
        };
    }
}
