package io.shiftwatch.engines.design;

import io.shiftwatch.api.Range;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Chooses all the entries of a list together, by Nelder and Mead's method on their logarithms. Entries such as the
 * weights of stages make up for each other, so a search of one at a time would crawl along a narrow valley.
 */
final class SimplexSearch {
    private static final int MOVES_PER_ENTRY = 40;
    private static final double FIRST_SIDE = 0.5;

    private final Range range;
    private final int digits;
    private final ToDoubleFunction<List<Double>> cost;
    private final Map<List<Double>, Double> tried = new LinkedHashMap<>();

    SimplexSearch(Range range, int digits, ToDoubleFunction<List<Double>> cost) {
        this.range = range;
        this.digits = digits;
        this.cost = cost;
    }

    /** Returns the cheapest list found, once the simplex moves by less than a distance on the log scale. */
    List<Double> from(List<Double> start, double distance) {
        // Unequal sides, because entries that act alike would otherwise tie, and stay equal.
        double[] sides = IntStream.range(0, start.size())
                .mapToDouble(i -> FIRST_SIDE * (i == 0 ? -1 : i))
                .toArray();
        new SimplexOptimizer(new SimplePointChecker<>(0, distance, MOVES_PER_ENTRY * start.size()))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(this::costAt),
                        GoalType.MINIMIZE,
                        new InitialGuess(start.stream().mapToDouble(Math::log).toArray()),
                        new NelderMeadSimplex(sides));
        return Collections.min(tried.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** A point outside the range stands for its mirror image. The nearest point would make a plateau, and trap the search. */
    private double costAt(double[] logs) {
        List<Double> entries = Arrays.stream(logs)
                .map(Math::exp)
                .map(entry -> entry > range.upper() ? range.upper() * range.upper() / entry : entry)
                .map(entry ->
                        entry < range.lower() ? Math.min(range.upper(), range.lower() * range.lower() / entry) : entry)
                .mapToObj(entry -> LimitSearch.round(entry, digits))
                .toList();
        return tried.computeIfAbsent(entries, cost::applyAsDouble);
    }
}
