package io.shiftwatch.library;

import static io.shiftwatch.library.Library.HOST;
import static io.shiftwatch.library.Library.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.engines.monitor.MonitorState;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One call's result as the next one's argument, as an embedder would chain them. */
class LibraryUseTest {
    @Test
    void aDesignIsEvaluatedAndMonitoredAsItIs() {
        Design design = HOST.design("cusum", 200);
        assertThat(HOST.arl(design.chart(), 0).arl().value()).isCloseTo(200, within(1e-3));
        Monitor monitor = HOST.monitor(HOST.monitoring(design.chart()).withKnown(0, 1));
        monitor.update(0);
        assertThat(monitor.upperLimit()).isEqualTo(design.limit().value());
    }

    @Test
    void aLaterMeanOrBaselineReplacesAnEarlierOne() {
        MonitorSettings counts = settings("poisson-ewma", "poisson").withKnownMean(4);
        assertThat(counts.withKnownMean(9).process()).hasToString("poisson:mean=9");
        assertThat(counts.withBaseline(20).process()).hasToString("poisson");
        assertThat(settings("ewma", "max").withKnown(0, 1).withBaseline(30).process())
                .isEqualTo(HOST.process("max"));
        assertThatThrownBy(() -> settings("poisson-ewma", "poisson:mean=4").withBaseline(20))
                .hasMessageContaining("already sets the in-control mean");
    }

    /** A rate above 3 at an exposure of 2 is a count above 6, whose ARL has a closed form. */
    @Test
    void boundsOnRatesHaveTheRunLengthOfBoundsOnCounts() {
        MonitorSettings rates = settings("poisson-ewma:lambda=1,upper=3", "poisson")
                .withExposures()
                .withKnownMean(2);
        Monitor monitor = HOST.monitor(rates);
        monitor.updateCount(null, 4, 2);
        Estimate arl = monitor.plan().falseAlarms(10).arl();
        double atMostSix = Math.exp(-4) * (1 + 4 + 8 + 64 / 6.0 + 256 / 24.0 + 1024 / 120.0 + 4096 / 720.0);
        assertThat(arl.value())
                .isCloseTo(1 / (1 - atMostSix), within(4 * arl.error().orElseThrow()));
    }

    @Test
    void onlyLimitsThatFollowTheBaselineHaveARangeOfTrueArls() {
        for (String limit : List.of("limit=2", "upper=6")) {
            Monitor monitor = HOST.monitor(
                    settings("poisson-ewma:lambda=1," + limit, "poisson").withBaseline(2));
            monitor.update(3);
            monitor.update(5);
            assertThat(monitor.plan().trueArl().isPresent()).as(limit).isEqualTo(limit.startsWith("limit"));
        }
    }

    @Test
    void aStateOutlivesItsChartGainingAParameter() {
        Parameter<Double> limit = Parameter.limit("in standard deviations");
        Parameter<Double> added = Parameter.number("added", Range.any(), "new").withDefault(0.0);
        MonitorState state = plan(List.of(limit), "limit=3").start().save();
        assertThat(plan(List.of(limit, added), "limit=3").resume(state).samples())
                .isZero();
        assertThatThrownBy(() -> plan(List.of(limit, added), "limit=3,added=1").resume(state))
                .hasMessageContaining("made with other settings");
    }

    private static MonitorPlan plan(List<Parameter<?>> parameters, String values) {
        Spec<Chart> chart = ChartType.of(
                        "mine",
                        "Mine.",
                        parameters,
                        spec -> HOST.chart("shewhart:limit=3").create())
                .spec(values);
        return HOST.plan(HOST.monitoring(chart).withKnown(0, 1));
    }

    @Test
    void aRefusedDesignNamesTheChartAsItWasGiven() {
        DesignRequest request = DesignRequest.of(HOST.chart("modified-ewma"), HOST.process("max:noise=normal"), 370);
        assertThatThrownBy(() -> HOST.design(request, "khamrod-explicit", HOST.settings()))
                .hasMessageStartingWith(
                        "The khamrod-explicit engine cannot design modified-ewma:lambda=0.1 on max:noise=normal,")
                .hasMessageContaining("These can: " + Shiftwatch.AUTO);
    }

    @Test
    void aTableThatSimulatesByItselfTakesTheSeedAndTheRuns() {
        EngineSettings few = EngineSettings.builder().runs(100).build();
        List<Estimate> first = cells(few);
        assertThat(cells(few)).isEqualTo(first);
        assertThat(cells(few.toBuilder().seed(2).build())).isNotEqualTo(first);
        assertThat(cells(few.toBuilder().runs(101).build())).isNotEqualTo(first);
    }

    private static List<Estimate> cells(EngineSettings settings) {
        return HOST.reproduce("jones-6.2", settings).get(0).cells().stream()
                .map(cell -> cell.computed())
                .toList();
    }
}
