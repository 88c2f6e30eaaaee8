package io.shiftwatch.processes.series;

/** The size, spread and shape of some errors. The kurtosis is the excess over the normal's. */
record Moments(int count, double mean, double sd, double skewness, double kurtosis) {
    /** With fewer values than this, no shape can be told from the normal. */
    static final int FEWEST_FOR_SHAPE = 15;

    static Moments of(double[] errors) {
        double[] values = Stats.present(errors);
        double mean = Stats.mean(values);
        double spread = Stats.rootMeanSquare(Stats.map(values, value -> value - mean));
        double third = 0;
        double fourth = 0;
        for (double value : values) {
            double z = spread > 0 ? (value - mean) / spread : 0;
            third += z * z * z;
            fourth += z * z * z * z;
        }
        int n = values.length;
        return new Moments(n, mean, spread * Math.sqrt(n / Math.max(1, n - 1.0)), third / n, fourth / n - 3);
    }

    double skewnessError() {
        return Math.sqrt(6.0 * Math.max(1, count - 2) / ((count + 1.0) * (count + 3)));
    }

    /** Errs on the side of no, about once in ten for normal values, since a tail that is taken to be too light costs most. */
    boolean looksNormal() {
        double excess = (kurtosis + 6.0 / (count + 1)) / Math.sqrt(24.0 / (count + 15));
        return count < FEWEST_FOR_SHAPE || (Math.abs(skewness) < 2 * skewnessError() && excess < 1.7 && excess > -2.3);
    }
}
