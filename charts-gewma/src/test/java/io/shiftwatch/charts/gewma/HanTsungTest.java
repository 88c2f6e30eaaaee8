package io.shiftwatch.charts.gewma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HanTsungTest {
    private static final ArlEngine ENGINE = new HanTsungEngine();
    private static final EngineSettings SETTINGS = EngineSettings.builder().build();

    private static Spec<ProcessModel> process(String id) {
        return ProcessType.of(id, "", List.of(), spec -> new ProcessModel() {
                    @Override
                    public InControl inControl() {
                        return InControl.STANDARD;
                    }

                    @Override
                    public Sampler sampler(RandomGenerator random) {
                        throw new AssertionError("A formula draws nothing");
                    }
                })
                .spec();
    }

    /** Stands in for another plugin's chart, of which the engine sees only the id and the values. */
    private static Spec<Chart> chart(String id, String values) {
        List<Parameter<?>> parameters = List.of(
                Parameter.limit(""),
                Parameter.number("lambda", Range.above(0), "").optional(),
                Parameter.number("k", Range.atLeast(0), "").optional(),
                Parameter.number("window", Range.above(0), "").optional(),
                Sided.PARAMETER);
        return ChartType.of(id, "", parameters, spec -> Gewma.of(3)).spec(values);
    }

    private static ArlRequest request(String id, String values, double shift) {
        return ArlRequest.builder(chart(id, values), process("normal"))
                .shift(shift)
                .build();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gewma | limit=3.29                | -1 | 11.7114 | 0.001
            glr   | limit=3.45                | 2  | 2.9756  | 0.001
            glr   | limit=3.45                | 0  | 324.8   | 0.2
            ewma  | lambda=0.12869,limit=2.82 | 0  | 424.3   | 0.2
            ewma  | lambda=0.12869,limit=2.82 | 1  | 6.928   | 0.002
            cusum | k=0.5,limit=5,sided=upper | 0  | 938.2   | 0.1
            cusum | k=0.5,limit=5             | 0  | 469.1   | 0.1
            cusum | k=0.5,limit=5,sided=lower | -1 | 10.336  | 0.001
            cusum | k=0.5,limit=5,sided=upper | .5 | 38.02   | 0.001
            """)
    void evaluatesAndLabelsEachFormula(String id, String values, double shift, double expected, double tolerance) {
        ArlRequest request = request(id, values, shift);
        assertThat(ENGINE.refusal(request)).isEmpty();
        RunLength result = ENGINE.compute(request, SETTINGS);
        assertThat(result.arl().value()).isCloseTo(expected, within(tolerance));
        assertThat(result.arl().errorKind()).isEqualTo(ErrorKind.APPROXIMATION);
        assertThat(result.warnings().get(0)).contains("asymptotic");
    }

    @ParameterizedTest
    @CsvSource({"gewma,limit=3,5", "gewma,limit=3,0.1", "glr,limit=1.5,0", "ewma,'lambda=0.9,limit=3',0"})
    void saysWhenItIsOutsideItsRange(String id, String values, double shift) {
        assertThat(ENGINE.compute(request(id, values, shift), SETTINGS).warnings())
                .anyMatch(warning -> warning.contains("outside"));
    }

    @Test
    void refusalsSayWhatItNeeds() {
        assertThat(ENGINE.refusal(request("shewhart", "limit=3", 1)).orElseThrow())
                .contains("gewma, ewma");
        assertThat(ENGINE.refusal(request("gewma", "limit=3", 0)).orElseThrow()).contains("other than 0");
        assertThat(ENGINE.refusal(request("gewma", "limit=3,window=5", 1)).orElseThrow())
                .contains("no window");
        assertThat(ENGINE.refusal(request("glr", "limit=3,sided=upper", -1)).orElseThrow())
                .contains("direction");
        assertThat(ENGINE.refusal(request("ewma", "lambda=0.12869,limit=2.82", 0.5))
                        .orElseThrow())
                .contains("0.7153");
        assertThat(ENGINE.refusal(ArlRequest.builder(chart("glr", "limit=3"), process("uniform"))
                                .build())
                        .orElseThrow())
                .contains("normal");
    }

    @Test
    void theOptimalEwmaIsThePapers() {
        assertThat(OptimalEwma.weight(1, 2.82)).isCloseTo(0.12869, within(5e-6));
        assertThat(OptimalEwma.weight(-1, 3.033)).isCloseTo(0.11125, within(5e-6));
        Design design = ENGINE.design(
                        DesignRequest.of(chart("ewma", ""), process("normal"), 435)
                                .optimizedFor(1),
                        SETTINGS)
                .orElseThrow();
        assertThat(design.limit().value()).isCloseTo(2.82, within(0.01));
        assertThat((Double) design.chart().values().get("lambda"))
                .isCloseTo(OptimalEwma.weight(1, design.limit().value()), within(1e-7));
        assertThat(design.inControl().arl().value()).isCloseTo(435, within(1e-3));
    }

    @Test
    void eachTableHasAMeanAndAnSdForFiveChartsAtElevenShifts() {
        assertThat(new GewmaPlugin().tables())
                .hasSize(2)
                .allSatisfy(table -> assertThat(table.cells()).hasSize(110).allMatch(cell -> cell.standardError() > 0));
    }
}
