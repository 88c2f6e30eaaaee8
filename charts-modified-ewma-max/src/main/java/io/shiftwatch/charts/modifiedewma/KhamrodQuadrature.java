package io.shiftwatch.charts.modifiedewma;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The four rules of the numerical integral equation (NIE), each on the paper's 1,000 divisions or nodes. */
enum KhamrodQuadrature {
    MIDPOINT("khamrod-nie", "the midpoint rule"),
    TRAPEZOID("khamrod-nie-trapezoid", "the trapezoid rule"),
    SIMPSON("khamrod-nie-simpson", "Simpson's rule"),
    GAUSS_LEGENDRE("khamrod-nie-gauss-legendre", "the Gauss-Legendre rule");

    static final int DIVISIONS = 1000;
    private static final int NODES_PER_PANEL = 20;

    final String engineId;
    final String description;

    KhamrodQuadrature(String engineId, String description) {
        this.engineId = engineId;
        this.description = description;
    }

    /** Returns the rule's sum for the integral of f from 0 to {@code end}. */
    double integrate(DoubleUnaryOperator f, double end) {
        double step = end / DIVISIONS;
        return switch (this) {
            case MIDPOINT -> step * sum(DIVISIONS, j -> f.applyAsDouble((j + 0.5) * step));
            case TRAPEZOID -> closed(f, step, 2, 2) / 2;
            case SIMPSON -> closed(f, step, 4, 2) / 3;
            case GAUSS_LEGENDRE -> gauss(f, step * NODES_PER_PANEL);
        };
    }

    /** Weighs the two ends by 1, and the points between them by turns. */
    private static double closed(DoubleUnaryOperator f, double step, int odd, int even) {
        return step
                * sum(
                        DIVISIONS + 1,
                        j -> (j % DIVISIONS == 0 ? 1 : j % 2 == 1 ? odd : even) * f.applyAsDouble(j * step));
    }

    private static double gauss(DoubleUnaryOperator f, double width) {
        GaussIntegrator unit = new GaussIntegratorFactory().legendre(NODES_PER_PANEL, 0, 1);
        return width
                * sum(DIVISIONS / NODES_PER_PANEL, panel -> unit.integrate(x -> f.applyAsDouble((panel + x) * width)));
    }

    private static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }
}
