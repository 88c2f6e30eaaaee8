package io.shiftwatch.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Measure;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Thresholds;
import io.shiftwatch.engines.process.Gaussian;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of a measure can fail, and a chart that follows a recursion keeps the whole contract. */
class MeasureFaultsTest {
    private static final Parameter<Double> LIMIT = Parameter.limit("the distance that signals");

    /** A subgroup's second value less its first, which is normal. */
    private record Difference(String fault) implements Measure {
        @Override
        public double of(double[] values, int count, InControl observations) {
            if (fault.equals("sorts")) {
                Arrays.sort(values, 0, count);
            }
            return values[fault.equals("overruns") ? values.length - 1 : 1] - values[0];
        }

        @Override
        public InControl inControl(InControl observations, int count) {
            return InControl.of(
                    fault.equals("mean") ? 0.3 : 0, observations.sd() * (fault.equals("sd") ? 1.3 : Math.sqrt(2)));
        }

        @Override
        public Optional<Distribution> onNormal(InControl actual, InControl assumed, int count) {
            return Optional.of(new Gaussian(0, Math.sqrt(2) * (fault.equals("unscaled law") ? assumed : actual).sd()));
        }
    }

    /** An EWMA with a guard, and limits that widen. */
    private static Recursion rule(InControl state, double limit) {
        return Recursion.linear(0.7, -0.3 / state.sd(), 0)
                .limits(
                        Thresholds.reaching(-limit, limit),
                        age -> Thresholds.reaching(-limit, limit * age / (age + 1.0)))
                .guard(0, Thresholds.reaching(-4 * state.sd(), 4 * state.sd()))
                .build();
    }

    private static ChartType type(String fault) {
        return ChartType.of(
                        "steps",
                        "Smooths differences.",
                        List.of(LIMIT),
                        spec -> Chart.following(state -> rule(state, spec.get(LIMIT))))
                .measuring(new Difference(fault));
    }

    private static Stream<DynamicTest> contract(String fault) {
        return new ChartContract() {
            @Override
            protected ChartType type() {
                return MeasureFaultsTest.type(fault);
            }

            @Override
            protected List<String> examples() {
                return List.of("limit=1");
            }
        }.keepsTheContract();
    }

    @Test
    void withNoFaultNothingFails() {
        assertThat(Failures.of(contract("none"), "")).isEmpty();
    }

    @Test
    void aSignalHasTheDirectionOfTheDataWhateverTheSignOfTheGain() {
        Chart chart = type("none").spec("limit=1").create();
        assertThat(DoubleStream.of(3.5, -3.5, 5, -5, 1)
                        .mapToObj(x -> chart.start(InControl.STANDARD).update(x)))
                .containsExactly(Signal.UP, Signal.DOWN, Signal.UP, Signal.DOWN, Signal.NONE);
        assertThat(chart.start(InControl.STANDARD).update(1.75, 4)).isEqualTo(Signal.UP);
    }

    @ParameterizedTest
    @CsvSource({
        "sorts, change none",
        "overruns, only the first count",
        "mean, inControl's mean",
        "sd, inControl's sd",
        "unscaled law, The variance of onNormal"
    })
    void aFaultyMeasureFails(String fault, String advice) {
        assertThat(Failures.of(contract(fault), "measure ["))
                .singleElement()
                .asString()
                .contains(advice);
    }
}
