package io.shiftwatch.api;

/** {@link Measure#VARIANCE}. */
final class VarianceMeasure implements Measure {
    @Override
    public double of(double[] values, int count, InControl observations) {
        if (count == 1) {
            double distance = values[0] - observations.mean();
            return distance * distance;
        }
        // Distances from the first value keep their digits however far the data are from 0.
        double sum = 0;
        for (int i = 1; i < count; i++) {
            sum += values[i] - values[0];
        }
        double squares = 0;
        for (int i = 0; i < count; i++) {
            double distance = values[i] - values[0] - sum / count;
            squares += distance * distance;
        }
        return squares / (count - 1);
    }

    @Override
    public InControl inControl(InControl observations, int count) {
        double variance = Math.pow(
                Range.atLeast(1e-150)
                        .atMost(1e150)
                        .check("The sd of data whose variance is charted", observations.sd()),
                2);
        return InControl.of(variance, variance * Math.sqrt(2.0 / Math.max(1, count - 1)));
    }

    @Override
    public int leastCount() {
        return 1;
    }
}
