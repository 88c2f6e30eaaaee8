package io.shiftwatch.flink.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.flag.Flag;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.host.MonitorFlags;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalMainTest {
    private static final String GOOD = "m,t,x/a,1,1/";

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    /** Writes the file in Latin-1 with a new line for each slash. In the options, @ stands for the test's folder. */
    private String[] args(String text, String options) throws IOException {
        Files.writeString(folder.resolve("in.csv"), text.replace('/', '\n'), StandardCharsets.ISO_8859_1);
        return Stream.of(("@/in.csv --group-by m --time t --column x " + options
                                + (options.contains("--output") ? "" : " --output @/out"))
                        .split(" "))
                .map(word -> word.replace("@", folder.toString()))
                .toArray(String[]::new);
    }

    private int run(String text, String options) throws IOException {
        PrintStream both = new PrintStream(printed, true);
        return LocalMain.run(both, both, args(text, options));
    }

    private void assertRefused(String text, String options, String words) throws IOException {
        assertThat(run(text, options)).as(printed.toString()).isEqualTo(2);
        assertThat(printed.toString()).hasLineCount(1).contains(words).doesNotContain("Exception");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                 | has no rows of data
            m,t,x/             | has no rows of data
            m,t,y/a,1,1/       | Unknown column 'x'
            m,t,x,x/a,1,1,2/   | 2 columns are named 'x'
            m,t,x/a,1.2.26,1/  | Give --date-order
            m,t,x/a,noon,1/    | row 2 has 'noon' for its time
            m,t,x/a,1,oops/    | row 2, column 'x': 'oops' is not a finite number
            m,t,x/a,1,/        | row 2 lacks a number in x
            m,t,x/,1,1/        | row 2 has no key
            """)
    void aBadFileIsRefusedInOneLine(String text, String words) throws IOException {
        assertRefused(text, "--baseline 20", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --arl0 500                                           | Give either --baseline
            --baseline 20 --plugins @/none                       | does not exist
            --baseline 20 --exposure x                           | --exposure goes with counts
            --baseline 20 --delimiter "                          | semicolon
            --baseline 20 --max-delay soon                       | is not a time such as
            --baseline 20 --max-delay 0s --watch 1s              | Give it a folder
            --baseline 20 --config @/none                        | does not exist
            --baseline 20 --fleet-arl0 100                       | Give --streams
            --baseline many                                      | is not a whole number
            --baseline 20 --output=                              | is empty
            --baseline 20 --output @/in.csv                      | Cannot write to
            --baseline 20 -Dparallelism.default=many             | parallelism.default
            --baseline 20 -Dexecution.state-recovery.path=@/none | is not a savepoint
            """)
    void aBadArgumentIsRefusedInOneLine(String options, String words) throws IOException {
        assertRefused(GOOD, options, words);
    }

    @Test
    void everyFlagOfTheDataAndTheChartIsOffered() {
        assertThat(CsvJob.parse("--help").help().orElseThrow().split("[\\s=\\[\\]]+"))
                .containsAll(Stream.concat(DataFlags.ALL.stream(), MonitorFlags.ALL.stream())
                        .map(Flag::toString)
                        .toList());
    }

    @Test
    void theStepsThatHoldStateKeepTheNamesThatSavepointsKnow() throws IOException {
        CsvJob job = CsvJob.parse(args(GOOD, "--baseline 20"));
        StreamExecutionEnvironment env = new StreamExecutionEnvironment(job.configuration(LocalMain.embedded()));
        job.monitor(job.read(env));
        assertThat(env.getStreamGraph().getStreamNodes())
                .extracting(StreamNode::getTransformationUID)
                .contains("files", "shiftwatch-monitor", "alarms", "rejected", "notices");
    }

    @Test
    @Tag("slow")
    void aRunThatWatchesNoStreamIsAnError() throws IOException {
        assertThat(run(GOOD, "--baseline 20")).isEqualTo(2);
        assertThat(printed.toString()).hasLineCount(1).contains("No stream could be watched", "1 of the 20 samples");
    }

    @Test
    @Tag("slow")
    void aRunCountsWhatItWroteAndIsNotRepeated() throws IOException {
        String text = "m;t;x/a;1;0/a;2;oops/a;3;9/b;1;0;0/";
        String options = "--mean 0 --sd 1 --delimiter semicolon";
        assertThat(run(text, options)).as(printed.toString()).isZero();
        assertThat(printed.toString()).contains("Alarms: 1,", "Rejected: 2,");
        assertThat(run(text, options)).isEqualTo(2);
        assertThat(printed.toString()).contains("an earlier run");
    }

    @Test
    @Tag("slow")
    void aRunFailsIfMostOfAFileIsMisread() throws IOException {
        assertThat(run("m,t,x/a,0,1/" + "a,1,1,5/".repeat(20), "--mean 0 --sd 1"))
                .isEqualTo(2);
        assertThat(printed.toString()).hasLineCount(1).contains("20 of 21 rows cannot be read", "row 3 has 4 cells");
    }

    @Test
    @Tag("slow")
    void aRunSaysWhatItLeftOut() throws IOException {
        assertThat(run("m,t,x/a,1,0/a,2,9/a,Total,9/", "--mean 0 --sd 1 --after-alarm RESTART"))
                .isZero();
        assertThat(printed.toString()).contains("Warning: in.csv: Left out row 4", "Alarms: 1,");
    }
}
