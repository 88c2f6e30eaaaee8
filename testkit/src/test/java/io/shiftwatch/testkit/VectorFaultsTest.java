package io.shiftwatch.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.VectorChart;
import io.shiftwatch.api.VectorRun;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check of a chart for vectors can fail. Without its fault, the same code keeps the contract. */
class VectorFaultsTest {
    /** A discounted sum of each sample's largest entry. */
    private static final class LargestRun implements VectorRun, ScoredRun {
        private final String fault;
        private final double limit;
        private final double[] sum;

        LargestRun(String fault, double limit, double[] sum) {
            this.fault = fault;
            this.limit = limit;
            this.sum = sum;
        }

        @Override
        public Signal update(double[] vector) {
            int seen = fault.equals("first only") ? 1 : vector.length;
            sum[0] = sum[0] / 2
                    + Arrays.stream(vector, 0, seen).map(Math::abs).max().orElseThrow();
            vector[0] *= fault.equals("writes") ? 2 : 1;
            Signal signal = fault.equals("direction") ? Signal.UP : Signal.CHANGED;
            return sum[0] >= (fault.equals("ignored limit") ? 4 : limit) ? signal : Signal.NONE;
        }

        @Override
        public double score() {
            return fault.equals("halved score") ? sum[0] / 2 : sum[0];
        }

        @Override
        public double statistic() {
            return sum[0];
        }

        @Override
        public double lowerLimit() {
            return fault.equals("NaN limit") ? Double.NaN : Double.NEGATIVE_INFINITY;
        }

        @Override
        public double upperLimit() {
            return limit;
        }

        @Override
        public void reset() {
            sum[0] *= fault.equals("no reset") ? 1 : 0;
        }

        @Override
        public double[] save() {
            return fault.equals("shared save") ? sum : sum.clone();
        }

        @Override
        public void restore(double[] state) {
            if (state.length != 1 || !(Double.isFinite(state[0]) || fault.equals("restores NaN"))) {
                throw new IllegalArgumentException("Not a sum");
            }
            sum[0] = state[0];
        }
    }

    private static Stream<DynamicTest> contract(String fault) {
        Parameter<Double> limit = Parameter.limit("the sum that signals");
        Function<Spec<Chart>, Chart> factory = spec -> {
            double[] shared = new double[1];
            VectorChart chart = variables ->
                    new LargestRun(fault, spec.get(limit), fault.equals("shared sum") ? shared : new double[1]);
            return fault.equals("plain chart") ? chart::start : chart;
        };
        return new ChartContract() {
            @Override
            protected ChartType type() {
                return ChartType.of("largest", "The largest entry.", List.of(limit), factory)
                        .forVectors();
            }

            @Override
            protected List<String> examples() {
                return List.of("limit=5");
            }
        }.keepsTheContract();
    }

    @Test
    void withNoFaultNothingFails() {
        assertThat(Failures.of(contract("none"), "")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plain chart   | declaration      | must make a VectorChart
            NaN limit     | validation       | never be NaN
            first only    | signals          | did not signal
            direction     | signals          | signal with CHANGED
            writes        | signals          | must not change the vector
            shared sum    | determinism      | Two runs on the same data differ
            no reset      | reset            | must act as a new one
            shared save   | save and restore | Its statistic differs
            restores NaN  | wrong state      | but it took it
            ignored limit | limit            | must rise with limit
            halved score  | score            | just when its score reaches
            """)
    void aFaultyChartFails(String fault, String check, String advice) {
        assertThat(Failures.of(contract(fault), check + " ["))
                .singleElement()
                .asString()
                .contains(advice);
    }
}
