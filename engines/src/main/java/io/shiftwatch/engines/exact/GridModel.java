package io.shiftwatch.engines.exact;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.EngineSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** A chart on a process, on one grid: an opening of one or more samples from the start, then a fixed chain. */
abstract class GridModel {
    /** Returns the chain of shifted or of in-control samples, with the limits that hold in the long run. */
    abstract AbsorbingChain chain(boolean shifted);

    /** Returns the number of samples in the opening. */
    int opening() {
        return 1;
    }

    /** Returns the mass after the first sample. */
    abstract double[] first(boolean shifted);

    /** Returns the probability that the first sample, as {@link #first} last took it, signals. */
    abstract double firstExit();

    /** Takes the mass through a later sample of the opening; after the {@code last} it lies on the chain's states. */
    double[] next(int sample, boolean last, boolean shifted, double[] mass) {
        throw new IllegalStateException("The opening is over");
    }

    /** Takes a mass of 1 through a sample, counted from the chart's start, that has a distribution of its own. */
    abstract double[] through(Distribution data, int sample, double[] mass);

    /** Returns a bound on the relative error made by ending the opening. */
    double slack() {
        return 0;
    }

    /** Returns a mass on the chain's states that a run could have. */
    double[] anyMass(int states) {
        return Vectors.ones(states);
    }

    /** Follows a run that is shifted after a long time without a signal, if the state settles. */
    final Optional<RunCourse> fromSteadyState() {
        AbsorbingChain before = chain(false);
        return before.settle(anyMass(before.exits().length))
                .map(settled -> new RunCourse(List.of(0.0), settled, chain(true), 10 * AbsorbingChain.SETTLED));
    }

    /** Follows the runs that reach the first shifted sample, if there are any. */
    final Optional<RunCourse> from(int changeAt, EngineSettings settings) {
        List<Double> alarmed = new ArrayList<>(List.of(0.0));
        double[] mass = first(changeAt == 1);
        if (changeAt == 1) {
            alarmed.add(firstExit());
        } else {
            mass = untilChange(changeAt, mass, settings);
            if (!(Vectors.normalize(mass) > 0)) {
                return Optional.empty();
            }
        }
        AbsorbingChain chain = chain(true);
        int sample = Math.max(2, changeAt);
        // Once even the longest-lived state could add nothing that counts, the rest of the opening is not worth
        // following.
        double longest = sample > opening()
                ? 0
                : Arrays.stream(chain.gather(Vectors.ones(chain.exits().length)))
                        .max()
                        .orElseThrow();
        for (boolean last = sample > opening(); !last; sample++) {
            settings.checkCancelled();
            last = sample == opening() || Vectors.sum(mass) * (longest + opening()) < slack() / 100;
            mass = next(sample, last, true, mass);
            alarmed.add(Math.max(alarmed.get(alarmed.size() - 1), 1 - Vectors.sum(mass)));
        }
        return Optional.of(new RunCourse(alarmed, mass, chain, slack()));
    }

    /** Follows the runs that reach a drift, which begins in the steady state if {@code changeAt} is 0. */
    final Optional<RunCourse> drifting(
            int changeAt, IntFunction<Distribution> laws, double cost, double slack, EngineSettings settings) {
        Optional<double[]> start = changeAt == 0
                ? fromSteadyState().map(RunCourse::mass)
                : Optional.of(changeAt == 1 ? first(true) : untilChange(changeAt, first(false), settings));
        return start.filter(mass -> Vectors.normalize(mass) > 0 || changeAt == 1)
                .flatMap(mass -> {
                    double[][] held = {mass};
                    IntToDoubleFunction hazard = sample -> {
                        if (changeAt == 1 && sample == 1) {
                            return firstExit();
                        }
                        held[0] = through(laws.apply(sample), Math.max(2, changeAt + sample - 1), held[0]);
                        return 1 - Vectors.normalize(held[0]);
                    };
                    return DriftCourse.follow(hazard, cost, slack + slack(), settings);
                });
    }

    private double[] untilChange(int changeAt, double[] first, EngineSettings settings) {
        AbsorbingChain before = chain(false);
        double[] mass = first;
        for (int sample = 2; sample < changeAt && Vectors.normalize(mass) > 0; sample++) {
            settings.checkCancelled();
            double[] previous = mass;
            mass = sample <= opening() ? next(sample, sample == opening(), false, mass) : before.advance(mass);
            if (sample > opening() && Vectors.normalize(mass) > 0 && Vectors.distance(mass, previous) < 2e-15) {
                break;
            }
        }
        return mass;
    }
}
