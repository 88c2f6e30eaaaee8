package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.host.Catalog;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the papers ask for, from the command line, against values from the papers or from numpy and scipy. */
class PapersTest {
    private static final String KHAMROD = " --process max:theta=0.1/0.2,beta=-1/2/3,x=1/1/1,start-noise=1 --runs 100";
    private static final String MODIFIED = " --chart modified-ewma:lambda=0.05,start=1,previous=1,k=";

    private static JsonNode json(String command) throws IOException {
        return Outcome.of(command + " --format json").json();
    }

    private static double number(String command, String pointer) throws IOException {
        return json(command).at(pointer).doubleValue();
    }

    /** The values are from the density carried forward on 80 Gauss-Legendre nodes, in numpy. */
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            lambda=0.1,limit=2.7,start=0.3 0 357.92797071832183
            lambda=0.1,limit=2.7,start=-0.3 1 12.128432653114618
            lambda=0.2,limit=2.8,start=0.5,limits=exact 0 236.93237894914301
            lambda=0.2,limit=2.8,start=-0.5,limits=exact 1 10.302282610023303
            """)
    void anEwmaStartsAtAnyValue(String chart, double shift, double arl) throws IOException {
        assertThat(number("arl --chart ewma:" + chart + " --shift " + shift, "/results/0/arl"))
                .isCloseTo(arl, withinPercentage(1e-6));
    }

    @Test
    void aStartIsInTheDatasUnitsAndNoFormulaIgnoresIt() throws IOException {
        // The means of 4 have an sd of a half, so this is the first case above.
        assertThat(number("arl --chart ewma:lambda=0.1,limit=2.7,start=0.15 --subgroup-size 4", "/results/0/arl"))
                .isCloseTo(357.92797071832183, withinPercentage(1e-6));
        for (String engine : List.of("srivastava-wu", "han-tsung")) {
            assertThat(Outcome.of("arl --chart ewma:limit=2.7,start=-0.3 --shift 1 --engine " + engine)
                            .code())
                    .isEqualTo(2);
        }
    }

    /** The gamma's and Poisson's tails are scipy's, and the uniform's is from the Irwin-Hall formula. */
    @ParameterizedTest
    @CsvSource({
        "exponential,5,3,0,107.41560407772612",
        "gamma:shape=2.5,2,3,1,24.40438079229588",
        "uniform,4,2,0,23.503842951089915",
        "poisson:mean=1,4,3.1,0,352.14167558"
    })
    void subgroupsNeedNoBaseline(String process, int size, double limit, double shift, double arl) throws IOException {
        JsonNode json = json("arl --runs 20000 --chart shewhart:limit=" + limit + " --process " + process
                + " --subgroup-size " + size + " --shift " + shift);
        assertThat(json.at("/results/0/arl").doubleValue())
                .isCloseTo(arl, within(1e-7 + 4 * json.at("/results/0/error").doubleValue()));
        assertThat(json.get("process").asText()).isEqualTo(process);
        assertThat(json.get("subgroupSize").intValue()).isEqualTo(size);
    }

    @Test
    void subgroupsAreDesignedForAndHaveAnIdOfTheirOwn() throws IOException {
        assertThat(number(
                        "design --chart shewhart --process exponential --subgroup-size 5 --arl0 107.41560407772612",
                        "/parameters/limit"))
                .isCloseTo(3, within(1e-6));
        assertThat(Outcome.of("arl --chart ewma:limit=3 --process uniform --subgroup-size 3 --engine integral")
                        .err())
                .contains("on uniform-means");
        assertThat(Outcome.of("arl --chart ewma:limit=3 --subgroup-size 0").err())
                .contains("The subgroup size must be");
    }

    /** Only the data may need describing: as counts, as several variables or as subgroups. */
    @Test
    void everyChartRunsFromItsIdAlone() {
        for (Catalog.Entry<ChartType> entry : Outcome.HOST.catalog().charts()) {
            String data = entry.item().isForCounts()
                    ? " --process poisson:mean=50"
                    : entry.item().isForVectors() ? " --variables 2" : "";
            String command = "design --arl0 20 --runs 200 --tolerance 0.01 --chart " + entry.id() + data;
            Outcome single = Outcome.of(command);
            Outcome design =
                    single.err().contains("needs subgroups") ? Outcome.of(command + " --subgroup-size 5") : single;
            assertThat(design.code()).as(design.err()).isZero();
        }
    }

    /** The least ARL is from scipy's Nelder-Mead on a dense solve in numpy. The best single EWMA has 3.346907. */
    @Test
    void theBestDoubleEwmaIsFound() throws IOException {
        JsonNode design = json("design --chart multi-ewma --arl0 370 --optimize-for 2");
        assertThat(design.at("/atShift/arl").doubleValue()).isCloseTo(3.311195, within(1e-5));
        assertThat(design.at("/parameters/lambdas")).hasSize(2);
    }

    @Test
    @Tag("slow")
    void theWeightsOfThreeStagesAreChosen() throws IOException {
        JsonNode design = json("design --chart multi-ewma:stages=3 --arl0 50 --optimize-for 2 --runs 1000");
        double unchosen = number(
                "compare --chart multi-ewma:stages=3 --chart ewma --arl0 50 --shift 2 --runs 1000",
                "/charts/0/results/0/arl");
        double single = number("design --chart ewma --arl0 50 --optimize-for 2", "/atShift/arl");
        assertThat(design.at("/parameters/lambdas")).hasSize(3);
        assertThat(design.at("/atShift/arl").doubleValue())
                .isLessThan(0.6 * unchosen)
                .isCloseTo(single, withinPercentage(8));
        assertThat(Outcome.of("arl --chart multi-ewma:stages=3,lambdas=0.2/0.2,limit=3")
                        .err())
                .contains("has 2 lambdas");
    }

    /** Table 5 of Khamrod and others prints these ARLs, and this limit, which like all of theirs is a few last digits high. */
    @ParameterizedTest
    @CsvSource({"khamrod-explicit", "khamrod-nie"})
    void khamrodsFormulaDesignsAndComparesWithTheTruthBeside(String engine) throws IOException {
        JsonNode design = json("design --arl0 370 --engine " + engine + MODIFIED + 5 + KHAMROD);
        assertThat(design.at("/parameters/upper").doubleValue()).isBetween(0.335539028 - 1e-8, 0.335539028);
        assertThat(design.at("/trueArl0/arl").doubleValue()).isEqualTo(1);

        String compare = "compare --arl0 370 --shift 0.01 --engine " + engine + MODIFIED + 0 + MODIFIED + 5 + KHAMROD;
        JsonNode charts = json(compare).get("charts");
        assertThat(charts.at("/0/results/0/arl").doubleValue()).isCloseTo(292.80788, within(1e-3));
        assertThat(charts.at("/1/results/0/arl").doubleValue()).isCloseTo(29.66845, within(1e-3));
        assertThat(charts.at("/1/results/0/errorKind").asText()).isEqualTo("approximation");
        assertThat(charts.at("/0/rmiErrorKind").asText()).isEqualTo("approximation");
        assertThat(charts.at("/1/results/0/trueArl/arl").doubleValue()).isEqualTo(1);
        assertThat(Outcome.of(compare).out())
                .contains("by the published formula " + engine, "True in-control ARL", "True #2");
    }

    /** Table 3 of Phengsalae and others prints this bound, and its ARL by their chain. */
    @Test
    void phengsalaesChainDesigns() throws IOException {
        String command =
                "design --engine phengsalae --process poisson:mean=1 --arl0 500 --chart poisson-gwma-recursive:q=0.9,w=0.5";
        JsonNode design = json(command);
        assertThat(design.at("/parameters/upper").doubleValue()).isCloseTo(2.717, within(5e-4));
        assertThat(design.get("arl0").doubleValue()).isCloseTo(501.973, within(5e-4));
        assertThat(design.at("/trueArl0/engine").asText()).isEqualTo("markov");
        assertThat(Outcome.of(command + ",sided=lower").err()).contains("upper bound alone");
    }

    /** The values are the paper's two formulas, worked out in Python. */
    @ParameterizedTest
    @CsvSource({"0.1,2.8,2.4a,10.169016878804488", "0.5,3.07,2.4b,15.458608069040288"})
    void srivastavaAndWusShortFormulasTakeAnySetting(double lambda, double limit, String equation, double arl)
            throws IOException {
        JsonNode json =
                json("arl --engine srivastava-wu-short --shift 1 --chart ewma:lambda=" + lambda + ",limit=" + limit);
        assertThat(json.at("/results/0/arl").doubleValue()).isCloseTo(arl, withinPercentage(1e-9));
        assertThat(json.get("warnings").toString()).contains("equation " + equation);
        assertThat(json.at("/results/0/trueArl/engine").asText()).isEqualTo("integral");
    }

    @Test
    void khamrodsExamplesAgreeOnlyWhereNothingWasFittedToThem() throws IOException {
        JsonNode six = json("reproduce khamrod-6").at("/tables/0");
        for (JsonNode cell : six.get("cells")) {
            String place = cell.get("row").asText() + ", " + cell.get("column").asText();
            assertThat(cell.get("verdict").asText().equals("agrees"))
                    .as(place)
                    .isEqualTo(place.matches("lambda 0.10, shift 0.0[1-5], k (5|10)"));
        }
        assertThat(six.at("/counts/unexplained")).isEqualTo(six.at("/counts/differs"));
        JsonNode seven = json("reproduce khamrod-7").at("/tables/0");
        assertThat(seven.at("/counts/agrees").intValue()).isZero();
        for (JsonNode cell : seven.get("cells")) {
            if (!cell.get("row").asText().endsWith("RMI")) {
                assertThat(cell.get("verdict").asText()).isEqualTo("fitted");
                assertThat(cell.get("relativeDifference").doubleValue()).isCloseTo(0, within(2e-3));
            }
        }
    }

    @Test
    @Tag("slow")
    void jonessDoubleEwmaIsFittedInControlAndUnexplainedAfter() throws IOException {
        JsonNode cells = json("reproduce jones-5.3 --tolerance 1e-4").at("/tables/0/cells");
        assertThat(cells.at("/1/verdict").asText()).isEqualTo("fitted");
        for (int i = 3; i < cells.size(); i += 2) {
            assertThat(cells.get(i).get("unexplained").booleanValue())
                    .isEqualTo(cells.get(i).get("verdict").asText().equals("differs"));
        }
        assertThat(cells.at("/11/explanation").asText()).endsWith("The cause is not known.");
        assertThat(cells.at("/11/unexplained").booleanValue()).isTrue();
    }

    @Test
    @Tag("slow")
    void everyTableFollowsTheSeedAndTheRuns() throws IOException {
        List<JsonNode> cells = json("reproduce all --seed 1 --runs 200").findParents("verdict");
        for (String other : List.of("--seed 2 --runs 200", "--seed 1 --runs 300")) {
            List<JsonNode> varied = json("reproduce all " + other).findParents("verdict");
            List<Integer> simulated = IntStream.range(0, cells.size())
                    .filter(i -> cells.get(i).get("errorKind").asText().equals("standard-error")
                            && cells.get(i).hasNonNull("computed"))
                    .boxed()
                    .toList();
            assertThat(simulated)
                    .hasSizeGreaterThan(300)
                    .noneMatch(i -> cells.get(i).equals(varied.get(i)));
        }
    }

    @Test
    @Tag("slow")
    void aTrueArlThatItsErrorWouldDwarfIsABound() throws IOException {
        JsonNode range = Outcome.of(
                        "monitor % --chart gewma --guarantee 0.9 --format json", Outcome.EXAMPLES.resolve("nile.csv"))
                .json()
                .get("trueArl");
        assertThat(range.get("high").isNull()).isTrue();
        assertThat(range.get("highAtLeast").doubleValue()).isBetween(370.0, 1e4);
    }
}
