package io.shiftwatch.app.plot;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.Signal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 16, 17, 33, 1000, 4096})
    void eachStretchKeepsItsExtremesAndPinsSurvive(int length) {
        Random random = new Random(length);
        Trace trace = new Trace(128);
        List<Point> all = new ArrayList<>();
        for (int i = 1; i <= length; i++) {
            all.add(new Point(
                    i,
                    null,
                    random.nextGaussian(),
                    Double.NaN,
                    List.of(shown(i < 6 ? Double.NaN : random.nextGaussian()), shown(random.nextGaussian()))));
            trace.add(all.get(i - 1));
            if (i % 500 == 0) {
                trace.pin();
            }
            if (i == (2 * length + 2) / 3) {
                trace.shrink(16);
            }
        }
        List<Point> kept = trace.points();
        assertThat(kept)
                .hasSizeLessThanOrEqualTo(6 * 16 + 2 + length / 500)
                .doesNotHaveDuplicates()
                .startsWith(all.get(0))
                .endsWith(all.get(length - 1))
                .containsAll(
                        all.stream().filter(point -> point.index() % 500 == 0).toList());
        for (int from = 0; from < length; from += (int) trace.stretch()) {
            List<Point> stretch = all.subList(from, (int) Math.min(length, from + trace.stretch()));
            for (ToDoubleFunction<Point> part : List.<ToDoubleFunction<Point>>of(
                    Point::value,
                    point -> point.charts().get(0).statistic(),
                    point -> point.charts().get(1).statistic())) {
                List<Point> sorted = stretch.stream()
                        .filter(point -> !Double.isNaN(part.applyAsDouble(point)))
                        .sorted(Comparator.comparingDouble(part))
                        .toList();
                if (!sorted.isEmpty()) {
                    assertThat(kept).contains(sorted.get(0), sorted.get(sorted.size() - 1));
                }
            }
        }
    }

    @Test
    void aRevisedSampleTakesItsOwnPlaceOrThatOfALesserOne() {
        Trace trace = new Trace(2);
        List<Point> revised = new ArrayList<>();
        for (int i = 5; i <= 20; i++) {
            trace.add(new Point(i, null, i, Double.NaN, List.of(shown(Double.NaN))));
            revised.add(new Point(i, null, i, Double.NaN, List.of(shown(i == 9 ? 100 : i))));
        }
        trace.revise(new Point(4, null, 4, Double.NaN, List.of(shown(1000))));
        revised.forEach(trace::revise);
        assertThat(trace.points()).isSubsetOf(revised).map(Point::index).containsExactly(5L, 9L, 12L, 13L, 20L);
    }

    private static Point.Shown shown(double statistic) {
        return new Point.Shown(statistic, -3, 3, Signal.NONE);
    }
}
