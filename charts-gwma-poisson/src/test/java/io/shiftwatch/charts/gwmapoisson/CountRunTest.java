package io.shiftwatch.charts.gwmapoisson;

import static io.shiftwatch.charts.gwmapoisson.Definitions.chart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Signal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountRunTest {
    private static final InControl FOUR = InControl.of(4, 2);

    @ParameterizedTest
    @ValueSource(strings = {"poisson-ewma:limit=2", "poisson-ewma:upper=6", "poisson-gwma:q=0.9,w=0.5,limit=2"})
    void aNegativeCountChangesNothing(String spec) {
        ChartRun run = chart(spec).create().start(FOUR);
        run.update(4);
        double[] before = run.save();

        assertThatThrownBy(() -> run.update(-1))
                .isInstanceOf(ShiftwatchException.class)
                .hasMessageContaining("negative");
        assertThatThrownBy(() -> run.scan(new double[] {-1}, 0, 1)).hasMessageContaining("negative");
        assertThat(run.save()).isEqualTo(before);
        assertThat(run instanceof ScoredRun).isEqualTo(spec.contains("limit="));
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
