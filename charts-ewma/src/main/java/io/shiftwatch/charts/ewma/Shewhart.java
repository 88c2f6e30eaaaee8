package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Structure;
import java.util.List;
import java.util.Optional;

/**
 * The Shewhart chart: it signals when a sample of size n is {@code limit * sd / sqrt(n)} or more from the mean. Its
 * statistic is the sample itself, and its limits are in data units.
 *
 * <p>Shewhart (1931), "Economic Control of Quality of Manufactured Product".
 */
public final class Shewhart implements Chart {
    /** The chart {@code shewhart}. */
    public static final ChartType TYPE = ChartType.of(
            "shewhart",
            "Judges each sample alone. Quick on large shifts, slow on small ones.",
            List.of(LimitBand.LIMIT, Sided.PARAMETER),
            Shewhart::new);

    private final Spec<Chart> spec;
    private final LimitBand band;

    private Shewhart(Spec<Chart> spec) {
        this.spec = spec;
        this.band = LimitBand.of(spec);
    }

    /** Returns the two-sided chart with limits at that many standard deviations of a sample. */
    public static Shewhart of(double limit) {
        return new Shewhart(TYPE.spec().with(LimitBand.LIMIT, limit));
    }

    /** Returns this chart watching the given sides. */
    public Shewhart withSided(Sided sided) {
        return new Shewhart(spec.with(Sided.PARAMETER, sided));
    }

    /** Returns the chart's id and parameters, as engines take them. */
    public Spec<Chart> spec() {
        return spec;
    }

    @Override
    public ChartRun start(InControl inControl) {
        return new ShewhartRun(inControl, band);
    }

    @Override
    public Optional<Structure> structure(InControl inControl) {
        return Optional.of(band.around(inControl.mean(), inControl.sd()));
    }

    @Override
    public String toString() {
        return spec.toString();
    }

    private static final class ShewhartRun extends BandRun {
        private double lastValue;
        private double lastSize;
        private double standardized;

        ShewhartRun(InControl inControl, LimitBand band) {
            super(inControl, band);
            reset();
        }

        @Override
        void advance(double value, double size) {
            standardized = inControl.standardize(value, size);
            lastValue = value;
            lastSize = size;
        }

        @Override
        int skipQuiet(double level, double[] values, int from, int to) {
            double mean = inControl.mean();
            double low = band.quietAbove(level) * inControl.sd();
            double high = band.quietBelow(level) * inControl.sd();
            int i = from;
            while (i < to && values[i] - mean > low && values[i] - mean < high) {
                i++;
            }
            if (i > from) {
                advance(values[i - 1], 1);
            }
            return i;
        }

        @Override
        double standardized() {
            return standardized;
        }

        @Override
        double spread() {
            return inControl.sd() / Math.sqrt(lastSize);
        }

        @Override
        public double statistic() {
            return lastValue;
        }

        @Override
        public void reset() {
            advance(inControl.mean(), 1);
        }

        @Override
        public double[] save() {
            return new double[] {lastValue, lastSize};
        }

        @Override
        public void restore(double[] state) {
            requireState(state.length == 2);
            try {
                advance(state[0], state[1]);
            } catch (ShiftwatchException notASample) {
                throw new IllegalArgumentException("These numbers are not a saved sample", notASample);
            }
        }
    }
}
