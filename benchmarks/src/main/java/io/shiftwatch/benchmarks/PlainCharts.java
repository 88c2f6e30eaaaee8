package io.shiftwatch.benchmarks;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * GEWMA, GLR and the true GWMA as their definitions read: each sample takes time in proportion to the run so far. They
 * keep what any careful author would, such as filters, partial sums and weights, so the comparison is with the method.
 */
final class PlainCharts implements Plugin {
    /** The ids are the real charts' with this in front. */
    static final String PREFIX = "plain-";

    private static final int LONGEST = 1 << 15;
    private static final Parameter<Double> LIMIT = Parameter.limit("as the real chart's");
    private static final Parameter<Double> Q =
            Parameter.number("q", Range.above(0).below(1), "as the real chart's");
    private static final Parameter<Double> W = Parameter.number("w", Range.above(0), "as the real chart's");

    @Override
    public List<ChartType> charts() {
        return List.of(
                ChartType.of(
                        PREFIX + "gewma",
                        "The definition.",
                        List.of(LIMIT),
                        spec -> inControl -> new Gewma(inControl, spec.get(LIMIT))),
                ChartType.of(
                        PREFIX + "glr",
                        "The definition.",
                        List.of(LIMIT),
                        spec -> inControl -> new Glr(inControl, spec.get(LIMIT))),
                ChartType.of(PREFIX + "poisson-gwma", "The definition.", List.of(Q, W, LIMIT), PlainCharts::gwma)
                        .forCounts());
    }

    private static Chart gwma(Spec<Chart> spec) {
        double[] weights = new double[LONGEST];
        Arrays.setAll(
                weights,
                i -> Math.pow(spec.get(Q), Math.pow(i, spec.get(W)))
                        - Math.pow(spec.get(Q), Math.pow(i + 1, spec.get(W))));
        double sd =
                Math.sqrt(Arrays.stream(weights).map(weight -> weight * weight).sum());
        return inControl -> new Run(inControl, spec.get(LIMIT)) {
            @Override
            double score() {
                double sum = 0;
                for (int i = 0; i < count; i++) {
                    sum += weights[i] * history[count - 1 - i];
                }
                return Math.abs(sum) / sd;
            }
        };
    }

    private static final class Glr extends Run {
        private static final double[] ROOTS = IntStream.range(0, LONGEST)
                .mapToDouble(k -> 1 / Math.sqrt(k + 1))
                .toArray();

        Glr(InControl inControl, double limit) {
            super(inControl, limit);
        }

        @Override
        double score() {
            double sum = 0;
            double most = 0;
            for (int k = 0; k < count; k++) {
                sum += history[count - 1 - k];
                double score = Math.abs(sum) * ROOTS[k];
                most = score > most ? score : most;
            }
            return most;
        }
    }

    private static final class Gewma extends Run {
        private final double[] filters = new double[LONGEST];
        private final double[] variances = new double[LONGEST];

        Gewma(InControl inControl, double limit) {
            super(inControl, limit);
        }

        @Override
        double score() {
            filters[count - 1] = 0;
            variances[count - 1] = 0;
            for (int t = 0; t < count - 1; t++) {
                step(count - 1, history[t]);
            }
            double most = 0;
            for (int k = 0; k < count; k++) {
                step(k, history[count - 1]);
                double square = filters[k] * filters[k] / variances[k];
                most = square > most ? square : most;
            }
            return Math.sqrt(most);
        }

        private void step(int k, double value) {
            double weight = 1.0 / (k + 1);
            filters[k] = (1 - weight) * filters[k] + weight * value;
            variances[k] = (1 - weight) * (1 - weight) * variances[k] + weight * weight;
        }
    }

    /** Keeps the standardized history. It serves simulation alone, which saves no state and reads no direction. */
    private abstract static class Run implements ChartRun {
        final double[] history = new double[LONGEST];
        int count;
        private final InControl inControl;
        private final double limit;
        private double statistic;

        Run(InControl inControl, double limit) {
            this.inControl = inControl;
            this.limit = limit;
        }

        abstract double score();

        @Override
        public Signal update(double value, double size) {
            history[count++] = inControl.standardize(value, size);
            statistic = score();
            return statistic >= limit ? Signal.UP : Signal.NONE;
        }

        @Override
        public double statistic() {
            return statistic;
        }

        @Override
        public double lowerLimit() {
            return Double.NEGATIVE_INFINITY;
        }

        @Override
        public double upperLimit() {
            return limit;
        }

        @Override
        public void reset() {
            count = 0;
        }

        @Override
        public double[] save() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void restore(double[] state) {
            throw new UnsupportedOperationException();
        }
    }
}
