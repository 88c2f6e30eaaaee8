package io.shiftwatch.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.testkit.Trials;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbooksTest {
    private static final String HEAD =
            "<row r='2'><c r='B2' t='s'><v>0</v></c><c r='C2' t='inlineStr'><is><t>x</t></is></c></row>";
    private static final String KIND = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /** Writes a workbook with an empty sheet and then these rows, whose style 1 has the given number format. */
    private static byte[] workbook(String format, String rows) throws IOException {
        return workbook(format, "", rows);
    }

    private static byte[] workbook(String format, String cover, String rows) throws IOException {
        Map<String, String> parts = new TreeMap<>(Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + KIND + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/sharedStrings.xml' ContentType='" + KIND + "sharedStrings+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + KIND + "styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + LINKS + "'><sheets><sheet name='Cover' sheetId='1' r:id='a'/>"
                        + "<sheet name='Data' sheetId='2' r:id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='b.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                "<sst><si><t>when</t></si></sst>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs></styleSheet>",
                "xl/a.xml",
                "<worksheet><sheetData>" + cover + "</sheetData></worksheet>",
                "xl/b.xml",
                "<worksheet><sheetData>" + HEAD + rows + "</sheetData></worksheet>"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String row(int number, int style, String label, String value) {
        return "<row r='%d'><c r='B%1$d' s='%d'><v>%s</v></c><c r='C%1$d'%s</c></row>"
                .formatted(number, style, label, value);
    }

    @Test
    void theNileReadsTheSameFromAWorkbook() throws IOException {
        Path nile = Path.of(System.getProperty("shiftwatch.root"), "examples/nile.csv");
        List<String> lines = Files.readAllLines(nile);
        String rows = IntStream.range(1, lines.size())
                .mapToObj(i -> row(
                        2 + i,
                        0,
                        lines.get(i).split(",")[0],
                        "><v>" + lines.get(i).split(",")[1] + "</v>"))
                .collect(Collectors.joining());
        byte[] bytes = workbook("0", rows);
        assertThat(Reading.of(bytes, "")).isEqualTo(Reading.of(Files.readAllBytes(nile), ""));
        assertThat(Reading.of(bytes, "--sheet data").samples()).hasSize(100);
        assertThatThrownBy(() -> Reading.of(bytes, "--sheet Dat")).hasMessageContaining("Data, Cover");
    }

    @Test
    void aCoverSheetGivesWayToTheColumnNamedOrIsNamedInTheRefusal() throws IOException {
        byte[] bytes = workbook("0", "<row r='1'><c r='A1'><v>250</v></c></row>", row(3, 0, "1", "><v>5</v>"));
        Reading named = Reading.of(bytes, "--column x");
        assertThat(named.samples()).containsExactly("5");
        assertThat(named.notices()).contains("Read sheet 'Data'. There are also numbers in 'Cover'");

        String hint = "Read sheet 'Cover'. There are also numbers in 'Data': choose with --sheet.";
        assertThatThrownBy(() -> Reading.of(bytes, "--column y"))
                .message()
                .contains("Unknown column")
                .containsOnlyOnce(hint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | dd/mm/yyyy hh:mm         | 31/01/2024 18:00
            1 | [$-409]d\\-mmm\\-yy;@    | 31-Jan-24
            1 | h:mm:ss AM/PM            | 6:00:00 PM
            2 | 0                        | 2024-01-31
            """)
    void datesComeOutAsShown(int style, String format, String label) throws IOException {
        byte[] bytes = workbook(format, row(3, style, "45322.75", "><f>A1</f><v>1.234</v>"));
        assertThat(Reading.of(bytes, "--decimal comma").samples()).containsExactly(label + "=1.234");
    }

    @Test
    void onlyTheErrorThatMeansMissingIsAGap() throws IOException {
        String good = row(3, 0, "1", "><v>5</v>");
        assertThat(Reading.of(workbook("0", good + row(4, 0, "2", " t='e'><f>NA()</f><v>#N/A</v>")), "--column x")
                        .notices())
                .contains("1 gap");
        for (String bad : List.of(" t='e'><v>#DIV/0!</v>", "><f>A1</f>", "><f>A1</f><v></v>", " t='b'><v>1</v>")) {
            byte[] bytes = workbook("0", good + row(4, 0, "2", bad));
            assertThatThrownBy(() -> Reading.of(bytes, "--column x"), bad).hasMessageContaining("row 4, column 'x'");
        }
    }

    @Test
    void aFormulasEmptyResultIsAGapOnlyInASheetThatWasCalculated() throws IOException {
        String empty = row(3, 0, "1", " t='str'><f>A1</f><v></v>");
        Reading calculated = Reading.of(workbook("0", empty + row(4, 0, "2", "><f>A1</f><v>5</v>")), "--column x");
        assertThat(calculated.samples()).containsExactly("5");
        assertThat(calculated.notices()).contains("1 gap");
        byte[] never = workbook("0", empty + row(4, 0, "2", "><v>5</v>"));
        assertThatThrownBy(() -> Reading.of(never, "--column x")).hasMessageContaining("recalculate");
    }

    @Test
    void aDamagedWorkbookIsReadOrRefused() {
        String[] pieces = {
            "<",
            "'",
            "9999999999",
            "-1",
            "1e999",
            "NaN",
            "XFE",
            " t='s'",
            " t='d'",
            " s='7'",
            "&x;",
            "[",
            "\\",
            "mmmmmm"
        };
        String rows = row(3, 1, "45322.75", "><v>1.5</v>") + row(5, 2, "45323", "><f>A1</f><v>2</v>");
        double read = Trials.run(30, random -> {
            UnaryOperator<String> damage =
                    text -> new String(Trials.mutate(random, text.getBytes(UTF_8), pieces), UTF_8);
            byte[] bytes = switch (random.nextInt(3)) {
                case 0 -> workbook(damage.apply("[$-409]dd/mm/yyyy h:mm:ss.00 AM/PM"), rows);
                case 1 -> workbook("d-mmm-yy", damage.apply(rows));
                default -> Trials.mutate(random, workbook("0", rows), pieces);
            };

            try {
                return !Reading.of(bytes, "").samples().isEmpty();
            } catch (ShiftwatchException refusal) {
                assertThat(refusal.isBadInput()).isTrue();
                assertThat(refusal.getMessage()).doesNotContain("Exception", "java.");
                return false;
            }
        });

        assertThat(read).isBetween(0.05, 0.95);
    }

    @Test
    void anImpossibleAddressIsRefusedBeforeRoomIsMadeForItButTextMayLookLikeOne() throws IOException {
        byte[] bytes = workbook("0", row(3, 0, "1", "><v>5</v>").replace("'B3'", "'BMMMMMM3'"));
        assertThatThrownBy(() -> Reading.of(bytes, ""))
                .hasMessageContaining("damaged")
                .hasRootCauseMessage("a cell lies outside the sheet");

        String note = "<c r='D3' t='inlineStr'><is><t>x:c r='words'</t></is></c></row>";
        assertThat(Reading.of(
                                workbook("0", row(3, 0, "1", "><v>5</v>").replace("</row>", note)),
                                "--column x --time when")
                        .samples())
                .containsExactly("1=5");
    }

    @Test
    void whatCannotBeReadIsNamed() throws IOException {
        byte[] bytes = workbook("0", row(3, 0, "1", "><v>5</v>"));
        assertThatThrownBy(() -> Reading.of(Arrays.copyOf(bytes, 300), "")).hasMessageContaining("cut short");
        assertThatThrownBy(() -> Reading.of(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, ""))
                .hasMessageContaining("old .xls");
        // The table of contents gives a part's unpacked size 22 bytes before its name.
        int size = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("xl/b.xml") - 22;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(size, Integer.MAX_VALUE);
        assertThatThrownBy(() -> Reading.of(bytes, "")).hasMessageContaining("2048 MiB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    [h]        | 0.03125 | 0.75 | hours
    [mm]       | 0.03125 | 45   | minutes
    [h]:mm     | 1.5     | 129600 | seconds
    h:mm       | 0.03125 | 2700 | seconds
    mm:ss.0    | 0.001   | 86.4 | seconds
    """)
    void aDurationKeepsItsOneUnitOrIsInSeconds(String format, String stored, String value, String unit)
            throws IOException {
        Reading reading = Reading.of(workbook(format, row(3, 2, "45322", " s='1'><v>" + stored + "</v>")), "");
        assertThat(reading.samples()).containsExactly("2024-01-31=" + value);
        assertThat(reading.notices()).contains("read in " + unit);
    }

    @Test
    void aPercentageIsItsFractionAndADateIsNoValue() throws IOException {
        byte[] mixed = workbook("0.0%", row(3, 2, "45322", " s='1'><v>0.101</v>") + row(4, 2, "45323", "><v>0.2</v>"));
        assertThat(Reading.of(mixed, "")).isEqualTo(new Reading(List.of("2024-01-31=0.101", "2024-02-01=0.2"), ""));
        byte[] dated = workbook("0", row(3, 0, "1", " s='2'><v>45322</v>"));
        assertThatThrownBy(() -> Reading.of(dated, "--column x")).hasMessageContaining("row 3, column 'x'");
    }

    @Test
    void anIsoDateIsShownInItsFormatAndOrdersTheRows() throws IOException {
        String rows = row(3, 1, "2024-01-02T06:00:00", "><v>3</v>")
                + row(4, 1, "2024-01-01", "><v>2</v>")
                + row(5, 1, "2023-12-31", "><v>1</v>");
        assertThat(Reading.of(workbook("d mmm", rows.replace("s='1'", "s='1' t='d'")), "")
                        .text())
                .isEqualTo("31 Dec=1 1 Jan=2 2 Jan=3");
    }
}
