package io.shiftwatch.engines.process;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;

/**
 * A positive function that is slow to compute. Its logarithm is held as Chebyshev series on equal panels of
 * {@code asinh x}, each made when it is first needed. Safe for many threads.
 */
final class LogTable {
    private static final int TERMS = 14;

    private final double panelsPerUnit;
    private final DoubleUnaryOperator logarithm;
    private final Map<Integer, double[]> panels = new ConcurrentHashMap<>();

    LogTable(double panelsPerUnit, DoubleUnaryOperator logarithm) {
        this.panelsPerUnit = panelsPerUnit;
        this.logarithm = logarithm;
    }

    double value(double x) {
        double place = panelsPerUnit * Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
        int panel = (int) Math.floor(place);
        double[] series = panels.computeIfAbsent(panel, this::series);
        double u = 2 * (place - panel) - 1;
        double last = 0;
        double before = 0;
        for (int k = TERMS - 1; k > 0; k--) {
            double next = series[k] + 2 * u * last - before;
            before = last;
            last = next;
        }
        return Math.exp(series[0] / 2 + u * last - before);
    }

    private double[] series(int panel) {
        double[] series = new double[TERMS];
        for (int node = 0; node < TERMS; node++) {
            double angle = Math.PI * (node + 0.5) / TERMS;
            double height = logarithm.applyAsDouble(Math.sinh((panel + (1 + Math.cos(angle)) / 2) / panelsPerUnit));
            for (int k = 0; k < TERMS; k++) {
                series[k] += 2 * height * Math.cos(k * angle) / TERMS;
            }
        }
        return series;
    }
}
