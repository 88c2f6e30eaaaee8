package io.shiftwatch.charts.gwmapoisson;

import static io.shiftwatch.charts.gwmapoisson.Definitions.chart;
import static io.shiftwatch.charts.gwmapoisson.Definitions.process;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.RunLength;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhengsalaeTest {
    private final ArlEngine engine = new PhengsalaeEngine();

    private static ArlRequest.Builder request(String chart) {
        return ArlRequest.builder(chart(chart), process("mean=1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "poisson-gwma-recursive:q=0.5,w=0.5,upper=3.979 | 0 | 369.728",
                "poisson-gwma-recursive:q=0.9,w=0.1,upper=10.192 | 0.2 | 193.555",
                "poisson-gwma-recursive:q=0.1,w=0.1,upper=8.663 | 0.05 | 209.293",
                "poisson-ewma:lambda=0.1,upper=1.647 | 0.1 | 197.133"
            })
    void theChainGivesThePrintedDigitsAndIsLabelled(String chart, double shift, double printed) {
        ArlRequest request = request(chart).shift(shift).build();
        assertThat(engine.refusal(request)).isEmpty();
        RunLength result = engine.compute(request, EngineSettings.DEFAULTS);
        assertThat(result.arl().value()).isCloseTo(printed, within(5e-4));
        assertThat(result.arl().errorKind()).isEqualTo(ErrorKind.APPROXIMATION);
        assertThat(result.warnings()).isNotEmpty();
    }

    @Test
    void theChainRefusesWhatThePaperDoesNotCover() {
        assertThat(Stream.of(
                        request("poisson-gwma:q=0.9,w=0.5,upper=2"),
                        request("poisson-ewma:limit=3"),
                        request("poisson-ewma:upper=0.5"),
                        request("poisson-ewma:upper=2").steadyState(true)))
                .allMatch(request -> engine.refusal(request.build()).isPresent());
    }

    @Test
    void everyTableHasAllItsCells() {
        assertThat(PhengsalaeTables.all().stream().map(table -> table.cells().size()))
                .containsExactly(60, 60, 60, 35, 35, 35, 12);
    }
}
