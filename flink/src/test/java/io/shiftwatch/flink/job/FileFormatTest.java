package io.shiftwatch.flink.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.flink.Rejection.Reason;
import io.shiftwatch.flink.Sample;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.util.CheckpointedPosition;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as the job's source reads them. */
class FileFormatTest {
    private static final String NAMED = "--time t --column x";
    private static final String WATCHED = NAMED + " --watch 1s --max-delay 1s";

    @TempDir
    Path folder;

    /** Writes in Latin-1, with a new line for each tilde. */
    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text.replace('~', '\n'), ISO_8859_1);
    }

    private CsvJob job(String options) {
        return CsvJob.parse(
                (folder + " --group-by m --mean 0 --sd 1 --chart ewma:limit=3 --output unused " + options).split(" "));
    }

    private Records read(String options) throws Exception {
        return Records.of(job(options));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m;t;x~a;1;1~             | a      | 1
            m,t,x~a,1,"1,5"~         | a      | 1.5
            m,t,x~Müller,1,1~        | Müller | 1
            Line 3~~m;t;x~a;1;2,25~  | a      | 2.25
            m,t,x,note~a,1,1.5,1;2~  | a      | 1.5
            """)
    void aFileIsReadInItsOwnDialect(String text, String key, double value) throws Exception {
        write("1.csv", text);
        Records records = read(NAMED);
        assertThat(records.samples()).extracting(Sample::key).containsExactly(key);
        assertThat(records.values()).containsExactly(value);
    }

    @Test
    void oneDecimalCommaAtTheTopDoesNotSpoilAFileOfPoints() throws Exception {
        write("1.csv", "m,t,x~a,1,\"1,5\"~a,2,2.5~a,3,3.5~");
        Records records = read(NAMED);
        assertThat(records.values()).containsExactly(2.5, 3.5);
        assertThat(records.messages(Reason.INVALID)).singleElement().asString().contains("row 2");
    }

    @Test
    void aMarkThatMayBeEitherIsNotGuessed() throws Exception {
        write("1.csv", "m;t;x~a;1;1,234~a;2;2,345~");
        assertThatThrownBy(() -> read(NAMED)).hasMessageContaining("--decimal comma");
        assertThat(read(NAMED + " --decimal comma").values()).containsExactly(1.234, 2.345);
    }

    @Test
    void pointsThatMayMarkThousandsAreReadAsTheFirstReleaseReadThem() throws Exception {
        write("1.csv", "m;t;x~a;1;1.234~a;2;2.345~");
        Records records = read(NAMED + " --delimiter semicolon");
        assertThat(records.values()).containsExactly(1.234, 2.345);
        assertThat(records.messages(Reason.NOTICE)).singleElement().asString().contains("--decimal comma");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-21 10:30:00+01",
                "2026-03-21 10:30:00.000+01",
                "2026-03-21T10:30:00+0100",
                "2026-03-21 04:00:00-0530",
                "2026-03-21 10:30:00 +01:00",
                "2026-03-21 09:30:00 UTC",
                "2026-03-21T10:30+01:00[Europe/Paris]",
                "2026-03-21 09:30",
                "21.03.2026 09:30",
                "3/21/2026 9:30 AM",
                "21 Mar 2026 09:30:00",
                "2026/03/21 09:30",
                "1774085400000"
            })
    void aTimeIsReadAsItsWriterMeantIt(String time) throws Exception {
        write("1.csv", "m,t,x~a," + time + ",1~");
        assertThat(read(NAMED).samples())
                .extracting(Sample::time)
                .containsExactly(Instant.parse("2026-03-21T09:30:00Z").toEpochMilli());
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-02-30", "2026-03-21 25:61:00", "10:30", "soon"})
    void aTimeThatIsNoneRejectsItsRow(String time) throws Exception {
        write("1.csv", "m,t,x~a,2026-01-01,1~a," + time + ",2~");
        Records records = read(NAMED);
        assertThat(records.values()).containsExactly(1.0);
        assertThat(records.messages(Reason.INVALID)).singleElement().asString().contains("1.csv, row 3", time);
    }

    @Test
    void theFirstFileSettlesTheColumnsAndDatesOfAll() throws Exception {
        write("1.csv", "m,date,x~a,3/30/2026,1.5~a,3/31/2026,2.5~");
        write("2.csv", "y,x,m,date~7,3.5,a,4/1/2026~");
        Records records = read("--baseline 20 --after-alarm rebaseline");
        assertThat(records.values()).containsExactly(1.5, 2.5, 3.5);
        assertThat(records.samples().get(2).time())
                .isEqualTo(Instant.parse("2026-04-01T00:00:00Z").toEpochMilli());
    }

    @Test
    void packedAndEmptyFilesAreNoFault() throws Exception {
        write("0.csv", "~");
        write("1.csv", "m,t,x~");
        write("_SUCCESS", "");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("2.csv.gz")))) {
            out.write("m,t,x\na,1,4\n".getBytes(ISO_8859_1));
        }
        assertThat(read(NAMED).all)
                .singleElement()
                .satisfies(record -> assertThat(record.left().values()).containsExactly(4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m,t,y~   | a,2,1~    | Unknown column 'x'
            m,t,x~   | a,2,1,5~  | 20 of 20 rows cannot be read
            m,t,x~   | a,noon,1~ | 20 of 20 rows cannot be read
            """)
    void aLostFileFailsTheJobOrWhenWatchingIsNamed(String header, String row, String words) throws Exception {
        write("1.csv", "m,t,x~a,1,1~");
        write("2.csv", header + row.repeat(20));
        write("3.csv", "m,t,x~a,3,3~");
        assertThatThrownBy(() -> read(NAMED))
                .isInstanceOf(SuppressRestartsException.class)
                .cause()
                .hasMessageContainingAll("2.csv", words);
        Records records = read(WATCHED);
        assertThat(records.values()).containsExactly(1.0, 3.0);
        assertThat(records.messages(Reason.UNREAD_FILE))
                .singleElement()
                .asString()
                .contains("2.csv", words);
    }

    @Test
    void everyNameIsReadOrNamed() throws Exception {
        for (String name : List.of("10:30.csv", "a b%20#?.csv", "_late.csv", ".part.csv", "back\\slash.csv")) {
            write(name, "m,t,x~a,1,1~");
        }
        write("notes.md", "The readings of line 3~");
        Records records = read(NAMED);
        assertThat(records.values()).hasSize(2);
        assertThat(records.messages(Reason.UNREAD_FILE))
                .map(message -> message.substring(0, message.indexOf(" was not read")))
                .containsExactlyInAnyOrder("_late.csv", ".part.csv", "back\\slash.csv", "notes.md");
    }

    private Records resumed(CheckpointedPosition position) throws IOException {
        FolderSource source = job(NAMED).source();
        FileSourceSplit file = FolderSplits.list(source.input()).get(0);
        return new Records().read(source.format(), file.updateWithCheckpointedPosition(position));
    }

    @Test
    void aFileGoesOnFromThePositionOfEitherRelease() throws Exception {
        write("1.csv", "m,t,x~a,1,1~~,,~a,Total,1~a,2,2~a,3,oops~a,4,4~a,5,5~");
        // Release 1.0 gave a record for each line but the empty one, so its fourth was the value 2.
        Records rest = resumed(new CheckpointedPosition(CheckpointedPosition.NO_OFFSET, 4));
        assertThat(rest.values()).containsExactly(4.0, 5.0);
        assertThat(resumed(rest.positions.get(2)).values()).containsExactly(5.0);
        Records whole = read(NAMED);
        for (int i = 0; i < whole.all.size(); i++) {
            Records after = resumed(whole.positions.get(i));
            assertThat(after.all.toString())
                    .isEqualTo(whole.all.subList(i + 1, whole.all.size()).toString());
            assertThat(after.positions).isEqualTo(whole.positions.subList(i + 1, whole.all.size()));
        }
    }

    @Test
    void aWorkbookIsRead() throws Exception {
        Files.copy(
                Path.of(System.getProperty("shiftwatch.root"), "app/src/test/resources/release-1.0/data/lines.xlsx"),
                folder.resolve("1.xlsx"));
        Records records = Records.of(
                CsvJob.parse((folder + " --sheet New --group-by line --mean 5 --sd 0.5 --output unused").split(" ")));
        assertThat(records.samples()).isNotEmpty().hasSize(records.all.size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3   | a,3,"3
            300 | a,300,"300
            300 | "a,300,300
            300 | a,"300"x,300
            300 | a,300,"3"00"
            800 | a,800,"800
            """)
    void aStrayQuoteCostsOnlyItsRow(int at, String row) throws Exception {
        write(
                "1.csv",
                IntStream.rangeClosed(1, 800)
                        .mapToObj(t -> t == at ? row : "a," + t + "," + t)
                        .collect(Collectors.joining("~", "m,t,x~", "~")));
        Records records = read(NAMED);
        assertThat(records.values())
                .isEqualTo(IntStream.rangeClosed(1, 800)
                        .filter(t -> t != at)
                        .asDoubleStream()
                        .boxed()
                        .toList());
        assertThat(records.messages(Reason.INVALID)).singleElement().asString().contains("row " + (at + 1));
    }

    @Test
    void aNoteOfSeveralLinesIsPartOfItsRowButTwoStrayQuotesMakeNoNote() throws Exception {
        write(
                "1.csv",
                "m,t,\"the~note\",x~a,1,,1~a,2,\"belt changed,~~and \"\"oiled\"\"~twice\",2~a,3,\"odd,3~a,4,,4~a,5,6\" pipe,5~a,6,\"odd,6~a,7,,7~a,8,8\",8~a,9,,oops~");
        Records records = read(NAMED);
        assertThat(records.values()).containsExactly(1.0, 2.0, 4.0, 5.0, 7.0, 8.0);
        assertThat(records.messages(Reason.INVALID))
                .map(message -> message.split("[ ,]+")[2])
                .containsExactly("8", "11", "14");
    }

    @Test
    void aBadByteCostsOnlyTheRowWhoseKeyHasIt() throws Exception {
        write("1.csv", "m,t,x,note~\u00c3\u00a9,1,1,~a,2,2,\u00fc~\u00fc,3,3,~a,4,4,~");
        Records records = read(NAMED);
        assertThat(records.values()).containsExactly(1.0, 2.0, 4.0);
        assertThat(records.messages(Reason.INVALID)).singleElement().asString().contains("row 4");
    }

    @Test
    void laterFilesAreReadInTheUnitOfTheFirst() throws Exception {
        write("1.jsonl", "{\"m\":\"a\",\"t\":1,\"x\":\"250 ms\"}~");
        write("2.csv", "m,t,x~a,2,1.5 s~");
        assertThat(read(NAMED).values()).containsExactly(250.0, 1500.0);
    }
}
