package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.host.Shiftwatch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The monitor keeps its promises: the designed false-alarm rate, fixed limits, and what follows an alarm. */
class MonitorTrustTest {
    private static final int TARGET = 50;
    private static final int RUNS = 10_000;

    private final Random random = new Random(7);

    @TempDir
    private Path folder;

    private static MonitorSettings settings(String chart, String process) {
        return MonitorSettings.of(Outcome.HOST.chart(chart), Outcome.HOST.process(process))
                .withArl0(TARGET);
    }

    private static Monitor start(MonitorSettings settings) {
        return Outcome.HOST
                .plan(
                        settings,
                        Shiftwatch.AUTO,
                        EngineSettings.builder().runs(40_000).build())
                .start();
    }

    /** A restart after each signal makes the gaps between signals independent times to a first alarm. */
    private static void assertDesignedRate(MonitorSettings settings, Consumer<Monitor> sample) {
        Monitor monitor = start(settings.withAfterAlarm(AfterAlarm.RESTART));
        for (int signals = 0; signals < RUNS; signals += monitor.signal() == Signal.NONE ? 0 : 1) {
            sample.accept(monitor);
        }
        // Four standard errors, of a nearly geometric mean and of a simulated design together.
        assertThat(monitor.samples() / (double) RUNS).isCloseTo(TARGET, withinPercentage(4.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shewhart", "ewma", "cusum:head-start=0.5", "modified-ewma:k=1,start=100.5,previous=99"})
    void singleValuesAlarmAtTheDesignedRate(String chart) {
        assertDesignedRate(
                settings(chart, "normal").withKnown(100, 2),
                monitor -> monitor.update(100 + 2 * random.nextGaussian()));
    }

    @ParameterizedTest
    @CsvSource({
        "'glr:limit=3',normal",
        "'gewma:limit=3',normal",
        "'multi-ewma:lambdas=0.2/0.4,limit=3',normal",
        "'shewhart-ewma:limit=3,shewhart-limit=4',normal",
        "'poisson-ewma:limit=3',poisson",
        "'poisson-gwma:q=0.9,w=0.8,limit=3',poisson",
        "'poisson-gwma-recursive:q=0.9,w=0.8,limit=3',poisson"
    })
    void chartsWithNoParameterInDataUnitsCanTakeNewBaselines(String chart, String process) {
        MonitorSettings settings = settings(chart, process).withBaseline(20).withAfterAlarm(AfterAlarm.REBASELINE);
        assertThat(start(settings).rebaselineLength()).isEqualTo(20);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"normal,ewma:limits=exact", "exponential,shewhart:sided=upper", "normal,'modified-ewma:k=1,start=100.5'"
    })
    void subgroupsAlarmAtTheDesignedRate(String process, String chart) {
        DoubleSupplier noise = process.equals("normal") ? random::nextGaussian : () -> random.nextExponential() - 1;
        double[] values = new double[4];
        assertDesignedRate(settings(chart, process).withKnown(100, 2), monitor -> {
            Arrays.setAll(values, i -> 100 + 2 * noise.getAsDouble());
            monitor.updateSubgroup(null, values, 4);
        });
    }

    @Test
    void ratesAlarmAtTheDesignedRate() {
        var counts = PoissonSampler.of(random::nextLong, 3);
        assertDesignedRate(
                settings("poisson-ewma", "poisson").withKnownMean(0.003).withExposures(),
                monitor -> monitor.updateCount(null, counts.sample(), 1000));
    }

    @Test
    void onlyAParameterInDataUnitsMakesTheDesignWait() {
        for (String chart : List.of("shewhart", "ewma", "cusum", "modified-ewma:k=1")) {
            assertThat(start(settings(chart, "normal").withBaseline(20)).plan().design())
                    .as(chart)
                    .isPresent();
        }
        Monitor monitor =
                start(settings("modified-ewma:k=1,start=100", "normal").withBaseline(2));
        assertThat(monitor.plan().design()).isEmpty();
        monitor.update(99);
        monitor.update(101);
        double atTheMean = start(settings("modified-ewma:k=1", "normal").withKnown(0, 1))
                .plan()
                .design()
                .orElseThrow()
                .limit()
                .value();
        assertThat(monitor.plan().design().orElseThrow().limit().value()).isCloseTo(atTheMean, within(0.01));
    }

    private String levels(int each, double... levels) {
        return "x"
                + IntStream.range(0, each * levels.length)
                        .mapToObj(i -> "/" + (levels[i / each] + random.nextGaussian()))
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--subgroup-size 2", "--sigma sd --after-alarm restart"})
    void laterRowsNeverMoveTheLimits(String flags) throws IOException {
        String early = levels(60, 0);
        var before = Monitored.of(folder, early, "--baseline 20 " + flags).rows();
        var after = Monitored.of(folder, early + "/500".repeat(100), "--baseline 20 " + flags)
                .rows();
        assertThat(after.subList(0, before.size())).isEqualTo(before);
        assertThat(after.get(after.size() - 1).get("upper"))
                .isEqualTo(before.get(20).get("upper"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--mean 0 --sd 1"})
    void newBaselinesFindEachChange(String flags) throws IOException {
        JsonNode result = Monitored.of(
                        folder, levels(100, 0, 6, -2, 4), flags + " --baseline 50 --arl0 1e5 --after-alarm rebaseline")
                .json();
        assertThat(result.get("alarms").findValuesAsText("changeIndex")).containsExactly("101", "201", "301");
        assertThat(result.get("baselines")).hasSize(4);
        assertThat(result.at("/baselines/2/firstIndex").asInt())
                .isEqualTo(result.at("/alarms/1/index").asInt() + 1);
        assertThat(result.at("/baselines/2/mean").asDouble()).isCloseTo(-2, within(0.5));
        assertThat(result.get("charted").asInt()).isEqualTo(flags.isEmpty() ? 200 : 250);
    }

    @Test
    void aNewBaselineThatCannotSetLimitsGrows() throws IOException {
        JsonNode result = Monitored.of(
                        folder,
                        "x/30/0/0/0/1/0/0/40/1",
                        "--process poisson --mean 4 --baseline 3 --after-alarm rebaseline --chart shewhart:limit=3")
                .json();
        assertThat(result.at("/baselines/1/size").asInt()).isEqualTo(6);
        assertThat(result.at("/baselines/1/mean").asDouble()).isCloseTo(1 / 6.0, within(1e-12));
        assertThat(result.get("alarms").findValuesAsText("index")).containsExactly("1", "8");
        assertThat(result.get("warnings").toString()).contains("1 sample after the last alarm went unwatched");
    }

    @Test
    void jsonListsMoreAlarmsThanItHoldsInMemory() throws IOException {
        JsonNode alarms = Monitored.of(folder, "x" + "/9/-9".repeat(5000), "--mean 0 --sd 1 --chart shewhart:limit=3")
                .json()
                .get("alarms");
        assertThat(alarms.findValuesAsText("index"))
                .isEqualTo(IntStream.rangeClosed(1, 10_000)
                        .mapToObj(Integer::toString)
                        .toList());
    }
}
