package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.engines.monitor.Monitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code monitor --variables}, from the command line. */
class VectorMonitorTest {
    private static final Path PUMP = Outcome.EXAMPLES.resolve("pump.csv");
    private static final String ALL = "--variables flow,pressure,temperature ";
    private static final String BURNERS = "--variables t1,t2,t3,t4,t5,t6,t7,t8 --chart t2 ";

    @TempDir
    Path folder;

    private static Path shared(String name) {
        Path file = Path.of(System.getProperty("shiftwatch.root"), "..", "shared", "data", name);
        assumeTrue(Files.exists(file), "The data set is not beside this checkout: " + file);
        return file;
    }

    /** Mason and Young's boiler, with qcc's limits at 0.9973 and at its eighth power. */
    @ParameterizedTest
    @CsvSource({
        "25, 1, 16.5725028, 58.25053262, 9",
        "25, 8, 14.26224991, 37.3578491, 4/9",
        "20, 1, 14.9443805, 82.18084667, ''",
        "20, 8, 13.28711677, 48.81154018, 9"
    })
    void boiler(int length, int power, double ownLimit, double laterLimit, String above) throws IOException {
        double arl0 = 1 / (1 - Math.pow(0.9973, power));
        JsonNode result =
                new Monitored(shared("boiler.csv"), BURNERS + "--baseline " + length + " --arl0 " + arl0).json();
        assertThat(String.join("/", result.at("/baseline/signals").findValuesAsText("index")))
                .isEqualTo(above);
        assertThat(result.get("alarms")).isEmpty();

        Monitor monitor = Outcome.HOST.monitor(Outcome.HOST
                .monitoring("t2")
                .withVariables(List.of("t1", "t2", "t3", "t4", "t5", "t6", "t7", "t8"))
                .withBaseline(length)
                .withArl0(arl0));
        monitor.allowReview();
        List<Double> statistics = new ArrayList<>();
        for (String line : Files.readAllLines(shared("boiler.csv")).subList(1, 26)) {
            monitor.updateVector(
                    null,
                    Stream.of(line.split(","))
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray());
            monitor.reviewBaseline((index, label, value, readings) -> {
                statistics.add(readings.get(0).statistic());
                assertThat(readings.get(0).upperLimit()).isCloseTo(ownLimit, within(1e-7));
            });
            if (monitor.isCharting()) {
                statistics.add(monitor.statistic());
            }
        }
        assertThat(result.get("chart").asText())
                .isEqualTo(monitor.plan().chart().toString());
        assertThat(monitor.plan().design().orElseThrow().limit().value()).isCloseTo(laterLimit, within(1e-7));
        assertThat(statistics)
                .zipSatisfy(
                        Monitored.rows(Files.readString(shared("expected/boiler_t2.csv"))),
                        (found, row) ->
                                assertThat(found).isCloseTo(Monitored.number(row, "baseline" + length), within(1e-7)));
    }

    /** The pressure falls by half of its own sd from hour 161, which only its relation to the flow shows. */
    @Test
    void anAlarmNamesTheVariableThatLeftTheOthers() throws IOException {
        Path page = folder.resolve("pump.html");
        JsonNode result = new Monitored(PUMP, ALL + "--baseline 100 --report " + page).json();
        JsonNode alarm = result.at("/alarms/0");
        assertThat(result.get("chart").asText()).startsWith("mewma");
        assertThat(alarm.get("kind").asText()).isEqualTo("vector");
        assertThat(alarm.get("direction").asText()).isEqualTo("changed");
        assertThat(alarm.get("index").asInt()).isBetween(161, 175);
        assertThat(161)
                .isBetween(
                        alarm.at("/changeRange/0").asInt(),
                        alarm.at("/changeRange/1").asInt());
        assertThat(alarm.at("/variables/0").asText()).isEqualTo("pressure");
        assertThat(Files.readString(page)).contains("<h2>pressure</h2>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --baseline 4                   | at least 5 samples
            --baseline 5 --exclude 2       | after the exclusions
            --column flow                  | --column has no meaning
            --subgroup-size 2              | --subgroup-size has no meaning
            --mean 0 --sd 1                | Leave out the mean and sd
            --sigma sd                     | Leave out sigma
            --guarantee 0.9                | Leave out the guarantee
            --min-shift 1                  | Leave out the least shift
            --process auto                 | jointly normal
            --chart ewma                   | ewma watches one variable
            --chart t2 --chart mewma       | a monitor runs one chart
            """)
    void whatHasNoMeaningIsRefused(String flags, String advice) {
        assertThat(new Monitored(PUMP, ALL + flags).refusal()).contains(advice);
    }

    @Test
    void aChartForVectorsNeedsItsVariables() {
        assertThat(new Monitored(PUMP, "--column flow --chart t2").refusal()).contains("--variables a,b,c");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,b,c,sum | 'sum' follows from 'a' and 'c'
            a,flat    | 'flat' does not vary
            """)
    void aCovarianceWithNoInverseIsRefused(String variables, String cause) throws IOException {
        String rows =
                "a,b,c,sum,flat/1.1,5,2,3.1,7/2.3,3,9,11.3,7/4,8,1.5,5.5,7/3,1,4,7,7/8,2,2,10,7/5,9,7,12,7/1,1,1,2,7";
        assertThat(Monitored.of(folder, rows, "--baseline 7 --variables " + variables)
                        .refusal())
                .contains(cause);
    }

    @Test
    void aRowThatLacksOneVariableIsAGapAndANameMayHoldAComma() throws IOException {
        String rows = "a;b;x,y/1;5;2/2;3;9/4;;1/3;1;4/8;2;2/5;9;7";
        JsonNode two = Monitored.of(folder, rows, "--baseline 4 --chart t2 --variables a,b")
                .json();
        assertThat(two.get("samples").asInt()).isEqualTo(5);
        assertThat(two.at("/baseline/variables/0/mean").asDouble()).isEqualTo(3.5);
        JsonNode one = Monitored.of(folder, rows, "--baseline 4 --chart t2 --variables x,y")
                .json();
        assertThat(one.at("/baseline/variables").findValuesAsText("name")).containsExactly("x,y");
    }

    @Test
    void keysAndStatesChangeNoAlarm() throws IOException {
        String flags = ALL + "--time hour --baseline 40 --chart t2 --arl0 25 --after-alarm rebaseline";
        List<JsonNode> alone = new Monitored(PUMP, flags).json().get("alarms").findValues("reason");
        List<String> lines = Files.readAllLines(PUMP);
        Path file = Files.writeString(folder.resolve("two.csv"), "pump," + lines.get(0) + "\n");
        Monitored grouped = new Monitored(file, flags + " --group-by pump --state " + folder.resolve("state.json"));
        List<JsonNode> resumed = new ArrayList<>();
        for (int from = 1; from < lines.size(); from += 25) {
            for (String line : lines.subList(from, from + 25)) {
                Files.writeString(file, "a," + line + "\nb," + line + "\n", StandardOpenOption.APPEND);
            }
            resumed.addAll(grouped.json().at("/groups/1/alarms").findValues("reason"));
        }
        assertThat(resumed).hasSizeGreaterThan(1).isEqualTo(alone);
    }
}
