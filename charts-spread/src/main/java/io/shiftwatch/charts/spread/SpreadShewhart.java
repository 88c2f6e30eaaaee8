package io.shiftwatch.charts.spread;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Measure;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Structure;
import java.util.List;
import java.util.Optional;

/**
 * The S and R charts. Each signals when a subgroup's standard deviation, or its range, is {@code limit} of its own
 * standard deviations from its mean: at {@code (c4 +- limit sqrt(1 - c4^2)) sd}, or {@code (d2 +- limit d3) sd}. The
 * constants are not rounded. The statistic and limits are in data units.
 *
 * <p>Shewhart (1931), "Economic control of quality of manufactured product".
 */
final class SpreadShewhart implements Chart {
    /** The chart {@code s}. */
    static final ChartType S =
            type("s", "Standard deviation of each subgroup. For large changes of the spread.", new SubgroupSd());

    /** The chart {@code r}. */
    static final ChartType R = type(
            "r", "Range of each subgroup. For large changes of the spread, in small subgroups.", new SubgroupRange());

    private final PositiveBand band;

    private SpreadShewhart(Spec<Chart> spec) {
        this.band = PositiveBand.of(spec);
    }

    private static ChartType type(String id, String summary, Measure measure) {
        return ChartType.of(id, summary, List.of(PositiveBand.LIMIT, Sided.PARAMETER), SpreadShewhart::new)
                .measuring(measure);
    }

    @Override
    public ChartRun start(InControl inControl) {
        return new Run(inControl, band);
    }

    @Override
    public Optional<Structure> structure(InControl inControl) {
        return Optional.of(band.thresholds(inControl.mean(), inControl.sd()));
    }

    private static final class Run implements ScoredRun {
        private final InControl inControl;
        private final PositiveBand band;
        private double last;
        private double sd;

        Run(InControl inControl, PositiveBand band) {
            this.inControl = inControl;
            this.band = band;
            reset();
        }

        @Override
        public Signal update(double value, double size) {
            inControl.deviation(value, size);
            last = value;
            sd = inControl.sd() / Math.sqrt(size);
            return band.signal(last, inControl.mean(), sd);
        }

        @Override
        public double score() {
            return band.score(last, inControl.mean(), sd);
        }

        @Override
        public double statistic() {
            return last;
        }

        @Override
        public double lowerLimit() {
            return band.lower(inControl.mean(), sd);
        }

        @Override
        public double upperLimit() {
            return band.upper(inControl.mean(), sd);
        }

        @Override
        public void reset() {
            last = inControl.mean();
            sd = inControl.sd();
        }

        @Override
        public double[] save() {
            return new double[] {last, sd};
        }

        @Override
        public void restore(double[] state) {
            SavedNumbers.check(state, 2);
            last = state[0];
            sd = state[1];
        }
    }
}
