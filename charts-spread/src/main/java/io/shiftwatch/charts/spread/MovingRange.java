package io.shiftwatch.charts.spread;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.Thresholds;
import java.util.List;
import java.util.Optional;

/**
 * The moving range {@code |x(t) - x(t-1)|}, which signals on reaching {@code (2 / sqrt(pi) + limit sqrt(2 - 4 / pi)) sd}.
 * There is no lower limit. The first sample shows 0, and cannot signal. For subgroups x is the mean, and the limit follows
 * the sizes of both. The statistic and limit are in data units.
 *
 * <p>Crowder (1987), "Computation of ARL for combined individual measurement and moving range charts".
 */
final class MovingRange implements Chart {
    private static final double D2 = 2 / Math.sqrt(Math.PI);
    private static final double D3 = Math.sqrt(2 - 4 / Math.PI);

    /** The chart {@code moving-range}. */
    static final ChartType TYPE = ChartType.of(
                    "moving-range",
                    "Distance of each value from the one before. For large rises in the spread of single values.",
                    List.of(
                            PositiveBand.LIMIT,
                            Parameter.choice("sided", List.of(Sided.UPPER), "it can see only rises")),
                    MovingRange::new)
            .watching(AlarmKind.SPREAD);

    /** The upper limit, in standard deviations of a sample. */
    private final double width;

    private MovingRange(Spec<Chart> spec) {
        this.width = D2 + spec.get(PositiveBand.LIMIT) * D3;
    }

    @Override
    public ChartRun start(InControl inControl) {
        return new Run(inControl, width);
    }

    /** Returns a recursion whose state is the last value, with a guard on the step from it. */
    @Override
    public Optional<Structure> structure(InControl inControl) {
        double step = width * inControl.sd();
        return Optional.of(Recursion.of(state -> 0, 1)
                .start(Double.NaN)
                .guard(-1, Thresholds.reaching(-step, step))
                .build());
    }

    private static final class Run implements ScoredRun {
        private final InControl inControl;
        private final double width;
        private double last;

        /** Is 0 before the first sample. */
        private double lastSize;

        private double range;

        /** The sd that two samples of one size would need for their difference to vary as the last two's does. */
        private double sd;

        Run(InControl inControl, double width) {
            this.inControl = inControl;
            this.width = width;
            reset();
        }

        @Override
        public Signal update(double value, double size) {
            inControl.deviation(value, size);
            range = lastSize == 0 ? 0 : Math.abs(value - last);
            sd = inControl.sd() * Math.sqrt((1 / size + 1 / (lastSize == 0 ? size : lastSize)) / 2);
            last = value;
            lastSize = size;
            return range >= upperLimit() ? Signal.UP : Signal.NONE;
        }

        @Override
        public double score() {
            return (range / sd - D2) / D3;
        }

        @Override
        public double statistic() {
            return range;
        }

        @Override
        public double lowerLimit() {
            return Double.NEGATIVE_INFINITY;
        }

        @Override
        public double upperLimit() {
            return width * sd;
        }

        @Override
        public void reset() {
            last = 0;
            lastSize = 0;
            range = 0;
            sd = inControl.sd();
        }

        @Override
        public double[] save() {
            return new double[] {last, lastSize, range, sd};
        }

        @Override
        public void restore(double[] state) {
            SavedNumbers.check(state, 4);
            last = state[0];
            lastSize = state[1];
            range = state[2];
            sd = state[3];
        }
    }
}
