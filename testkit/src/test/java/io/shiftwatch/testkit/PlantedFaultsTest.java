package io.shiftwatch.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.api.ChartType;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check can fail, and says what to fix. Without its fault, the same code keeps the contract. */
class PlantedFaultsTest {
    private static Stream<DynamicTest> chart(String fault) {
        return new ChartContract() {
            @Override
            protected ChartType type() {
                return FaultyChart.type(fault);
            }

            @Override
            protected List<String> examples() {
                return List.of("limit=4");
            }
        }.keepsTheContract();
    }

    private static Stream<DynamicTest> engine(String fault) {
        return StandardPluginTest.contract(
                new FaultyEngine(fault), FaultyChart.type("none").spec("limit=4"), "normal");
    }

    @Test
    void withNoFaultNothingFails() {
        assertThat(Failures.of(chart("none"), "")).isEmpty();
        assertThat(Failures.of(StandardPluginTest.contract(FaultyProcess.type("none"), ""), ""))
                .isEmpty();
        assertThat(Failures.of(engine("none"), "")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no help            | declaration      | one line of help
            crashing factory   | validation       | With limit=100
            takes NaN          | bad samples      | must be refused
            early change       | bad samples      | changed the state
            shared sum         | determinism      | Two runs on the same data differ
            NaN limit          | determinism      | never be NaN
            no reset           | reset            | Reset every field
            infinite save      | save and restore | finite numbers
            rounded save       | save and restore | must go on as the saved one would
            restores NaN       | wrong state      | NaN at index 0, but it took it
            unchecked length   | wrong state      | ArrayIndexOutOfBounds
            drops the rest     | wrong state      | one number too many
            early restore      | wrong state      | changed the run
            inverted limit     | limit            | must rise with limit
            ignored limit      | limit            | must rise with limit
            standard structure | structure        | mean 10, sd 2
            other allowance    | structure        | update signals but structure() does not
            ignored size       | false alarms     | samples of size 4, a monitor states
            late scan          | scan             | where update stops
            cancelling scan    | scan             | sd 0.001
            ignored level      | scanTo           | where update stops
            wide lanes         | lanes            | must signal when update does
            wrong lane         | lanes            | must hold the state
            halved score       | score            | exactly when score() reaches
            relative score     | score            | changed with the limit
            """)
    void aFaultyChartFails(String fault, String check, String advice) {
        assertThat(Failures.of(chart(fault), check + " ["))
                .singleElement()
                .asString()
                .contains(advice, "faulty:limit=4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no summary       | declaration  | summary of one line
            crashing factory | validation   | With size=-1
            own seed         | randomness   | Two seeds gave one series
            fills from 0     | randomness   | only from values[from]
            memory           | restart      | Forget all of the past
            variance for sd  | moments      | mean and sd
            unscaled shift   | shift        | Scale it by the sd
            false counts     | counts       | draw only 0, 1, 2
            memory           | distribution | only if they are independent
            other shape      | distribution | of the draws are that low
            unshifted law    | distribution | distribution(1.0) must state
            unscaled density | density      | the cdf rises by
            """)
    void aFaultyProcessFails(String fault, String check, String advice) {
        assertThat(Failures.of(StandardPluginTest.contract(FaultyProcess.type(fault), ""), check + " ["))
                .singleElement()
                .asString()
                .contains(advice);
    }

    @Test
    void countsWhoseTotalIsNotTheirSumFail() {
        assertThat(Failures.of(StandardPluginTest.contract(Coins.type(Coins.rules(1)), "p=0.3"), ""))
                .isEmpty();
        assertThat(Failures.of(StandardPluginTest.contract(Coins.type(Coins.rules(0.02)), "p=0.3"), "false alarms ["))
                .singleElement()
                .asString()
                .contains("size 48, a monitor states");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            capital id        | declaration | lower-case
            thread count      | determinism | on one thread
            wrong kind        | error       | standard-error
            no quantiles      | extras      | Give the quantiles
            off by one        | truth       | as given
            ignored estimates | truth       | misestimated
            """)
    void aFaultyEngineFails(String fault, String check, String advice) {
        assertThat(Failures.of(engine(fault), check + " ["))
                .singleElement()
                .asString()
                .contains(advice);
    }

    @Test
    void aContractWithNoExamplesFails() {
        assertThatThrownBy(() -> StandardPluginTest.contract(FaultyProcess.type("none")))
                .hasMessageContaining("at least one example");
    }
}
