package io.shiftwatch.analysis;

import io.shiftwatch.analysis.search.LineFit;
import io.shiftwatch.analysis.search.Points;
import java.util.stream.IntStream;

/**
 * A stage before it is charted. Samples count from 0.
 *
 * @param from its first sample
 * @param to the sample after its last
 * @param used those that its estimates rest on
 */
@SuppressWarnings("ArrayRecordComponent") // It is neither compared nor changed.
record StageLine(int from, int to, int[] used, double mean, double slope, double meanPlace) {
    /** Fits the samples less their season, each by its size. */
    static StageLine fit(Series series, Background background, int from, int to, int[] used, boolean sloped) {
        Points points = new Points(
                IntStream.of(used).mapToDouble(series::place).toArray(),
                IntStream.of(used)
                        .mapToDouble(i -> series.mean(i) - background.season(i))
                        .toArray(),
                IntStream.of(used).mapToDouble(series::size).toArray());
        LineFit fit = points.fit(0, used.length);
        return new StageLine(from, to, used, fit.mean(), fit.slope(sloped), fit.meanPlace());
    }

    double at(double place) {
        return mean + slope * (place - meanPlace);
    }
}
