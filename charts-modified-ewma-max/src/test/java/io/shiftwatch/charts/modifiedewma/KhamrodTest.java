package io.shiftwatch.charts.modifiedewma;

import static io.shiftwatch.charts.modifiedewma.Bench.BENCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.PublishedCell;
import io.shiftwatch.api.PublishedTable;
import io.shiftwatch.api.RunLength;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KhamrodTest {
    private static final String CHART = "lambda=0.05,k=1,start=1,previous=1,";
    private static final String PROCESS = "theta=0.3/0.5,beta=2.5,x=1,start-noise=1";

    @Test
    void everyEngineGivesThePrintedFigureAndDisownsIt() {
        for (ArlEngine engine : KhamrodEngine.all()) {
            RunLength result = BENCH.arl(CHART + "upper=0.500416482", PROCESS, 0.001, engine.id());
            assertThat(result.arl().value()).isCloseTo(279.55999, within(2e-5));
            assertThat(result.toString()).contains("not the chart's true ARL", "at least 1.735");
            assertThat(result.toString().contains("APRE")).isEqualTo(engine.id().contains("nie"));
        }
        assertThat(BENCH.arl(CHART + "upper=0.500416482", PROCESS, 0, "auto")
                        .arl()
                        .value())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "MIDPOINT, 2, -8.3333333e-8",
        "TRAPEZOID, 2, 1.6666667e-7",
        "SIMPSON, 3, 0",
        "SIMPSON, 4, 1.33e-13",
        "GAUSS_LEGENDRE, 30, 0"
    })
    void eachRuleHasItsTextbookError(KhamrodQuadrature rule, int power, double error) {
        assertThat(rule.integrate(x -> Math.pow(x, power), 1) - 1.0 / (power + 1))
                .isCloseTo(error, within(1e-14));
    }

    @Tag("slow")
    @Test
    void theNieSolvesThePapersLinearSystem() {
        int m = KhamrodQuadrature.DIVISIONS;
        double step = 0.5 / m;
        DoubleBinaryOperator kernel = (u, w) -> step / 1.05 * Math.exp(-((w - 0.95 * u + 1) / 1.05 - 1.7));
        RealMatrix system = MatrixUtils.createRealIdentityMatrix(m);
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < m; j++) {
                system.addToEntry(i, j, -kernel.applyAsDouble((i + 0.5) * step, (j + 0.5) * step));
            }
        }
        RealVector atNodes = new LUDecomposition(system).getSolver().solve(new ArrayRealVector(m, 1));
        double arl = 1
                + IntStream.range(0, m)
                        .mapToDouble(j -> atNodes.getEntry(j) * kernel.applyAsDouble(1, (j + 0.5) * step))
                        .sum();
        assertThat(BENCH.arl(CHART + "upper=0.5", PROCESS, 0, "khamrod-nie")
                        .arl()
                        .value())
                .isCloseTo(arl, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "k=1,start=1,previous=1,upper=0.6",
                "k=1,start=1e6,previous=1,upper=0.1",
                "k=1,start=-100,previous=1,upper=5"
            })
    void aValueThatIsNoRunLengthIsWithheld(String chart) {
        for (ArlEngine engine : KhamrodEngine.all()) {
            RunLength result = BENCH.arl(chart, PROCESS, 0, engine.id());
            assertThat(result.arl().isKnown()).isFalse();
            assertThat(result.toString()).contains("no run length");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            upper=1          | noise=normal | exponential noise
            upper=1,lower=-1 | mu=0         | lower at 0
            upper=1,k=-0.1   | mu=0         | k above -lambda
            """)
    void refusalsSayWhatWouldWork(String chart, String process, String message) {
        assertThatThrownBy(() -> BENCH.arl(chart, process, 0, "khamrod-nie"))
                .hasMessageContaining(message)
                .hasMessageContaining("auto");
    }

    @Test
    void aDesignFindsTheUpperLimitAndNoOther() {
        DesignRequest request =
                DesignRequest.of(BENCH.chart("lambda=0.05,k=1,start=1,previous=1"), BENCH.process(PROCESS), 370);
        assertThat(BENCH.design(request, "khamrod-explicit").limit().value())
                .isBetween(0.500416482 - 1e-8, 0.500416482);
        DesignRequest falls = DesignRequest.of(BENCH.chart("k=1,sided=lower"), BENCH.process(PROCESS), 370);
        assertThatThrownBy(() -> BENCH.design(falls, "khamrod-explicit"))
                .hasMessageContaining("it designs an upper limit");
    }

    @Test
    void everyCellMatchesToItsRoundingOrIsExplained() {
        List<PublishedCell> cells = KhamrodTables.all().stream()
                .flatMap(table -> table.cells().stream())
                .toList();
        List<String> unexplained = new ArrayList<>();
        for (PublishedCell cell : cells) {
            BigDecimal printed = new BigDecimal(cell.printed());
            double computed = cell.compute(BENCH).value();
            double miss = Math.abs(computed - printed.doubleValue());
            double allowed = 0.5 * printed.ulp().doubleValue();
            if (cell.erratum().isPresent()) {
                allowed += cell.column().equals("APRE") ? 5e-4 : 1e-3 * computed;
            }
            if (miss > allowed) {
                unexplained.add(cell.row() + ", " + cell.column() + ": " + printed + " against " + computed);
            }
        }
        assertThat(unexplained).isEmpty();
        assertThat(cells).hasSize(64 + 64 + 168 + 168 + 130);
    }

    @Test
    void theFirstSampleSignalsAtEverySettingOfTheTables() {
        List<String> checked = new ArrayList<>();
        Map<Integer, String> exogenous = Map.of(1, "beta=2.5,x=1", 2, "beta=4,x=1", 5, "beta=4,x=1");
        // Tables 3 and 4 take their settings from tables 1 and 2.
        exogenous.forEach((table, variables) -> {
            for (Map<String, String> row : PublishedTable.readRows(KhamrodMeasure.class, "khamrod-" + table + ".txt")) {
                for (String k : List.of("0", "0.5", "1", "5", "10")) {
                    if (row.containsKey(k) && row.getOrDefault("shift", "upper").equals("upper")) {
                        KhamrodSetting setting = new KhamrodSetting(
                                row.getOrDefault("lambda", ""),
                                k,
                                row.get(k),
                                row.getOrDefault("theta", "0.1/0.2"),
                                variables);
                        assertThat(setting.equation().leastFirstStatistic())
                                .isGreaterThan(Double.parseDouble(setting.upper()));
                        checked.add(setting.upper());
                    }
                }
            }
        });
        assertThat(checked).hasSize(138);
    }
}
