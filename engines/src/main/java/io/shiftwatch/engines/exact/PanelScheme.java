package io.shiftwatch.engines.exact;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.TreeSet;

/** Refines a {@link PanelGrid} by halving its panels, whose edges lie on the ARL's {@link ArlKinks}. */
final class PanelScheme extends GridScheme {
    /** The widest panel of the first level, in steps. */
    private static final double WIDEST = 3;

    private final int firstPanels;
    private final IdentityHashMap<RecursionStep, DensityPieces> pieces = new IdentityHashMap<>();

    PanelScheme(List<RecursionProblem> problems, EngineSettings settings) {
        super(problems, settings, 1e-6);
        firstPanels = edges(problem, problem.span(problem.rule().limits(), 0)).size() - 1;
    }

    @Override
    StateGrid grid(RecursionProblem of, StateSpan span, int level) {
        List<Double> coarse = edges(of, span);
        int parts = 1 << level;
        double[] fine = new double[(coarse.size() - 1) * parts + 1];
        for (int i = 0; i < fine.length - 1; i++) {
            double low = coarse.get(i / parts);
            fine[i] = low + (coarse.get(i / parts + 1) - low) * (i % parts) / parts;
        }
        fine[fine.length - 1] = span.high();
        return new PanelGrid(span, fine, step -> pieces.computeIfAbsent(step, DensityPieces::new));
    }

    private static List<Double> edges(RecursionProblem problem, StateSpan span) {
        double widest = WIDEST * problem.spread();
        TreeSet<Double> marks = new TreeSet<>(ArlKinks.of(problem.shifted(), span, problem.kinks()));
        marks.addAll(ArlKinks.of(problem.inControl(), span, problem.kinks()));
        marks.addAll(List.of(span.bulkLow(), span.bulkHigh()));
        // Far out in a tail the ARL changes only with the logarithm of the distance.
        for (double distance = widest; distance < span.width(); distance *= 3) {
            marks.addAll(List.of(span.bulkLow() - distance, span.bulkHigh() + distance));
        }
        double sliver = 1e-9 * Math.min(widest, span.width());
        List<Double> ends = new ArrayList<>(marks.subSet(span.low(), span.high() - sliver));
        ends.add(span.high());
        List<Double> edges = new ArrayList<>(List.of(span.low()));
        for (double end : ends) {
            double start = edges.get(edges.size() - 1);
            if (end - start > sliver) {
                int parts = start >= span.bulkLow() - sliver && end <= span.bulkHigh() + sliver
                        ? (int) Math.ceil((end - start) / widest)
                        : 1;
                for (int part = 1; part < parts; part++) {
                    edges.add(start + (end - start) * part / parts);
                }
                edges.add(end);
            }
        }
        return edges;
    }

    @Override
    double nodes(int level) {
        return Math.scalb((double) firstPanels * PanelGrid.ORDER, level);
    }

    @Override
    double entryCost() {
        return 150;
    }

    @Override
    public double ceiling() {
        return 1e16;
    }

    @Override
    public int leastLevels() {
        return 3;
    }

    @Override
    public Estimate estimate(double[] values) {
        return RefinementScheme.lastOfThree(values[0], values[1], values[2], 8);
    }

    @Override
    public double doubt(double defect) {
        return defect;
    }
}
