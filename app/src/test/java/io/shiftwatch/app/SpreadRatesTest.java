package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.engines.process.MeasuredProcess;
import io.shiftwatch.host.Shiftwatch;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded data through the monitor itself raise false alarms as often as it says. */
class SpreadRatesTest {
    private static final Shiftwatch HOST = Outcome.HOST;
    private static final double TARGET = 40;

    private static MonitorSettings settings(String charts, String process) {
        List<Spec<Chart>> specs = Stream.of(charts.split(" ")).map(HOST::chart).toList();
        MonitorSettings settings = MonitorSettings.of(specs.get(0), HOST.process(process))
                .withArl0(TARGET)
                .withAfterAlarm(AfterAlarm.RESTART);
        for (Spec<Chart> further : specs.subList(1, specs.size())) {
            settings = settings.withAnotherChart(further);
        }
        return settings;
    }

    /** Returns the samples to each of so many signals. */
    private static double[] runLengths(Monitor monitor, Sampler sampler, int size, int runs) {
        double[] subgroup = new double[size];
        double[] lengths = new double[runs];
        for (int run = 0; run < runs; run++) {
            do {
                sampler.fill(subgroup, 0, size, 0);
                Arrays.setAll(subgroup, i -> 100 + 7 * subgroup[i]);
                monitor.updateSubgroup(null, subgroup, size);
                lengths[run] += monitor.isCharting() ? 1 : 0;
            } while (monitor.signal() == Signal.NONE);
        }
        return lengths;
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            variance-cusum              | normal | 1
            variance-cusum:sided=lower  | normal | 3
            variance-ewma               | normal | 5
            shewhart r                  | normal | 7
            s                           | t:df=6 | 4
            ewma variance-ewma          | t:df=6 | 3
            """)
    void soItIsWhereTheDesignIsCostly(String charts, String process, int size) {
        theObservedRateIsTheStatedOneAndTheTarget(charts, process, size);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s                     | normal | 4
            moving-range          | normal | 1
            shewhart moving-range | normal | 1
            """)
    void theObservedRateIsTheStatedOneAndTheTarget(String charts, String process, int size) {
        Monitor monitor = HOST.monitor(settings(charts, process).withKnown(100, 7));
        double[] lengths =
                runLengths(monitor, HOST.process(process).create().sampler(new SplittableRandom(size)), size, 10_000);
        double observed = Arrays.stream(lengths).average().orElseThrow();
        double error = Math.sqrt(Arrays.stream(lengths)
                        .map(length -> Math.pow(length - observed, 2))
                        .sum())
                / lengths.length;
        Estimate stated = monitor.plan().falseAlarms(1).arl();
        double statedError = stated.error().orElseThrow();
        assertThat(observed).isCloseTo(stated.value(), within(4 * Math.hypot(error, statedError)));
        assertThat(stated.value()).isCloseTo(TARGET, within(1e-3 + 3 * statedError));
    }

    /**
     * For 20 subgroups of 10, the pooled estimate is sqrt(chi-square(180) / 180) / c4(181), and the ARL of s:limit=2.5 follows
     * from the chi-square with 9. The quantiles are from SciPy, over a million equally likely estimates.
     */
    @Test
    void theRangeOfTheTrueArlAllowsForALowerLimit() {
        ArlRequest.Builder question = ArlRequest.builder(HOST.chart("s:limit=2.5"), HOST.process("normal"))
                .estimation(Estimation.of(20, 10, Sigma.POOLED));
        for (double[] expected : new double[][] {{0.05, 157.1402}, {0.5, 83.5143}, {0.9, 36.5683}}) {
            Estimate reached = HOST.arl(question.reachedBy(expected[0]).build()).arl();
            assertThat(reached.error().orElseThrow()).isLessThan(1e-3 * expected[1]);
            assertThat(reached.value())
                    .isCloseTo(expected[1], within(reached.error().orElseThrow()));
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"variance-ewma, 0.86, 0.94", "shewhart s, 0.9, 1"})
    void aGuaranteeHoldsForItsShareOfBaselines(String charts, double least, double most) {
        MonitorPlan plan = HOST.plan(settings(charts, "normal").withBaseline(25).withGuarantee(0.9));
        Sampler sampler = HOST.process("normal").create().sampler(new SplittableRandom(1));
        long reached = IntStream.range(0, 600)
                .filter(stream -> Arrays.stream(runLengths(plan.start(), sampler, 8, 500))
                                .average()
                                .orElseThrow()
                        >= TARGET)
                .count();
        assertThat(reached / 600.0).isBetween(least, most);
    }

    @Test
    void anEngineCannotTakeTheMeasuresForNormalValues() {
        Spec<Chart> chart = HOST.chart("variance-cusum:limit=3");
        ArlRequest seen = MeasuredProcess.seenByEngines(
                ArlRequest.builder(chart, HOST.process("normal")).build());
        assertThat(seen.processSpec().id()).isEqualTo("measured-normal");
        assertThat(seen.process().distribution(0).orElseThrow().cdf(0)).isZero();
    }
}
