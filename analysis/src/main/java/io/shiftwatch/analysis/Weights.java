package io.shiftwatch.analysis;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** How much each sample counts in a search. It is judged by the steps from one value to the next, which a change hardly moves. */
final class Weights {
    private static final int MOST_HEIGHTS = 8;
    private static final int FEWEST_AT_A_HEIGHT = 30;

    /** Heights whose noise differs by less than this factor count alike. */
    private static final double UNEVEN = 2;

    /** Each height starts from so many steps of the usual size, so that a rare one gets no wild weight. */
    private static final double PRIOR = 5;

    private Weights() {}

    /** A larger sample counts for more, unless the steps from one sample to the next show that it varies no less. */
    static double[] bySize(double[] values, double[] sizes) {
        double alike = 0;
        double scaled = 0;
        double logSpreads = 0;
        boolean equal = DoubleStream.of(sizes).allMatch(size -> size == sizes[0]);
        for (int i = 1; i < values.length && !equal; i++) {
            double spread = Math.sqrt(1 / sizes[i] + 1 / sizes[i - 1]);
            alike += Math.abs(values[i] - values[i - 1]);
            scaled += Math.abs(values[i] - values[i - 1]) / spread;
            logSpreads += Math.log(spread);
        }
        double usual = StatUtils.mean(sizes);
        boolean bySize = !equal && !((values.length - 1) * Math.log(scaled / alike) + logSpreads > 2);
        return DoubleStream.of(sizes).map(size -> bySize ? size / usual : 1).toArray();
    }

    /** Noise is often larger at a season's peak. So a sample counts as the others do at about the same height of the season. */
    static double[] bySeason(double[] values, double[] weights, double[] seasons) {
        int count = Math.min(MOST_HEIGHTS, seasons.length / FEWEST_AT_A_HEIGHT);
        double least = StatUtils.min(seasons);
        double span = StatUtils.max(seasons) - least;
        if (count < 2 || !(span > 0)) {
            return weights;
        }
        int[] heights = DoubleStream.of(seasons)
                .mapToInt(season -> (int) Math.min(count - 1, count * (season - least) / span))
                .toArray();
        double[] sums = new double[count];
        double[] numbers = new double[count];
        for (int i = 1; i < values.length; i++) {
            sums[heights[i]] += Math.abs(values[i] - values[i - 1]) * Math.sqrt(weights[i]);
            numbers[heights[i]]++;
        }
        double usual = StatUtils.sum(sums) / (values.length - 1);
        double[] scales = IntStream.range(0, count)
                .mapToDouble(height -> (sums[height] / usual + PRIOR) / (numbers[height] + PRIOR))
                .toArray();
        return StatUtils.max(scales) > UNEVEN * StatUtils.min(scales)
                ? IntStream.range(0, values.length)
                        .mapToDouble(i -> weights[i] / Math.pow(Math.max(0.1, scales[heights[i]]), 2))
                        .toArray()
                : weights;
    }
}
