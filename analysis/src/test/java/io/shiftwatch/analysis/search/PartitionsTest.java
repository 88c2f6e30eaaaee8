package io.shiftwatch.analysis.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast fits against their plain definitions. */
class PartitionsTest {
    private static Points points(double[] values, double origin) {
        return new Points(
                IntStream.range(0, values.length).mapToDouble(i -> origin + i).toArray(),
                values,
                DoubleStream.of(values).map(value -> 1).toArray());
    }

    @Test
    void mergedFitsFarAlongASeriesAgreeWithCommonsMath() {
        double[] values =
                new SplittableRandom(1).doubles(30).map(value -> 1e6 + value).toArray();
        Points points = points(values, 4e6);
        SimpleRegression plain = new SimpleRegression();
        IntStream.range(0, 30).forEach(i -> plain.addData(i, values[i] - 1e6));
        LineFit merged = points.fit(0, 11);
        merged.add(points.fit(11, 30));

        assertThat(merged.slope(true)).isCloseTo(plain.getSlope(), within(1e-9));
        assertThat(merged.misfit(true)).isCloseTo(plain.getSumSquaredErrors(), within(1e-7));
        assertThat(merged.misfit(false)).isCloseTo(plain.getTotalSumSquares(), within(1e-7));
    }

    private static double cost(Points points, Piece piece, double price) {
        return points.fit(piece.from(), piece.to()).misfit(piece.sloped())
                + price * (piece.sloped() ? 1 + SearchRules.SLOPE_SHARE : 1);
    }

    private static double leastByTryingAll(Points points, int from, double price) {
        double least = from == points.length() ? 0 : Double.POSITIVE_INFINITY;
        for (int to = from + 3; to <= points.length(); to++) {
            double line = cost(points, new Piece(from, to, to - from >= Partitions.FEWEST_FOR_A_SLOPE), price);
            least = Math.min(
                    least,
                    Math.min(line, cost(points, new Piece(from, to, false), price))
                            + leastByTryingAll(points, to, price));
        }
        return least;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 1, 5})
    void theBestPartitionIsAmongThoseFound(double price) {
        for (int seed = 0; seed < 10; seed++) {
            double[] values = new SplittableRandom(seed).doubles(20, -1, 1).toArray();
            Arrays.parallelPrefix(values, Double::sum);
            Points points = points(values, 0);

            assertThat(Partitions.of(points, new SearchRules(1, 3, true, 0, false, 0), price, price).stream()
                            .mapToDouble(pieces -> pieces.stream()
                                    .mapToDouble(piece -> cost(points, piece, price))
                                    .sum())
                            .min()
                            .orElseThrow())
                    .isCloseTo(leastByTryingAll(points, 0, price), within(1e-9));
        }
    }

    @Test
    void aLongSeriesGivesUpItsBriefStageAndItsSmallStepBesideALargeOne() {
        SplittableRandom random = new SplittableRandom(2);
        double[] values = IntStream.range(0, 50_000)
                .mapToDouble(i -> random.nextGaussian()
                        + (i >= 7_013 && i < 7_033 ? 5 : 0)
                        + (i >= 21_777 ? 300 : 0)
                        + (i >= 40_001 ? 1 : 0))
                .toArray();

        List<Piece> pieces = new PieceSearch(new SearchRules(SearchRules.priceFor(values.length), 3, true, 1, false, 0))
                .find(points(values, 0))
                .pieces();

        assertThat(pieces).hasSize(5).noneMatch(Piece::sloped);
        assertThat(pieces.subList(1, 4)).extracting(Piece::from).containsExactly(7_013, 7_033, 21_777);
        assertThat(pieces.get(4).from()).isCloseTo(40_001, within(15));
    }

    @Test
    void spikesGoButAStepAndASteepEndStay() {
        double[] values = {0, 0.1, -0.1, 0, 50, 0.1, 0, -0.1, 20, 20.1, 20, 19.9, 20, 20.1};
        assertThat(Spikes.removed(points(values, 0)).values)
                .containsExactly(0, 0.1, -0.1, 0, 0, 0.1, 0, -0.1, 20, 20.1, 20, 19.9, 20, 20.1);

        double[] bend = {0, 0.1, -0.1, 0, 0.1, 0, -0.1, 0, 0.1, 0, 5, 10, 15, 20, 25};
        assertThat(Spikes.removed(points(bend, 0)).values).containsExactly(bend);
    }
}
