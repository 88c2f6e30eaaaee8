package io.shiftwatch.engines.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RankingTest {
    @Test
    void aTieWithinTheErrorsIsATie() {
        // The margin against the first is 3 * hypot(0.3, 0.4) = 1.5.
        Ranking ranking = new Ranking(List.of(
                Estimate.simulated(10, 0.3),
                Estimate.simulated(11.4, 0.4),
                Estimate.simulated(11.6, 0.4),
                Estimate.boundedBelow(1e9, ErrorKind.NUMERICAL)));
        assertThat(IntStream.range(0, 4).mapToObj(ranking::isBest)).containsExactly(true, true, false, false);
        assertThat(Ranking.meanExcess(List.of(ranking), 3).isKnown()).isFalse();
    }

    @Test
    void rmiIsTheMeanExcessOverTheBest() {
        List<Ranking> rankings = List.of(
                new Ranking(List.of(Estimate.simulated(10, 0.3), Estimate.simulated(20, 0.8))),
                new Ranking(List.of(Estimate.numerical(5, 0), Estimate.numerical(4, 0))));
        assertThat(Ranking.meanExcess(rankings, 0)).isEqualTo(Estimate.numerical(0.125, 0));
        Estimate second = Ranking.meanExcess(rankings, 1);
        assertThat(second.value()).isEqualTo(0.5);
        assertThat(second.error().orElseThrow()).isCloseTo(2 * Math.hypot(0.03, 0.04) / 2, within(1e-12));
    }
}
