package io.shiftwatch.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drops the example plugins into a folder, and uses them through the unpacked archive. */
class OutsidePluginsIT {
    private static final String CHART = "shiryaev-roberts:k=0.5,limit=5.5";
    private static Product product;

    /** The columns of the reference file, whose figures are from the R package spc 0.6.7. */
    private record Reference(String shift, double arl, double tolerance) {}

    private static List<Reference> references;

    @BeforeAll
    static void install(@TempDir Path folder) throws IOException {
        product = new Product(folder);
        Path plugins = Files.createDirectory(product.file("plugins"));
        for (String name : List.of("shiryaev-roberts", "mean-deviation", "process-and-engine")) {
            Files.copy(Product.example(name), plugins.resolve(name + ".jar"));
        }
        references =
                Files.readAllLines(Product.ROOT.resolve("distribution/src/test/resources/shiryaev-roberts.csv"))
                        .stream()
                        .skip(1)
                        .map(row -> row.replace('"' + CHART + '"', "").split(","))
                        .map(cells ->
                                new Reference(cells[3], Double.parseDouble(cells[6]), Double.parseDouble(cells[7])))
                        .toList();
    }

    @Test
    void listNamesTheJarOfEach() throws Exception {
        JsonNode list = json("list");
        assertThat(source(list.get("charts"), "shiryaev-roberts")).contains("shiryaev-roberts.jar");
        assertThat(source(list.get("processes"), "laplace")).contains("process-and-engine.jar");
        assertThat(source(list.get("engines"), "geometric")).contains("process-and-engine.jar");
    }

    @Test
    void pluginsCompiledAgainstTheFirstReleaseLoadAndRun() throws Exception {
        Path old = Files.createDirectory(product.file("old"));
        for (Path jar : Product.list(Product.ROOT.resolve("compatibility/plugins-1.0"))) {
            Files.copy(jar, old.resolve(jar.getFileName()));
        }
        assertThat(product.json("arl --plugins old --chart " + CHART)
                        .at("/results/0/arl")
                        .asDouble())
                .isCloseTo(
                        references.get(0).arl(),
                        withinPercentage(100 * references.get(0).tolerance()));
        // Beyond 3 sds, the Laplace distribution has exp(-3 sqrt 2) of its weight.
        assertThat(product.json("arl --plugins old --chart shewhart:limit=3 --process laplace --engine geometric")
                        .at("/results/0/arl")
                        .asDouble())
                .isCloseTo(Math.exp(3 * Math.sqrt(2)), within(1e-6));
        Files.writeString(product.file("rise.csv"), "x\n" + "12\n".repeat(9));
        assertThat(product.json("monitor rise.csv --plugins old --mean 10 --sd 1 --chart " + CHART)
                        .get("alarms"))
                .hasSize(1);
    }

    @Test
    void anExactEngineMatchesTheReference() throws Exception {
        JsonNode results = atReferenceShifts("");
        for (int i = 0; i < references.size(); i++) {
            Reference expected = references.get(i);
            assertThat(results.get(i).get("errorKind").asText()).isEqualTo("numerical");
            assertThat(results.get(i).get("arl").asDouble())
                    .isCloseTo(expected.arl(), withinPercentage(100 * expected.tolerance()));
        }
    }

    @Tag("slow")
    @Test
    void simulationMatchesTheReference() throws Exception {
        JsonNode results = atReferenceShifts(" --engine simulation --runs 4000");
        for (int i = 0; i < references.size(); i++) {
            assertSimulated(results.get(i), references.get(i).arl());
        }
    }

    @Tag("slow")
    @Test
    void designFindsTheReferencesLimit() throws Exception {
        JsonNode design = json(
                "design --chart shiryaev-roberts --arl0 " + references.get(0).arl());
        assertThat(design.at("/parameters/limit").asDouble()).isCloseTo(5.5, within(1e-4));
    }

    @Tag("slow")
    @Test
    void compareRanksItBesideOurs() throws Exception {
        JsonNode comparison = json("compare --chart shiryaev-roberts --chart cusum:sided=upper --shift 1 --arl0 "
                + references.get(0).arl());
        assertThat(comparison.toString()).contains("shiryaev-roberts", "cusum");
        assertThat(comparison.findValues("arl"))
                .anySatisfy(arl ->
                        assertThat(arl.asDouble()).isCloseTo(references.get(2).arl(), within(1e-3)));
    }

    @Tag("slow")
    @Test
    void monitorsReportsAndResumes() throws Exception {
        // Two values of 12 cannot take log R to the limit, but four can: the alarm needs the saved state.
        String before = "x\n" + "10.5\n9.5\n".repeat(10) + "12\n12\n";
        String after = "12\n12\n";
        Files.writeString(product.file("whole.csv"), before + after);
        Files.writeString(product.file("first.csv"), before);
        Files.writeString(product.file("second.csv"), "x\n" + after);
        String flags = " --mean 10 --sd 1 --chart " + CHART;

        JsonNode alarms = json("monitor whole.csv --report report.html" + flags).get("alarms");
        assertThat(alarms).hasSize(1);
        assertThat(alarms.at("/0/index").asInt()).isEqualTo(24);
        assertThat(alarms.at("/0/changeIndex").asInt()).isEqualTo(21);
        assertThat(product.file("report.html")).content().contains("shiryaev-roberts");

        assertThat(json("monitor first.csv --state state.json" + flags).get("alarms"))
                .isEmpty();
        // The alarm is the same, but for its row in the file that it came from.
        ((ObjectNode) alarms.get(0)).put("row", 3);
        assertThat(json("monitor second.csv --state state.json" + flags).get("alarms"))
                .isEqualTo(alarms);
    }

    /** The mean deviation of a pair is half its range, so the reference is NumPy's simulation of that, in 2,000,000 runs. */
    @Tag("slow")
    @Test
    void aChartForTheSpreadGetsRunLengthsAndDesign() throws Exception {
        String pairs = " --subgroup-size 2 --runs 4000";
        assertSimulated(
                json("arl --chart mean-deviation:limit=3 --scale 1.5" + pairs).at("/results/0"), 8.655);
        assertThat(json("design --chart mean-deviation --arl0 63.8" + pairs)
                        .at("/parameters/limit")
                        .asDouble())
                .isCloseTo(3, within(0.1));
        assertThat(json("compare --chart mean-deviation --chart r --arl0 50 --scale 1.5" + pairs)
                        .get("charts"))
                .hasSize(2);
    }

    @Tag("slow")
    @Test
    void aChartForTheSpreadIsMonitoredBesideOursAndResumed() throws Exception {
        // The sum gains about 2.1 on each wide pair, so the alarm at the second needs the saved state.
        Files.writeString(product.file("narrow.csv"), "a,b\n" + "9.5,10.5\n".repeat(9) + "8.3,11.7\n");
        Files.writeString(product.file("wide.csv"), "a,b\n11.7,8.3\n");
        String flags =
                " --column a,b --mean 10 --sd 1 --runs 200 --state spread.json --chart ewma:limit=3 --chart mean-deviation:limit=4";
        assertThat(json("monitor narrow.csv" + flags).get("alarms")).isEmpty();
        JsonNode alarm = json("monitor wide.csv --report spread.html" + flags).at("/alarms/0");
        assertThat(alarm.get("chart").asText() + " " + alarm.get("kind").asText())
                .isEqualTo("mean-deviation spread");
        assertThat(alarm.get("changeIndex").asInt()).isEqualTo(10);
        assertThat(alarm.get("ratio").asDouble()).isCloseTo(3.4 / Math.sqrt(2), within(1e-9));
        assertThat(product.file("spread.html")).content().contains("The statistic of mean-deviation");
    }

    @Tag("slow")
    @Test
    void theOutsideEngineAndOurSimulationAgreeWithTheFormulaOnTheOutsideProcess() throws Exception {
        // The two tails of a unit Laplace distribution beyond 3 hold exp(-3 sqrt(2)).
        double truth = Math.exp(3 * Math.sqrt(2));
        String command = "arl --chart shewhart:limit=3 --process laplace --shift 0 --engine ";
        JsonNode exact = json(command + "geometric").at("/results/0");
        assertThat(exact.get("engine").asText()).isEqualTo("geometric");
        assertThat(exact.get("arl").asDouble()).isCloseTo(truth, within(1e-9));
        assertSimulated(json(command + "simulation --runs 10000").at("/results/0"), truth);
    }

    private static void assertSimulated(JsonNode result, double truth) {
        double error = result.get("error").asDouble();
        assertThat(result.get("errorKind").asText()).isEqualTo("standard-error");
        assertThat(error).isLessThan(0.02 * truth);
        assertThat(result.get("arl").asDouble()).isCloseTo(truth, within(4 * error));
    }

    private static JsonNode atReferenceShifts(String flags) throws Exception {
        String shifts =
                String.join(",", references.stream().map(Reference::shift).toList());
        JsonNode results =
                json("arl --chart " + CHART + " --shift " + shifts + flags).get("results");
        assertThat(results).hasSize(4);
        return results;
    }

    private static String source(JsonNode entries, String id) {
        for (JsonNode entry : entries) {
            if (entry.get("id").asText().equals(id)) {
                return entry.get("source").asText();
            }
        }
        throw new AssertionError(id + " is not in " + entries);
    }

    private static JsonNode json(String arguments) throws Exception {
        return product.json(arguments + " --plugins plugins");
    }
}
