package io.shiftwatch.charts.multivariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.process.NormalVectors;
import io.shiftwatch.engines.simulation.SimulationEngine;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactEnginesTest {
    private static final EngineSettings USUAL = EngineSettings.DEFAULTS;

    private static ArlRequest.Builder ask(ChartType type, String values, int variables) {
        return ArlRequest.builder(type.spec(values), NormalVectors.of(variables));
    }

    /** The values are from SciPy's ncx2. */
    @ParameterizedTest
    @CsvSource({
        "1, 9, 0, 370.39834734496, 369.89800941412",
        "1, 9, 2.5, 3.2410965050872, 2.6951085414508",
        "2, 0.01, 0, 1.0050125208594, 0.070976377934965",
        "3, 200, 1, 7.4500585129132e+37, 7.4500585129132e+37",
        "7, 20, 9, 1.0000002956396, 0.00054372757126178",
        "40, 80, 3, 163.76047153985, 163.25970589038",
        "200, 260, 6, 6.5865628879266, 6.0659910804983",
        "200, 5000, 69, 2.5816645938959, 2.0207244942049",
        "5, 10000, 101, 1.1818762253288, 0.46363259879845"
    })
    void hotellingsRunLengthIsWithinItsError(int variables, double limit, double shift, double arl, double sd) {
        RunLength found = new ChiSquareEngine()
                .compute(
                        ask(Hotelling.TYPE, "limit=" + limit, variables)
                                .shift(shift)
                                .build(),
                        USUAL);
        assertCovers(found.arl(), arl);
        assertCovers(found.sd().orElseThrow(), sd);
        assertThat(found.arl().error().orElseThrow()).isLessThan(1e-9 * arl);
    }

    private static void assertCovers(Estimate found, double truth) {
        assertThat(found.value()).isCloseTo(truth, within(found.error().orElseThrow()));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 2", "2, 1", "6, 0", "6, 1.5"})
    void anAverageWithNoMemoryIsHotellingsChart(int variables, double shift) {
        List<RunLength> both = List.of(
                new ChiSquareEngine().compute(detailed(ask(Hotelling.TYPE, "limit=14", variables), shift), USUAL),
                new RadialEngine().compute(detailed(ask(Mewma.TYPE, "lambda=1,limit=14", variables), shift), USUAL));
        assertCoversAll(both.get(1), both.get(0));
    }

    private static ArlRequest detailed(ArlRequest.Builder question, double shift) {
        return question.shift(shift).quantiles(List.of(0.1, 0.9)).within(20).build();
    }

    private static List<Estimate> measures(RunLength result) {
        return List.of(
                result.arl(),
                result.sd().orElseThrow(),
                result.alarmProbability().orElseThrow(),
                Objects.requireNonNull(result.quantiles().get(0.1)),
                Objects.requireNonNull(result.quantiles().get(0.9)));
    }

    private static void assertCoversAll(RunLength found, RunLength truth) {
        for (int i = 0; i < measures(found).size(); i++) {
            Estimate mine = measures(found).get(i);
            Estimate other = measures(truth).get(i);
            double chance = (other.errorKind() == ErrorKind.NUMERICAL ? 1 : 4.5)
                    * other.error().orElseThrow();
            assertThat(mine.value())
                    .as("measure %d of %s", i, found)
                    .isCloseTo(other.value(), within(mine.error().orElseThrow() + chance));
        }
    }

    @Test
    void everyMeasureAgreesWithSimulation() {
        ArlRequest request = detailed(ask(Mewma.TYPE, "lambda=0.2,limit=11", 3).changeAt(15), 0.75);
        assertCoversAll(
                new RadialEngine().compute(request, USUAL),
                new SimulationEngine()
                        .compute(request, USUAL.toBuilder().runs(20_000).build()));
    }

    @Test
    void aLooseErrorCoversATightAnswer() {
        sweep(4);
    }

    @Tag("slow")
    @Test
    void aLooseErrorCoversATightAnswerOnManyCharts() {
        sweep(400);
    }

    private static void sweep(int charts) {
        Random random = new Random(charts);
        RadialEngine engine = new RadialEngine();
        for (int i = 0; i < charts; i++) {
            boolean sum = i % 4 == 0;
            Spec<Chart> chart = sum
                    ? Mcusum.TYPE.spec().with("k", 0.1 + 0.5 * random.nextDouble())
                    : Mewma.TYPE.spec().with("lambda", Math.pow(0.04, random.nextDouble()));
            double target = Math.pow(10, 1 + 4 * random.nextDouble());
            Spec<ProcessModel> process = NormalVectors.of((int) Math.pow(25, random.nextDouble()));
            Design design = engine.design(DesignRequest.of(chart, process, target), USUAL)
                    .orElseThrow();
            assertThat(design.inControl().arl().value()).isCloseTo(target, within(1e-6 * target));
            ArlRequest request = detailed(
                    ArlRequest.builder(design.chart(), process).steadyState(i % 3 == 0),
                    sum ? 0 : 3 * Math.pow(random.nextDouble(), 2));
            EngineSettings loose =
                    USUAL.toBuilder().tolerance(i % 2 == 0 ? 1e-2 : 1e-5).build();
            assertCoversAll(engine.compute(request, loose), engine.compute(request, USUAL));
        }
    }

    @Test
    void aRunTooLongToResolveGetsABound() {
        Estimate arl = new RadialEngine()
                .compute(ask(Mewma.TYPE, "limit=150", 2).build(), USUAL)
                .arl();
        assertThat(arl.isKnown()).isFalse();
        assertThat(arl.atLeast().orElseThrow()).isBetween(1e11, 1e14);
    }
}
