package io.shiftwatch.charts.gwmapoisson;

import static io.shiftwatch.charts.gwmapoisson.Definitions.chart;
import static io.shiftwatch.charts.gwmapoisson.Definitions.counts;
import static io.shiftwatch.charts.gwmapoisson.Definitions.streams;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Thresholds;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CountRunTest {
    private static final InControl FOUR = InControl.of(4, 2);

    static Stream<String> linear() {
        return Stream.of(
                "poisson-ewma:limit=2",
                "poisson-ewma:lambda=1,limit=2",
                "poisson-ewma:lambda=0.3,limit=2,limits=exact,sided=lower",
                "poisson-ewma:lambda=0.5,lower=2,upper=6",
                "poisson-gwma:q=0.8,w=1,limit=2,limits=exact",
                "poisson-gwma-recursive:q=0.5,w=0.5,limit=2,sided=upper",
                "poisson-gwma-recursive:q=0.5,w=0.5,upper=9");
    }

    static Stream<String> all() {
        return Stream.concat(
                linear(),
                Stream.of(
                        "poisson-gwma:q=0.9,w=0.5,limit=2",
                        "poisson-gwma:q=0.9,w=1.5,limit=2,limits=exact",
                        "poisson-gwma:q=0.8,w=0.7,lower=3.2"));
    }

    @ParameterizedTest
    @MethodSource("all")
    void scanningStopsWhereUpdatingSignals(String spec) {
        Chart chart = chart(spec).create();
        int signals = 0;
        for (double[] counts : streams(4, 400, 1)) {
            ChartRun fast = chart.start(FOUR);
            ChartRun plain = chart.start(FOUR);
            for (int t = 0; t < counts.length; t++) {
                int stop = fast.scan(counts, t, counts.length);
                while (t < counts.length && plain.update(counts[t]) == Signal.NONE) {
                    t++;
                }
                assertThat(stop).isEqualTo(t);
                assertThat(Arrays.equals(fast.save(), plain.save())).isTrue();
                signals++;
            }
        }
        assertThat(signals).isGreaterThan(20);
        assertThat(chart.start(FOUR) instanceof ScoredRun).isEqualTo(spec.contains("limit="));
    }

    @ParameterizedTest
    @MethodSource("linear")
    void theDeclaredRecursionIsTheSameRule(String spec) {
        Chart chart = chart(spec).create();
        Recursion recursion = (Recursion) chart.structure(FOUR).orElseThrow();
        ChartRun run = chart.start(FOUR);
        double state = recursion.start();
        int sample = 0;
        for (double count : counts(4, 500, 2)) {
            state = recursion.carry(state) + recursion.gain() * count;
            Thresholds limits = recursion.limitsAt(++sample);
            assertThat(run.update(count) != Signal.NONE).isEqualTo(limits.signals(state));
            assertThat(run.statistic()).isEqualTo(state);
            assertThat(run.lowerLimit()).isCloseTo(limits.lower(), within(1e-12));
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void aSavedRunGoesOnAsIfUnbroken(String spec) {
        Chart chart = chart(spec).create();
        ChartRun whole = chart.start(FOUR);
        double[] fresh = whole.save();
        ChartRun resumed = chart.start(FOUR);
        double[] counts = counts(4, 1100, 3);
        for (int t = 0; t < counts.length; t++) {
            if (t % 37 == 0) {
                double[] saved = resumed.save();
                resumed = chart.start(FOUR);
                resumed.update(50);
                resumed.restore(saved);
            }
            double exposure = 1 + t % 3;
            assertThat(resumed.update(counts[t], exposure)).isEqualTo(whole.update(counts[t], exposure));
        }
        assertThat(resumed.save()).isEqualTo(whole.save());
        whole.reset();
        assertThat(whole.save()).isEqualTo(fresh);
    }

    @ParameterizedTest
    @MethodSource("all")
    void badSamplesAndStatesChangeNothing(String spec) {
        ChartRun run = chart(spec).create().start(FOUR);
        run.update(4);
        double[] before = run.save();
        assertThatThrownBy(() -> run.update(-1))
                .isInstanceOf(ShiftwatchException.class)
                .hasMessageContaining("negative");
        assertThatThrownBy(() -> run.scan(new double[] {-1}, 0, 1)).hasMessageContaining("negative");
        assertThatThrownBy(() -> run.update(Double.NaN)).isInstanceOf(ShiftwatchException.class);
        assertThatThrownBy(() -> run.update(1, 0)).isInstanceOf(ShiftwatchException.class);
        for (double[] state :
                List.of(new double[0], new double[] {1, Double.NaN}, Arrays.copyOf(before, before.length + 1))) {
            assertThatThrownBy(() -> run.restore(state)).isInstanceOf(IllegalArgumentException.class);
        }
        assertThat(run.save()).isEqualTo(before);
    }

    @Test
    void aLimitIsReachedButABoundIsPassed() {
        assertThat(PoissonEwma.of(1, 2).start(FOUR).update(8)).isEqualTo(Signal.UP);
        ChartRun bounded = PoissonEwma.between(1, 1, 8).start(FOUR);
        assertThat(Stream.of(8, 9, 1, 0).map(count -> bounded.update(count)))
                .containsExactly(Signal.NONE, Signal.UP, Signal.NONE, Signal.DOWN);
        assertThat(PoissonEwma.between(1, Double.NEGATIVE_INFINITY, 8)
                        .start(FOUR)
                        .lowerLimit())
                .isInfinite();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "poisson-ewma:lower=5,upper=3 | Put lower below upper",
                "poisson-ewma:lower=0 | never signal",
                "poisson-ewma:upper=5,sided=lower | does not watch",
                "poisson-ewma:upper=5,limits=exact | never move",
                "poisson-ewma:upper=5,limit=3 | twice",
                "poisson-gwma:q=0.9999,w=1,limit=3 | at most 0.999"
            })
    void contradictionsAreRefused(String spec, String advice) {
        assertThatThrownBy(() -> chart(spec).create())
                .isInstanceOf(ShiftwatchException.class)
                .hasMessageContaining(advice);
    }
}
