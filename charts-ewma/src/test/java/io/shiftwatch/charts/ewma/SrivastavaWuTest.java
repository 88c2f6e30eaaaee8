package io.shiftwatch.charts.ewma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SrivastavaWuTest {
    private static final ArlEngine ENGINE = new SrivastavaWuEngine();
    private static final Spec<ProcessModel> NORMAL = process("normal");

    private static Spec<ProcessModel> process(String id) {
        return ProcessType.of(id, "Never sampled.", List.of(), spec -> new ProcessModel() {
                    @Override
                    public InControl inControl() {
                        return InControl.STANDARD;
                    }

                    @Override
                    public Sampler sampler(RandomGenerator random) {
                        throw new UnsupportedOperationException();
                    }
                })
                .spec();
    }

    private static ArlRequest.Builder request(String parameters) {
        return ArlRequest.builder(Ewma.TYPE.spec(parameters), NORMAL);
    }

    private static RunLength arl(double lambda, double limit, double shift) {
        return ENGINE.compute(
                request("lambda=" + lambda + ",limit=" + limit).shift(shift).build(), EngineSettings.DEFAULTS);
    }

    private static Design design(String parameters, double arl0, double shift) {
        DesignRequest request = DesignRequest.of(Ewma.TYPE.spec(parameters), NORMAL, arl0);
        return ENGINE.design(shift == 0 ? request : request.optimizedFor(shift), EngineSettings.DEFAULTS)
                .orElseThrow();
    }

    @Test
    void theStableFormIsThePrintedOne() {
        NormalDistribution normal = new NormalDistribution();
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            double lambda = random.nextDouble(0.2, 1);
            double limit = random.nextDouble(1, 3.5);
            double shift = random.nextDouble(0.01, 1.2);
            GaussIntegrator rule =
                    new GaussIntegratorFactory().legendre(30, 0, limit + 1.166 * Math.sqrt(lambda * shift));
            DoubleUnaryOperator alpha = eta -> rule.integrate(x -> 1 / normal.density(x + eta));
            DoubleUnaryOperator f = eta ->
                    rule.integrate(z -> (normal.cumulativeProbability(z + eta) - normal.cumulativeProbability(eta))
                            / normal.density(z + eta));
            double eta = shift * Math.sqrt(2 / lambda);
            double up = alpha.applyAsDouble(eta);
            double down = alpha.applyAsDouble(-eta);
            double printed = (up * f.applyAsDouble(-eta) + down * f.applyAsDouble(eta)) / (up + down) / lambda;
            assertThat(arl(lambda, limit, -shift).arl().value()).isCloseTo(printed, withinPercentage(1e-7));
        }
    }

    @Test
    void designsAreThePapers() {
        Design design = design("lambda=0.25", 500, 0);
        assertThat(design.limit().value()).isCloseTo(3.040, within(5e-4));
        assertThat(arl(0.25, design.limit().value(), 0).arl().value()).isCloseTo(500, within(0.01));
        Design best = design("", 500, 1);
        assertThat(best.chart().get(Ewma.LAMBDA)).isCloseTo(0.11, within(0.005));
        assertThat(best.limit().value()).isCloseTo(2.981, within(5e-4));
        assertThat(best.atShift().orElseThrow().arl().value()).isCloseTo(9.6, within(0.05));
    }

    @Test
    void everyResultIsLabelledAndNoneIsSilentlyImpossible() {
        for (double lambda : new double[] {1e-300, 1e-6, 0.1, 1}) {
            for (double limit : new double[] {1e-9, 0.5, 3, 36, 1e300}) {
                for (double shift : new double[] {0, 1e-9, 1, 30, 1e6}) {
                    RunLength result = arl(lambda, limit, shift);
                    assertThat(result.arl().errorKind()).isEqualTo(ErrorKind.APPROXIMATION);
                    assertThat(result.warnings().get(0)).contains("published");
                    if (!result.arl().isKnown() || result.arl().value() < 1) {
                        assertThat(result.warnings()).hasSizeGreaterThan(1);
                    }
                }
            }
        }
        assertThat(design("", 100, 3).warnings()).anyMatch(warning -> warning.contains("below 1"));
    }

    @ParameterizedTest
    @CsvSource({"lambda=0.005, 100, 0", "'', 100, 0.1", "'', 100, 4", "'', 100, 1e200", "lambda=0.1, 500, 1"})
    void designsOutsideTheRangeAreRefused(String parameters, double arl0, double shift) {
        assertThatThrownBy(() -> design(parameters, arl0, shift)).isInstanceOf(ShiftwatchException.class);
    }

    @Test
    void refusesWhatTheFormulasDoNotCover() {
        assertThat(ENGINE.refusal(request("limit=3").shift(1).build())).isEmpty();
        assertThat(List.of(
                        request("limit=3,sided=upper"),
                        request("limit=3,limits=exact"),
                        request("limit=3,head-start=0.5"),
                        request("limit=3").steadyState(true),
                        request("limit=3").changeAt(5),
                        request("limit=3").chart(Shewhart.of(3).spec()),
                        ArlRequest.builder(Ewma.of(0.1, 3).spec(), process("t"))))
                .allMatch(request -> ENGINE.refusal(request.build()).isPresent());
    }
}
