package io.shiftwatch.charts.runrules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Cause;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Signal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunRulesTest {
    /** The rules as they are defined, on the whole series, at a limit of 3. */
    private static Signal plain(int rule, double[] z, int t) {
        if (rule == 4) {
            return inARow(t, 12, 2, i -> (z[i] - z[i - 1]) * (z[i - 1] - z[i - 2]) < 0) ? Signal.CHANGED : Signal.NONE;
        }
        if (rule >= 7) {
            return inARow(t, rule == 7 ? 15 : 8, 0, i -> (Math.abs(z[i]) < 1) == (rule == 7))
                    ? Signal.CHANGED
                    : Signal.NONE;
        }
        return onSide(rule, z, t, 1) ? Signal.UP : onSide(rule, z, t, -1) ? Signal.DOWN : Signal.NONE;
    }

    private static boolean onSide(int rule, double[] z, int t, int side) {
        return switch (rule) {
            case 1 -> side * z[t] >= 3;
            case 2 -> inARow(t, 9, 0, i -> side * z[i] > 0);
            case 3 -> inARow(t, 5, 1, i -> side * z[i] > side * z[i - 1]);
            case 5 -> side * z[t] >= 2 && before(t, 2, i -> side * z[i] >= 2) >= 1;
            default -> side * z[t] >= 1 && before(t, 4, i -> side * z[i] >= 1) >= 3;
        };
    }

    private static boolean inARow(int t, int length, int least, IntPredicate holds) {
        return t - length + 1 >= least
                && IntStream.rangeClosed(t - length + 1, t).allMatch(holds);
    }

    private static long before(int t, int window, IntPredicate holds) {
        return IntStream.range(Math.max(0, t - window), t).filter(holds).count();
    }

    /** The values are in quarters, so every kind of tie occurs. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void eachRuleSignalsAsItIsDefined(int rule) {
        SplittableRandom random = new SplittableRandom(rule);
        int signals = 0;
        for (int series = 0; series < 600; series++) {
            double level = series % 3 - 1;
            double sd = series % 2 == 0 ? 0.5 : 1.5;
            double[] z = IntStream.range(0, 60)
                    .mapToDouble(t -> Math.rint(4 * (level + sd * random.nextGaussian())) / 4)
                    .toArray();
            ChartRun run = RunRules.of(Integer.toString(rule), 3).start(InControl.of(74, 0.1));
            for (int t = 0; t < z.length; t++) {
                Signal expected = plain(rule, z, t);
                assertThat(run.update(74 + z[t] * 0.1)).isEqualTo(expected);
                signals += expected == Signal.NONE ? 0 : 1;
            }
        }
        assertThat(signals).isGreaterThan(20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nelson           | 0 -3                    | LEVEL   | 1 | a sample 3 sd or more below the centre (rule 1)
            western-electric | .1 .1 .1 .1 .1 .1 .1 .1 | PATTERN | 8 | 8 samples in a row above the centre (rule 2)
            nelson           | .9 .5 .1 0 -.1 -.2      | PATTERN | 6 | 6 samples in a row that keep falling (rule 3)
            nelson           | 2 -2.5 2                | PATTERN | 3 | 2 of 3 samples 2 sd or more above the centre (rule 5)
            nelson           | 0 -1 -1 -1 -1           | PATTERN | 4 | 4 of 5 samples 1 sd or more below the centre (rule 6)
            8                | 1 -1 1 1 1 -1 -1 1      | PATTERN | 8 | 8 samples in a row 1 sd or more from the centre (rule 8)
            5/1              | 2 3                     | LEVEL   | 1 | a sample 3 sd or more above the centre (rule 1), and 2 of 3 samples 2 sd or more above the centre (rule 5)
            """)
    void aSignalNamesItsRule(String rules, String values, AlarmKind kind, long samples, String reason) {
        ChartRun run = RunRules.of(rules, 3).start(InControl.STANDARD);
        for (String value : values.split(" ", -1)) {
            assertThat(run.cause()).isEmpty();
            run.update(Double.parseDouble(value));
        }
        Cause cause = run.cause().orElseThrow();
        assertThat(List.of(cause.kind(), cause.samples(), cause.reason())).isEqualTo(List.of(kind, samples, reason));
    }

    @Test
    void rulesThatDoNotExistAreRefused() {
        assertThatThrownBy(() -> RunRules.TYPE.spec("rules=1/9")).hasMessageContaining("numbers from 1 to 8");
        assertThatThrownBy(() -> RunRules.of("1/5", 3).withRunLength(7)).hasMessageContaining("belongs to rule 2");
    }
}
