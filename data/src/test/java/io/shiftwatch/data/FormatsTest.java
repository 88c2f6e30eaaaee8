package io.shiftwatch.data;

import static io.shiftwatch.data.Reading.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.option.ReadLimits;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.source.GzipBytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats beside CSV and workbooks, their limits, and those that are only named. */
class FormatsTest {
    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static String json(String text) {
        return text.replace('\'', '"');
    }

    @Test
    void gzipIsReadThroughAllItsMembersOrRefused() throws IOException {
        byte[] first = gzip("t,x\n1,5\n".getBytes(UTF_8));
        InputStream slow = new SequenceInputStream(
                new ByteArrayInputStream(first), new ByteArrayInputStream(gzip("t,x\n2,6\n".getBytes(UTF_8))));
        assertThat(Reading.of(Reading.open(slow, "")).text()).isEqualTo("1=5 2=6");
        assertThatThrownBy(() -> Reading.of(Arrays.copyOf(first, first.length - 3), ""))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> Reading.of(gzip(first), "")).hasMessageContaining("gzip twice");
        byte[] bomb = gzip(new byte[(int) ReadLimits.UNPACKED_FREELY + 1]);
        assertThatThrownBy(() ->
                        new GzipBytes("a", new ByteArrayInputStream(bomb)).transferTo(OutputStream.nullOutputStream()))
                .hasMessageContaining("250 times");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    {'t':1,'x':5}~{'x':6.5,'t':2}~~{'t':3,'x':null}~{'t':4}        |                | 1=5 2=6.5
    [{'t':'a','x':'5.5'},{'t':'b','x':'6'}]                        |                | a=5.5 b=6
    [~ {~  't': 1,~  'x': 5~ },~ {~  't': 2,~  'x': 6~ }~]         |                | 1=5 2=6
    {'ok':true,'data':{'rows':[{'t':1,'x':5},{'t':2,'x':6}]},'n':2} |               | 1=5 2=6
    {'t':1,'m':{'x':5},'tags':[{'k':'v'}]}~{'t':2,'m':{'x':6}}     |                | 1=5 2=6
    {'t':1,'x':[5,6]}~{'t':2,'x':[7,8]}                            | --column x.1,x.2 | 1=5+6 2=7+8
    {'t':1}~{'t':2,'x':1e3}                                        |                | 2=1000
    {'t':1,'x':1.234}                                              | --decimal comma | 1=1.234
    {'run':7}~t,x~1,5                                              |                | 1=5
    [2026-01-05],5~[2026-01-06],6                                  |                | [2026-01-05]=5 [2026-01-06]=6
    """)
    void jsonIsATableOfItsObjects(String text, String flags, String samples) {
        assertThat(read(json(text) + "~", flags).text()).isEqualTo(samples);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    {'x':5}~{'x':6}~{'x':~                                   | is not valid JSON
    {'x':5}~{'x':6}~{'x':'oops'}                             | row 3, column 'x'
    [{'x':5},7]                                              | an object is expected
    {'x':5,'x':6}                                            | 'x' twice
    []                                                       | no field
    {'status':'error','errorType':'bad_data','error':'oh'}   | from Prometheus: 'oh'
    {'data':{'resultType':'matrix','result':[]}}             | no series
    {'data':{'result':[{'metric':{},'value':[1,'2']}]}}      | query_range
    {'t':['a','b'],'x':[5,6]}                                | not an array for each column
            [[1,5],[2,6]]                                             | not of objects
    <!DOCTYPE html>~<table>                                  | HTML
    <?xml version='1.0'?>~<Workbook>                         | Excel 2003
    <?xml version='1.0'?><rows/>                             | is XML
    "# HELP up Whether.~up 1"                                | query_range
    cpu,host=a load=0.5 1772357400000000000                  | line protocol
    a b c~1 2 3~4 5 6~9 1 2                                  | several columns
    """)
    void whatIsNotATableIsRefusedForWhatItIs(String text, String message) {
        assertThatThrownBy(() -> read(json(text), ""))
                .isInstanceOf(ShiftwatchException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aBinaryFormatIsNamedButAHeaderThatBeginsLikeOneIsRead() {
        Map.of(
                        "PAR1\025\0",
                        "Parquet",
                        "SQLite format 3\0",
                        "SQLite",
                        "(\265/\375",
                        "zstdcat",
                        "a" + "\0".repeat(256) + "ustar",
                        "tar archive")
                .forEach((start, name) -> assertThatThrownBy(
                                () -> Reading.of(start.getBytes(StandardCharsets.ISO_8859_1), ""))
                        .hasMessageContaining(name));
        assertThat(read("PAR1~5", "").text()).isEqualTo("5");
    }

    @Test
    void jsonHasLimitsAndNamesWhatItPassesOver() {
        assertThatThrownBy(() -> read(json("{'a':".repeat(100)), "")).hasMessageContaining("64 levels");
        assertThatThrownBy(() -> read(json("{'a':'" + "z".repeat(2 * ReadLimits.LINE) + "'}"), ""))
                .hasMessageContaining("1048576 characters");
        assertThatThrownBy(() -> read(json("{'a':[" + "1,".repeat(ReadLimits.COLUMNS) + "1]}"), ""))
                .hasMessageContaining("16384 values");
        assertThat(read(json("{'x':5}~".repeat(1001) + "{'x':5,'y':1}"), "").notices())
                .contains("'y' first comes at row 1002");
        assertThat(read(json("{'a':[{'x':5}],'b':[{'x':6}]}"), "").notices()).contains("not those at '/b'");
    }

    @Test
    void theSeriesOfPrometheusAreToldApart() {
        String answer = json("{'status':'success','data':{'resultType':'matrix','result':["
                + "{'metric':{'__name__':'up','job':'a'},'values':[[0,'1'],[60.5,'NaN']]},"
                + "{'metric':{'__name__':'up','job':'b'},'values':[[0,'2']]}]}}");
        assertThat(read(answer, "").notices()).contains("Give --group-by series.");
        assertThat(read(answer, "--group-by series").text())
                .isEqualTo("up{job=a}:1970-01-01T00:00:00Z=1 up{job=b}:1970-01-01T00:00:00Z=2");
        assertThat(read(answer, "--group-by job").notices()).contains("1 gap").doesNotContain("--group-by");
    }

    @Test
    void theBlocksOfInfluxAreOneTable() {
        String blocks =
                "#group,false,false,false,false,true~#default,_result,,,,~,result,table,_time,_value,_field~,,0,2026-01-05,5,temp~~"
                        + "#group,false,false,true,false,false~#default,_result,,rh,,~,result,table,_field,_value,_time~,,1,,40,2026-01-05~";
        assertThat(read(blocks, "").notices()).contains("Give --group-by series.");
        assertThat(read(blocks, "--group-by series"))
                .isEqualTo(new Reading(List.of("temp:2026-01-05=5", "rh:2026-01-05=40"), ""));
        assertThatThrownBy(() -> read(blocks + "~,error,reference~,too slow,~", ""))
                .hasMessageContaining("'too slow'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    t x~1 5.5~2 6.5                                                   |            | 1=5.5 2=6.5
    "# t x~1 5.5~2 6.5"                                               | --column x | 1=5.5 2=6.5
    time x~2026-01-05 08:00 5.5~2026-01-05 09:00 6.5                  |            | 2026-01-05 08:00=5.5 2026-01-05 09:00=6.5
    date time x~2026-01-05 08:00 5.5~2026-01-05 09:00 6.5             |            | 2026-01-05 08:00=5.5 2026-01-05 09:00=6.5
    Lot no   Net weight~------   ----------~Lot A       10,5~Lot B        9,5 |    | Lot A=10.5 Lot B=9.5
    Log of line 3~~t   a     x~1   7.5   5.5~2         6.5~3   7.5~4   7.5   8.5 | --column x | 1=5.5 2=6.5 4=8.5
    "   a    x~1  7.5  5.5~2  8.5  6.5~3  1.5  2.5"                  | --column x | 1=5.5 2=6.5 3=2.5
    t   x~1   21.5 °C~2   22.5 °C                                     |            | 1=21.5 2=22.5
    YEAR MO   X~2024  1 8.5~2024  2 9.5                               |            | 2024 1=8.5 2024 2=9.5
            Flow rate~1 120~1 160                                             |            | 1120 1160
    t x~1 120~2 160                                                   | --delimiter space | 1=120 2=160
    Lot 5,12~Lot 6,13                                                 |            | Lot 5=12 Lot 6=13
    """)
    void columnsMayHaveSpacesBetweenThem(String text, String flags, String samples) {
        assertThat(read(text, flags).text()).isEqualTo(samples);
    }

    @Test
    void aShortLineIsRefusedWhereSpacesDoNotShowWhatIsMissing() {
        assertThatThrownBy(() -> read("t a x~1 2 3~2 5 6~3 8~4 1 2~5 1 2", "--column x"))
                .hasMessageContaining("row 4 has too few cells");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"t\":1,\"x\":5}\n", "date,x\n2026-01-05,5 kg\n", "t  x\n2026-01-05  5\n"})
    void aLivePipeIsNotAskedForRowsThatAreNotNeeded(String sent) {
        InputStream silent = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("This read would wait.");
            }
        };
        try (SampleReader series =
                Reading.open(new SequenceInputStream(new ByteArrayInputStream(sent.getBytes(UTF_8)), silent), "")) {
            assertThat(series.next().value()).isEqualTo(5);
        }
    }
}
