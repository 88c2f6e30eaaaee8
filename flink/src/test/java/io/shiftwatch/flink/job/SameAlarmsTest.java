package io.shiftwatch.flink.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.fixture.outside.TallyPlugin;
import io.shiftwatch.flink.KeyedAlarm;
import io.shiftwatch.flink.MonitorOperator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.fs.local.LocalDataInputStream;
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
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--column x --baseline 40 --chart cusum --fleet-arl0 200 --streams 3",
                "--column x,Y,z --baseline 40",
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
        Path file = folder.resolve("rows.csv");
        List<String> args = new ArrayList<>(List.of(file.toString(), "--group-by=machine", "--time=t"));
        args.addAll(List.of(options));
        List<JsonNode> expected = Reference.alarms(args.toArray(String[]::new));
        assertThat(expected).hasSizeGreaterThanOrEqualTo(3).allMatch(line -> line.has("changeIndex"));

        args.add("--output=unused");
        CsvJob job = CsvJob.parse(args.toArray(String[]::new));
        MonitorOperator operator = job.operator();
        SingleTask task = new SingleTask(operator);
        try (var rows = job.format().createReader(new Configuration(), new LocalDataInputStream(file.toFile()))) {
            int read = 0;
            for (var row = rows.read(); row != null; row = rows.read()) {
                if (row.isLeft()) {
                    task.take(row.left());
                    task.reach(row.left().time() - 2);
                }
                if (++read == 50 || read == 188) {
                    task.restartAs(operator);
                }
            }
        }
        task.end();
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        for (KeyedAlarm alarm : task.alarms) {
            JsonLines.alarm(alarm, written);
        }
        assertThat(Reference.lines(written)).containsExactlyInAnyOrderElementsOf(expected);
    }
}
