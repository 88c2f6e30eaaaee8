package io.shiftwatch.flink.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.fixture.outside.TallyPlugin;
import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.apache.flink.util.function.RunnableWithException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The job's options give the command line's alarms, though the task restarts inside the baselines and past them. */
class SameAlarmsTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void writeData() throws IOException {
        Random random = new Random(3);
        StringBuilder rows = new StringBuilder("machine,t,x,y,z,count,area\n");
        for (int t = 0; t < 90; t++) {
            for (int key = 0; key < 3; key++) {
                int shift = t < 60 ? 0 : 3;
                rows.append("m" + key + "," + t + "," + (random.nextGaussian() + shift) + ","
                        + (random.nextInt(6) == 0 ? "NA" : random.nextGaussian() + shift) + "," + random.nextGaussian()
                        + "," + (random.nextInt(7) + 3 * shift) + "," + (1 + random.nextInt(2)) + "\n");
            }
        }
        Files.writeString(folder.resolve("rows.csv"), rows);
        writeLots();
    }

    /** A German export of lots of three rows. Some values are missing, and so are all of every tenth lot. */
    private static void writeLots() throws IOException {
        Random random = new Random(5);
        StringBuilder rows = new StringBuilder("Werk Süd\n\nMaschine;Zeit;Los;Maß;Höhe\n");
        for (int t = 0; t < 179; t++) {
            String time = LocalDateTime.of(2026, 3, 1, 0, 0)
                    .plusHours(t)
                    .format(DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm"));
            for (String key : List.of("Öl", "Gas", "Luft")) {
                double value = random.nextGaussian() + (t < 130 ? 0 : 2);
                boolean missing = random.nextInt(12) == 0 || t / 3 % 10 == 7;
                rows.append(String.format(
                        Locale.GERMANY,
                        "%s;%s;L%d;%s;%.2f\n",
                        key,
                        time,
                        t / 3,
                        missing ? "" : String.format(Locale.GERMANY, "%.2f", value),
                        value + random.nextGaussian()));
            }
        }
        Files.writeString(folder.resolve("lots.csv"), rows, Charset.forName("windows-1252"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--column Maß --subgroup Los",
                "--column Maß --time Zeit --subgroup-size 4",
                "--column Maß,Höhe --time Zeit --subgroup Los",
                "--column Maß"
            })
    void withSubgroupsAndDecimalCommas(String options) throws Exception {
        compareFile("lots.csv", List.of((options + " --group-by Maschine --baseline 25").split(" ")), () -> {});
    }

    @Test
    void withAbsentDaysCountedAsZero() throws Exception {
        Random random = new Random(9);
        StringBuilder rows = new StringBuilder("ward,day,falls\n");
        for (int t = 0; t < 120; t++) {
            for (String key : List.of("a", "b", "c")) {
                int falls = t < 80 ? random.nextInt(7) : t < 105 ? 0 : 5 + random.nextInt(7);
                if (falls > 0) {
                    rows.append(
                            key + "," + LocalDate.of(2026, 1, 1).plusDays(t) + "," + (t == 50 ? "NA" : falls) + "\n");
                }
            }
        }
        Files.writeString(folder.resolve("falls.csv"), rows);
        compareFile(
                "falls.csv",
                List.of("--group-by ward --fill zero --process poisson --mean 3 --chart poisson-ewma:limit=3"
                        .split(" ")),
                () -> {});
    }

    @Test
    void withAConfigThatOnlyTheClientHas() throws Exception {
        Path config = Files.writeString(folder.resolve("job.yaml"), """
                chart: quick
                charts: {quick: "cusum:k=1"}
                monitor: {group-by: Maschine, column: Maß, subgroup: Los, baseline: 40, arl0: 200, exclude: [L2], after-alarm: restart}
                """);
        compareFile("lots.csv", List.of("--config=" + config, "--baseline=25"), () -> Files.delete(config));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--column x --baseline 40 --chart run-rules:rules=2/8",
                "--column count --process binomial:n=20 --baseline 40 --chart shewhart:limit=3",
                "--column count --exposure area --process negative-binomial --sigma laney --baseline 40"
            })
    void withRulesAndAttributes(String options) throws Exception {
        compare(options.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--column x --baseline 40 --chart cusum --fleet-arl0 200 --streams 3",
                "--column x,Y,z --baseline 40",
                "--column x,Y,z --baseline 40 --chart shewhart --chart s --arl0 30",
                "--variables x,y,z --baseline 30 --chart t2 --arl0 50",
                "--column count --exposure area --process poisson --mean 2 --chart poisson-ewma:limit=3",
                "--column x --mean 0 --sd 1 --baseline 20 --after-alarm rebaseline"
            })
    void withTheseOptions(String options) throws Exception {
        compare(options.split(" "));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--column count --process poisson --baseline 40",
                "--column count --process poisson --baseline 40 --chart poisson-gwma:q=0.8,w=0.9",
                "--column count --exposure area --process poisson --baseline 40",
                "--column x --exogenous z --process max:ma-order=1 --baseline 40",
                "--column x --baseline 40 --guarantee 0.9",
                "--column y --baseline 40 --sigma sd --after-alarm restart --confidence 0.8",
                "--column x --baseline 40 --chart glr",
                "--column x --baseline 40 --chart gewma",
                "--column x --baseline 40 --chart shewhart"
            })
    void withTheseCostlyOptions(String options) throws Exception {
        compare(options.split(" "));
    }

    @Test
    void withAPluginFromAFolder(@TempDir Path plugins) throws Exception {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(plugins.resolve("tally.jar")))) {
            for (Class<?> type : TallyPlugin.class.getNestMembers()) {
                String name = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(name));
                try (InputStream bytes = type.getResourceAsStream("/" + name)) {
                    bytes.transferTo(jar);
                }
            }
            jar.putNextEntry(new JarEntry("META-INF/services/" + Plugin.class.getName()));
            jar.write(TallyPlugin.class.getName().getBytes());
        }
        compare("--column=x", "--baseline=40", "--chart=tally:limit=1", "--plugins=" + plugins);
    }

    private static void compare(String... options) throws Exception {
        compareFile(
                "rows.csv",
                Stream.concat(Stream.of("--group-by=machine", "--time=t"), Stream.of(options))
                        .toList(),
                () -> {});
    }

    private static void compareFile(String name, List<String> options, RunnableWithException onceSubmitted)
            throws Exception {
        List<String> args = new ArrayList<>(List.of(folder.resolve(name).toString()));
        args.addAll(options);
        List<JsonNode> expected = Reference.alarms(args.toArray(String[]::new));
        assertThat(expected).hasSizeGreaterThanOrEqualTo(3).allMatch(line -> line.has("changeIndex"));
        args.add("--output=unused");
        CsvJob job = CsvJob.parse(args.toArray(String[]::new));
        MonitorOperator operator = job.operator();
        onceSubmitted.run();
        SingleTask task = new SingleTask(operator);
        int read = 0;
        for (Sample sample : Records.of(job).samplesAndGaps()) {
            task.take(sample);
            task.reach(sample.time() - 2);
            if (++read == 50 || read == 188 || read == 410) {
                task.restartAs(operator);
            }
        }
        task.end();
        assertThat(Reference.written(task.alarms)).containsExactlyInAnyOrderElementsOf(expected);
    }
}
