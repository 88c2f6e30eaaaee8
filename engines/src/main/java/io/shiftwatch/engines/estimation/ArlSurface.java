package io.shiftwatch.engines.estimation;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.engines.simulation.SharedThreads;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A chart's run length as a function of its baseline's estimates. */
record ArlSurface(ArlRequest question, ArlEngine engine, BiFunction<ArlRequest, EngineSettings, RunLength> solver) {
    RunLength at(double meanError, double sdRatio, EngineSettings effort) {
        effort.checkCancelled();
        return solver.apply(
                question.toBuilder().misestimated(meanError, sdRatio).build(), effort);
    }

    boolean isSimulated() {
        return engine.kind() == ArlEngine.Kind.SIMULATION;
    }

    /** Returns the surface of the ARL alone with no shift. A scale or a drift stays, since it changes how the ARL grows. */
    ArlSurface unshifted() {
        return new ArlSurface(
                ArlRequest.builder(question.chartSpec(), question.baseProcessSpec())
                        .departure(question.departure().withShift(0))
                        .build(),
                engine,
                solver);
    }

    /** Returns the settings for one of many points. Each {@code point} has its own seed, so that errors average out. */
    static EngineSettings effort(EngineSettings whole, double tolerance, long point, double reach) {
        return whole.toBuilder()
                .tolerance(Math.min(0.01, tolerance))
                .runs(Math.max(100, whole.runs().orElse(10_000) / 10))
                .seed(whole.seed() * 1_000_003 + point)
                .reach((long) reach)
                .progress(SharedThreads.withoutSteps(whole.progress()))
                .build();
    }

    /** Computes several points, side by side unless they are too quick to be worth a thread. */
    <T> List<T> all(EngineSettings settings, List<Function<EngineSettings, T>> points) {
        return isSimulated() || question.process().isCount()
                ? SharedThreads.run(settings, points)
                : points.stream().map(point -> point.apply(settings)).toList();
    }

    /** Labels a value that was combined from this surface, with simulated baselines or without. */
    Estimate estimate(double value, double error, boolean sampled) {
        if (engine.kind() == ArlEngine.Kind.PUBLISHED) {
            return Estimate.approximation(value);
        }
        return sampled || isSimulated() ? Estimate.simulated(value, error) : Estimate.numerical(value, error);
    }

    Estimate atLeast(double bound) {
        return Estimate.boundedBelow(
                Math.max(1, Math.floor(bound)), estimate(1, 0, false).errorKind());
    }
}
