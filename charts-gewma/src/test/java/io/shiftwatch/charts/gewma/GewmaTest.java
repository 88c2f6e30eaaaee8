package io.shiftwatch.charts.gewma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import io.shiftwatch.testkit.TestStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GewmaTest {
    private static final double BOUND = 1e-7;
    private static final long[] WINDOWS = {1, 12, 256, 257, Long.MAX_VALUE};

    private static double[] stream(String kind, int length, long seed) {
        TestStream stream = switch (kind) {
            case "offset", "sizes", "huge" -> TestStream.NOISE;
            default -> TestStream.valueOf(kind.toUpperCase(Locale.ROOT));
        };
        double[] values = stream.values(InControl.STANDARD, length, seed);
        if (kind.equals("huge")) {
            values[90] = -1e50;
        }
        return values;
    }

    private static Gewma chart(Sided sided, long window) {
        Gewma chart = Gewma.of(3.29).withSided(sided);
        return window == Long.MAX_VALUE ? chart : chart.withWindow((int) window);
    }

    @ParameterizedTest
    @ValueSource(strings = {"noise", "offset", "sizes", "steps", "spikes", "huge", "ramp", "constant", "flat", "wave"})
    void followsTheDefinition(String kind) {
        compare(kind, 400, 1);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"noise", "offset", "sizes", "steps", "spikes", "huge", "ramp", "constant", "wave"})
    void followsTheDefinitionOnLongerStreams(String kind) {
        compare(kind, 6000, 2);
    }

    private static void compare(String kind, int length, long seed) {
        InControl inControl = kind.equals("offset") ? InControl.of(1e9, 1e-3) : InControl.STANDARD;
        List<ChartRun> runs = new ArrayList<>();
        for (Sided sided : Sided.values()) {
            Arrays.stream(WINDOWS)
                    .forEach(window -> runs.add(chart(sided, window).start(inControl)));
        }
        PlainGewma plain = new PlainGewma(length);
        double[] data = stream(kind, length, seed);
        for (int i = 0; i < length; i++) {
            double size = kind.equals("sizes") ? 1 + i % 7 : 1;
            double value = inControl.mean() + inControl.sd() * data[i] / Math.sqrt(size);
            plain.add((value - inControl.mean()) / inControl.sd() * Math.sqrt(size));
            double scale = Math.max(1, Math.abs(plain.statistic(Sided.TWO, length)));
            for (int r = 0; r < runs.size(); r++) {
                Sided sided = Sided.values()[r / WINDOWS.length];
                long window = WINDOWS[r % WINDOWS.length];
                double expected = plain.statistic(sided, window);
                double bound = i < 64 || window <= 256 ? 1e-11 * Math.max(1, Math.abs(expected)) : BOUND * scale;
                Signal signal = runs.get(r).update(value, size);
                String where = sided + ", window " + window + ", sample " + i;
                assertEquals(expected, runs.get(r).statistic(), bound, where);
                double excess = sided.excursion(expected) - 3.29;
                // Only the huge spike makes the bound wide enough to leave a signal in doubt.
                if (!kind.equals("huge") || bound < 1e-3) {
                    assertEquals(excess < 0 ? Signal.NONE : expected > 0 ? Signal.UP : Signal.DOWN, signal, where);
                }
            }
        }
    }

    @Test
    void scansStopWhereTheDefinitionDoes() {
        ScoredRun run = (ScoredRun) Gewma.of(3.29).start(InControl.STANDARD);
        for (int seed = 0; seed < 40; seed++) {
            double[] data = stream("noise", 1000, seed);
            double level = seed % 2 == 0 ? 3.29 : 2.5 + seed / 40.0;
            PlainGewma plain = new PlainGewma(data.length);
            int stop = 0;
            for (; stop < data.length; stop++) {
                plain.add(data[stop]);
                if (Math.abs(plain.statistic(Sided.TWO, data.length)) >= level) {
                    break;
                }
            }
            run.reset();
            assertThat(seed % 2 == 0 ? run.scan(data, 0, data.length) : run.scanTo(level, data, 0, data.length))
                    .isEqualTo(stop);
            if (stop < data.length) {
                double score = run.score();
                run.reset();
                assertThat(run.scanTo(score, data, 0, data.length)).isEqualTo(stop);
            }
        }
    }

    @Test
    void aLongConstantStreamMeetsItsClosedForm() {
        constantStream(50_000);
    }

    @Tag("slow")
    @Test
    void tenMillionSamplesNeitherDriftNorFillMemory() {
        constantStream(10_000_000);
    }

    /** On a constant the peak is at k = n, where the paper's proof of Theorem 2 gives its value. */
    private static void constantStream(int n) {
        ChartRun run = Gewma.of(50).start(InControl.STANDARD);
        for (int i = 0; i < n; i++) {
            run.update(0.01);
        }
        double power = Math.exp(n * Math.log1p(-1.0 / n));
        double expected = 0.01 * Math.sqrt((2.0 * n - 1) * (1 - power) / (1 + power));
        assertThat(run.statistic()).isCloseTo(expected, within(BOUND * expected));
        assertThat(run.save().length).isLessThan(220);
    }

    @Test
    void theCurvatureConstantBoundsEveryPolynomial() {
        double step = 1e-3;
        for (double at = 0; at <= 1; at += 0.02) {
            double total = 0;
            for (int corner = 1; corner < WeightGrid.STENCIL - 1; corner++) {
                // A hinge has one second difference of 1, and any values are a line plus a sum of hinges.
                int c = corner;
                double[] hinge = IntStream.range(0, WeightGrid.STENCIL)
                        .mapToDouble(j -> Math.max(0, j - c))
                        .toArray();
                total += Math.abs(WeightGrid.interpolate(hinge, 0, at - step)
                        - 2 * WeightGrid.interpolate(hinge, 0, at)
                        + WeightGrid.interpolate(hinge, 0, at + step));
            }
            assertThat(total / (step * step)).isBetween(0.99, WeightGrid.CURVATURE);
        }
    }

    @Test
    void impossibleStatesAreRefused() {
        ChartRun run = Gewma.of(3).start(InControl.STANDARD);
        run.update(1);
        double[] state = run.save();
        double[] negativeVariance = state.clone();
        negativeVariance[state.length - 1] = -1;
        for (double[] bad : List.of(new double[] {1}, new double[] {1e3, 2}, negativeVariance)) {
            assertThatThrownBy(() -> run.restore(bad)).isInstanceOf(IllegalArgumentException.class);
        }
        assertThat(run.save()).isEqualTo(state);
    }

    @Test
    void theSmallestShiftSetsTheWindow() {
        assertThat(Gewma.of(3.29).window()).isEmpty();
        assertThat(Gewma.of(3.29).withMinShift(1).window()).hasValue(11);
        assertThat(Gewma.of(3.29).withMinShift(9).window()).hasValue(1);
        assertThat(Gewma.of(3.29).withMinShift(1).start(InControl.STANDARD)).isNotInstanceOf(ScoredRun.class);
        assertThatThrownBy(() -> Gewma.TYPE.spec("limit=3,window=5,min-shift=1").create())
                .hasMessageContaining("one or the other");
    }
}
