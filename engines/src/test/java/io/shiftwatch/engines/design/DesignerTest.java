package io.shiftwatch.engines.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.Thresholds;
import io.shiftwatch.engines.StandardPlugin;
import io.shiftwatch.engines.exact.Declared;
import io.shiftwatch.engines.process.NormalProcess;
import io.shiftwatch.engines.selection.EngineChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignerTest {
    private static final Parameter<Double> LIMIT = Parameter.limit("");
    private static final Parameter<Double> WEIGHT = Parameter.number(
                    "weight", Range.above(0).atMost(1), "")
            .withDefault(0.3)
            .tunedBetween(0.01, 1);
    private final Designer designer = new Designer(new EngineChoice(new StandardPlugin().engines(), List.of()));

    private static DesignRequest request(BiFunction<Double, Double, Structure> structure, double arl0) {
        ChartType type = ChartType.of(
                "fake",
                "",
                List.of(WEIGHT, LIMIT),
                spec -> Declared.declaring(structure.apply(spec.get(WEIGHT), spec.get(LIMIT))));
        return DesignRequest.of(type.spec(), NormalProcess.TYPE.spec(), arl0);
    }

    private Design design(DesignRequest request) {
        return designer.design(EngineChoice.AUTO, request, EngineSettings.DEFAULTS);
    }

    @ParameterizedTest
    @CsvSource({"2,0.6744897501960817", "1000,3.2905267314918945", "1e12,7.130506848171325"})
    void theLimitsErrorCoversTheNormalQuantile(double arl0, double quantile) {
        Design design = design(request((weight, limit) -> Thresholds.reaching(-limit, limit), arl0));
        assertThat(design.limit().value())
                .isCloseTo(quantile, within(design.limit().error().orElseThrow()));
        assertThat(design.limit().error().orElseThrow()).isLessThan(1e-6);
        assertThat(design.warnings()).isEmpty();
    }

    @Test
    void theBestAllowanceIsHalfTheShift() {
        Design design =
                design(request((k, h) -> Declared.cusum(k, h, 0).upper(), 500).optimizedFor(1.2));
        assertThat(design.chart().get(WEIGHT)).isCloseTo(0.6, within(0.001));
        assertThat(design.inControl().arl().value()).isCloseTo(500, within(1e-3));
    }

    @Test
    void aJumpOverTheTargetTakesTheSafeSide() {
        Design design =
                design(request((weight, limit) -> Thresholds.reaching(-Math.ceil(limit), Math.ceil(limit)), 100));
        assertThat(design.limit().value()).isCloseTo(2, within(1e-6));
        assertThat(design.warnings()).singleElement().asString().contains("safe side", "370.4");
    }

    @Test
    void aTargetBelowEveryLimitTakesTheSmallest() {
        Design design = design(request((weight, limit) -> Thresholds.reaching(Double.NEGATIVE_INFINITY, limit), 1.5));
        assertThat(design.warnings()).singleElement().asString().contains("safe side");
    }

    @Test
    void aTargetAboveEveryLimitIsRefused() {
        assertThatThrownBy(() -> design(request((weight, limit) -> Thresholds.reaching(-2, limit), 500)))
                .hasMessageContaining("levels off at 43.96");
    }

    /** The chart refuses any limit far from its own scale, so the search must never try the usual one. */
    @ParameterizedTest
    @CsvSource({"1e-7", "1e7"})
    void aSearchBeginsWhereTheLimitSays(double unit) {
        Parameter<Double> limit = Parameter.number(
                        Parameter.LIMIT, Range.above(unit / 10).below(10 * unit), "")
                .searchFrom(2 * unit);
        ChartType type = ChartType.of(
                "scaled",
                "",
                List.of(limit),
                spec -> Declared.declaring(Thresholds.reaching(-spec.get(limit) / unit, spec.get(limit) / unit)));
        DesignRequest request = DesignRequest.of(type.spec(), NormalProcess.TYPE.spec(), 100);
        assertThat(design(request).limit().value() / unit).isCloseTo(2.5758293035489, within(1e-6));
        Design simulated = designer.design(
                "simulation", request, EngineSettings.builder().runs(2000).build());
        assertThat(simulated.limit().value() / unit).isCloseTo(2.5758293035489, within(0.04));
    }

    @Test
    void aTunedNumberIsFirstTriedWhereItSays() {
        Parameter<Double> allowance = WEIGHT.searchFrom(0.7);
        List<Double> tried = new ArrayList<>();
        ChartType type = ChartType.of("fake", "", List.of(allowance, LIMIT), spec -> {
            if (spec.isGiven(allowance.name())) {
                tried.add(spec.get(allowance));
            }
            return Declared.declaring(
                    Declared.cusum(spec.get(allowance), spec.get(LIMIT), 0).upper());
        });
        Design design = design(
                DesignRequest.of(type.spec(), NormalProcess.TYPE.spec(), 500).optimizedFor(1.2));
        assertThat(design.chart().get(allowance)).isCloseTo(0.6, within(0.001));
        assertThat(tried).contains(0.7).doesNotContain(0.3);
    }
}
