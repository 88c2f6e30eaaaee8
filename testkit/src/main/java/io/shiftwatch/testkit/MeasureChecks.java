package io.shiftwatch.testkit;

import static io.shiftwatch.testkit.Check.require;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Measure;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Checks what a chart's measure says of itself against its values on normal subgroups. */
final class MeasureChecks {
    private static final int DRAWS = 20_000;
    private static final double STANDARD_ERRORS = 5;
    private static final InControl ASSUMED = InControl.of(10, 2);
    private static final InControl CHANGED = InControl.of(11, 3);

    private MeasureChecks() {}

    static void agreesWithDraws(ChartExample example) {
        Measure measure = example.measure().orElseThrow();
        require(measure.leastCount() >= 1, () -> "leastCount() must be at least 1.");
        InControl first = measure.inControl(ASSUMED, measure.leastCount());
        for (int count : new int[] {measure.leastCount(), measure.leastCount() + 6}) {
            InControl stated = measure.inControl(ASSUMED, count);
            require(
                    stated.mean() == first.mean() || (stated.mean() > 0 && first.mean() > 0),
                    () -> "A measure's mean must be positive, or the same for every count.");
            double[] values = draws(measure, ASSUMED, count);
            String where = " for " + count + " normal values with " + ASSUMED;
            agree(values, x -> x, stated.mean(), "inControl's mean" + where);
            agree(
                    values,
                    x -> Math.pow(x - stated.mean(), 2),
                    stated.sd() * stated.sd(),
                    "The square of inControl's sd" + where);
            measure.onNormal(CHANGED, ASSUMED, count).ifPresent(law -> agreeInLaw(law, draws(measure, CHANGED, count)));
        }
    }

    private static void agreeInLaw(Distribution law, double[] values) {
        String where = " of onNormal, for values with " + CHANGED + " where " + ASSUMED + " are assumed,";
        agree(values, x -> x, law.mean(), "The mean" + where);
        agree(values, x -> Math.pow(x - law.mean(), 2), law.sd() * law.sd(), "The variance" + where);
        for (double z : new double[] {-0.5, 0.5, 2}) {
            double at = law.mean() + z * law.sd();
            agree(values, x -> x <= at ? 1 : 0, law.cdf(at), "The cdf" + where);
            agree(values, x -> x > at ? 1 : 0, law.survival(at), "The survival" + where);
            double step = 1e-4 * law.sd();
            double slope = (law.cdf(at + step) - law.cdf(at - step)) / (2 * step);
            require(
                    Math.abs(law.density(at) - slope) <= 1e-4 / law.sd(),
                    () -> "The density" + where + " must be the slope of the cdf.");
        }
    }

    private static double[] draws(Measure measure, InControl actual, int count) {
        SplittableRandom random = new SplittableRandom(count);
        double[] subgroup = new double[count + 1];
        double[] values = new double[DRAWS];
        for (int i = 0; i < DRAWS; i++) {
            Arrays.setAll(subgroup, j -> j < count ? actual.mean() + actual.sd() * random.nextGaussian() : Double.NaN);
            double[] before = subgroup.clone();
            values[i] = measure.of(subgroup, count, ASSUMED);
            require(
                    Double.isFinite(values[i]) && Arrays.equals(before, subgroup),
                    () -> "A measure must be finite, read only the first count values, and change none.");
        }
        return values;
    }

    private static void agree(double[] values, DoubleUnaryOperator part, double stated, String what) {
        Mean drawn = Mean.of(Arrays.stream(values).map(part).toArray());
        require(
                Math.abs(drawn.value() - stated) <= STANDARD_ERRORS * drawn.error(),
                () -> what + " is " + stated + ", but the measure's own values give " + drawn.value() + ".");
    }
}
