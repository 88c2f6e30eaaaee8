package io.shiftwatch.app;

import static io.shiftwatch.testkit.Trials.pick;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.testkit.Trials;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a user gives the command line, it answers with a result or with a refusal in words. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AnyInputTest {
    private static final String CHART = "--chart shewhart:limit=3 ";
    private static final String KNOWN = CHART + "--mean 0 --sd 1 ";
    private static final String[] IN_FILES =
            ",|;|\t|\n|\n|\r|\"|.|-| |0|7|1,234|1e308|NA|x|é|\ufeff|\0|sep=;\n|Total|(kg)|2024-01-05|1/2/03|12:30"
                    .split("\\|");
    private static final String[] NUMBERS = "0|1|2|-1|0.5|.|-|e|e9|e-320|1e308|99999999999|NaN| |٣".split("\\|");

    @TempDir
    Path folder;

    private static String fileFlags(Random random) {
        return pick(random, KNOWN, KNOWN, KNOWN, CHART + "--baseline 3 ")
                + pick(
                        random,
                        "",
                        "",
                        "",
                        "--column 2",
                        "--column x,y",
                        "--time 1",
                        "--subgroup 1",
                        "--subgroup-size 2",
                        "--group-by k --column x",
                        "--group-by 1")
                + " "
                + pick(
                        random,
                        "",
                        "",
                        "",
                        "--header none",
                        "--header 2",
                        "--decimal comma",
                        "--delimiter comma",
                        "--delimiter tab",
                        "--encoding utf-16",
                        "--order newest-first",
                        "--date-order mdy")
                + " --format " + pick(random, "csv", "jsonl");
    }

    /** A file is read ahead and perhaps twice, and a pipe is not, so both are tried. */
    private boolean monitor(Random random, byte[] bytes) throws IOException {
        String flags = fileFlags(random);
        Outcome outcome = random.nextBoolean()
                ? Outcome.piped(bytes, flags)
                : Outcome.of("monitor % " + flags, Files.write(folder.resolve("data.csv"), bytes));
        return outcome.isResultOrRefusal();
    }

    @Test
    void randomBytes() {
        double read = Trials.run(50, random -> {
            byte[] bytes = new byte[random.nextInt(40)];
            random.nextBytes(bytes);
            return monitor(
                    random,
                    random.nextInt(4) == 0
                            ? bytes
                            : Trials.noise(random, 12, IN_FILES).getBytes(UTF_8));
        });

        assertThat(read).isBetween(0.005, 0.9);
    }

    @Test
    void damagedFiles() throws IOException {
        String[] sound = {
            Files.readString(Outcome.EXAMPLES.resolve("nile.csv")),
            "Prüfung;\r\n\r\nDatum;Maß\r\n;(mm)\r\n03.01.2024;1.234,5\r\n02.01.2024;998,25\r\n01.01.2024;1.001\r\n31.12.2023;7\r\n",
            "k,date,x,y\na,2024-01-01,1,2\nb,2024-01-01,\"3\",4\na,2024-01-02,NA,6\nb,2024-01-02,7.5,8\na,2024-01-03,2,1\n",
            "1,5\n2,25\n\n0,75\n3\n",
            "Line\t3\nlot\t1\t2\nA\t5\t6\nB\t7\t8\nC\t4\t9\nTotal\t16\t23\n"
        };
        double read = Trials.run(80, random -> {
            Charset charset = Charset.forName(pick(random, "UTF-8", "UTF-8", "windows-1252", "UTF-16", "UTF-16LE"));
            byte[] text = Trials.mutate(random, pick(random, sound).getBytes(UTF_8), IN_FILES);
            byte[] bytes = new String(text, UTF_8).getBytes(charset);
            return monitor(random, random.nextInt(4) == 0 ? Trials.mutate(random, bytes, IN_FILES) : bytes);
        });

        assertThat(read).isBetween(0.05, 0.9);
    }

    @Test
    void listsOfNames() {
        double taken = Trials.run(30, random -> {
            String list = Trials.noise(
                    random, 3, "a", "b", "A", "1", "2", ",", ",", "a,b", " ", "\"", "'", "-", "${x}", "@", "\\");
            String option = pick(random, "--column", "--column a --exclude", "--column c --process max --exogenous");
            return Outcome.piped(
                            "t,a,b,c/1,1,5,2/2,4,2,9/3,2,7,4/4,8,3,1/5,3,3,3",
                            CHART + "--baseline 4 --format csv " + option + " %",
                            list)
                    .isResultOrRefusal();
        });

        assertThat(taken).isBetween(0.02, 0.9);
    }

    @Test
    void numbersAndListsOfThem() {
        double taken = Trials.run(50, random -> {
            String list = Trials.noise(random, 2, NUMBERS) + Trials.noise(random, 2, ",", ",0.25", ",\"", ",1");
            String option = pick(
                    random,
                    "--shift",
                    "--shift",
                    "--quantiles",
                    "--quantiles",
                    "--within",
                    "--seed",
                    "--tolerance",
                    "--mean-error",
                    "--sd-ratio");
            return Outcome.of(
                            "arl " + CHART + "--format " + pick(random, "table", "csv", "json") + " " + option + " %",
                            list)
                    .isResultOrRefusal();
        });

        assertThat(taken).isBetween(0.05, 0.9);
    }

    /** No piece spells {@code plugins}, so that no trial loads a jar from some folder of the machine. */
    @Test
    void damagedConfigFiles() {
        byte[] sound = """
                version: 1
                chart: mine
                process: normal
                charts: {mine: "shewhart:limit=3"}
                engines:
                  prefer: [closed-form]
                  tolerance: 1e-6
                  seed: 7
                monitor:
                  baseline: 4
                  exclude: [1, "2"]
                  column: x
                  header: 1
                  confidence: 0.9
                  after-alarm: restart
                  fail-on-alarm: false
                """.getBytes(UTF_8);
        String[] pieces =
                ":|: |\n|\n  |- |[|]|{|}|,|\"|'|&a |*a|&a [*a]|<<: |!!int |!x |? |~|#|\t|---\n|%|\\U9|\"\\UFFFFFFFF\"|\0|0|-1|1e999|${x}|>"
                        .split("\\|");
        double taken = Trials.run(50, random -> {
            Path file = Files.write(folder.resolve("site.yaml"), Trials.mutate(random, sound, pieces));
            return Outcome.piped("x/1/4/2/8/3", CHART + "--format csv --config %", file)
                    .isResultOrRefusal();
        });

        assertThat(taken).isBetween(0.02, 0.9);
    }
}
