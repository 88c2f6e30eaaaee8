package io.shiftwatch.engines.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.ShiftwatchException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StandardProcessesTest {
    private static final double SHIFT = 0.75;
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    static List<String> continuous() {
        return List.of(
                "normal",
                "uniform",
                "triangular",
                "triangular:mode=0",
                "triangular:mode=0.8",
                "noncentral-t:df=9,delta=1.5",
                "noncentral-t:df=1e6,delta=-40",
                "exponential",
                "gamma:shape=0.5",
                "gamma:shape=1",
                "gamma:shape=4",
                "gamma:shape=5000",
                "t:df=7.5",
                "t:df=1e9",
                "normal-mixture:weights=0.9/0.1,sds=1/3",
                "normal-mixture:weights=0.333/0.333/0.333,means=10/12/17,sds=1/2/1");
    }

    static List<String> counts() {
        return List.of("poisson:mean=0.05", "poisson:mean=4", "poisson:mean=195", "poisson:mean=30000");
    }

    private static Distribution shifted(String process, double shift) {
        return Processes.spec(process).create().distribution(shift).orElseThrow();
    }

    @ParameterizedTest
    @MethodSource({"continuous", "counts"})
    void drawsFollowTheDistributionAsTheShiftComesAndGoes(String spec) {
        ProcessModel process = Processes.spec(spec).create();
        Sampler sampler = process.sampler(new SplittableRandom(1));
        int n = 20_000;
        double[] values = new double[n];
        for (double shift : new double[] {SHIFT, 0, -0.1}) {
            sampler.fill(values, 0, n, shift);
            Distribution law = process.distribution(shift).orElseThrow();
            double sd = process.inControl().sd();
            assertThat(law.mean()).isCloseTo(process.inControl().mean() + shift * sd, within(1e-12));
            double[] z =
                    Arrays.stream(values).map(x -> (x - law.mean()) / law.sd()).toArray();
            assertMean(z, 0);
            assertMean(Arrays.stream(z).map(x -> x * x).toArray(), 1);
            for (double at = -3; at <= 3; at += 0.5) {
                double x = law.mean() + at * law.sd();
                double p = law.cdf(x);
                assertThat((double) Arrays.stream(values)
                                .filter(value -> value <= x)
                                .count())
                        .isCloseTo(n * p, within(4.5 * Math.sqrt(n * p * (1 - p))));
            }
        }
    }

    private static void assertMean(double[] values, double expected) {
        double squares =
                Arrays.stream(values).map(x -> (x - expected) * (x - expected)).sum();
        assertThat(Arrays.stream(values).sum()).isCloseTo(expected * values.length, within(4.5 * Math.sqrt(squares)));
    }

    @ParameterizedTest
    @MethodSource("continuous")
    void theDensityIntegratesToTheCdfBetweenBreakpoints(String process) {
        Distribution law = shifted(process, SHIFT);
        assertThat(law.breakpoints()).isSorted();
        TreeSet<Double> cuts = new TreeSet<>(law.breakpoints());
        IntStream.rangeClosed(-12, 12).forEach(i -> cuts.add(i / 2.0));
        for (double from : cuts.subSet(-6.0, 6.0)) {
            double to = cuts.higher(from);
            // Putting x = from + u^2 removes the pole of the gamma with shape 1/2.
            double mass = RULES.legendre(40, 0, Math.sqrt(to - from)).integrate(u -> 2 * u * law.density(from + u * u));
            double expected = from < SHIFT ? law.cdf(to) - law.cdf(from) : law.survival(from) - law.survival(to);
            assertThat(mass).as("from %s", from).isCloseTo(expected, within(1e-8 * expected));
            assertThat(law.cdf(to) + law.survival(to)).isCloseTo(1, within(1e-14));
        }
    }

    @ParameterizedTest
    @MethodSource("counts")
    void theProbabilitiesOfCountsAddUpToTheCdf(String process) {
        Distribution law = shifted(process, SHIFT);
        int last = (int) (law.mean() + law.sd());
        assertThat(IntStream.rangeClosed(-1, last).mapToDouble(law::density).sum())
                .isCloseTo(law.cdf(last + 0.9), within(1e-12));
        assertThat(law.density(last + 0.5)).isZero();
        assertThat(law.cdf(-0.5)).isZero();
        assertThat(law.isCount()).isTrue();
    }

    @ParameterizedTest
    @MethodSource({"continuous", "counts"})
    void hugeAndInfiniteArgumentsWork(String process) {
        Distribution law = shifted(process, SHIFT);
        for (double x : new double[] {1e300, INFINITY}) {
            assertThat(new double[] {
                        law.cdf(-x),
                        law.survival(x),
                        law.density(x),
                        law.density(-x),
                        1 - law.cdf(x),
                        1 - law.survival(-x)
                    })
                    .containsExactly(new double[6], within(1e-15));
        }
    }

    @Test
    void farTailsEqualTheirClosedForms() {
        assertThat(shifted("exponential", 0).survival(99)).isCloseTo(Math.exp(-100), withinPercentage(1e-10));
        assertThat(shifted("gamma:shape=2", 0).survival(98 / Math.sqrt(2)))
                .isCloseTo(101 * Math.exp(-100), withinPercentage(1e-10));
        // With 3 degrees of freedom the tail tends to 2 / (3 pi z^3).
        assertThat(shifted("t:df=3", 0).survival(1e7)).isCloseTo(2e-21 / (3 * Math.PI), withinPercentage(1e-10));
        assertThat(shifted("poisson:mean=100", 0).cdf(1)).isCloseTo(101 * Math.exp(-100), withinPercentage(1e-10));
        assertThat(shifted("poisson:mean=1e-15", 0).survival(1)).isCloseTo(0.5e-30, withinPercentage(1e-10));
    }

    /** The values are those of scipy's nct and triang, standardised by their own moments. */
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            noncentral-t:df=5,delta=1.5 -2 0.9936922170714549 0.018061301061119698
            noncentral-t:df=5,delta=1.5 6 0.0011250260593019814 0.0007327380634059523
            noncentral-t:df=2.5,delta=-3 0.5 0.1431252654753632 1.103332692913193
            noncentral-t:df=2.5,delta=-3 6 4.792825821022548e-08 2.3187068474556763e-08
            noncentral-t:df=200,delta=20 -2 0.9825873525219682 0.049180430867062114
            noncentral-t:df=200,delta=20 6 2.3647632211078832e-07 8.530281058903615e-07
            noncentral-t:df=30,delta=0.5 0.5 0.30205262694243434 0.3525227636136718
            triangular:mode=0 -1 0.8142696805273545 0.4253807916384656
            triangular:mode=0.2 -1 0.83076542645438142 0.39743209312104794
            triangular:mode=0.2 1.2 0.1451555580955285 0.18403703492039303
            triangular:mode=1 1.2 0.0984319389227303 0.4476030138606878
            """)
    void skewedShapesEqualScipys(String process, double z, double survival, double density) {
        assertThat(shifted(process, 0).survival(z)).isCloseTo(survival, withinPercentage(1e-7));
        assertThat(shifted(process, 0).density(z)).isCloseTo(density, withinPercentage(1e-7));
    }

    @Test
    void aNoncentralityOf0GivesStudentsTFarIntoItsTails() {
        for (double z : new double[] {-1e7, -30, -0.3, 2, 1e4}) {
            assertThat(shifted("noncentral-t:df=3,delta=0", 0).cdf(z))
                    .isCloseTo(shifted("t:df=3", 0).cdf(z), withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            poisson:mean=0 | 0 | mean must be a number above 0
            poisson:mean=4 | -2 | Use a shift above -2.
            poisson:mean=1e9 | 1 | Use a smaller shift.
            t:df=2 | 0 | df must be a number above 2
            gamma | 0 | gamma needs shape
            normal-mixture:weights=0.5/0.5,means=0/1/2 | 0 | weights has 2 and means has 3
            normal-mixture:weights=0.5/0.5,sds=1 | 0 | weights has 2 and sds has 1
            normal-mixture:weights=0.5/0.6 | 0 | add up to 1.1.
            normal-mixture:weights=1.5/-0.5 | 0 | each a number above 0 and at most 1
            """)
    void refusesWhatCannotBe(String process, double shift, String message) {
        assertThatThrownBy(() -> shifted(process, shift))
                .isInstanceOf(ShiftwatchException.class)
                .hasMessageContaining(message);
    }
}
