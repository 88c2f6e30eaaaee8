package io.shiftwatch.app.input;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainLinesTest {
    private static final List<String> PIECES = List.of("1.5", "é", " ", "!", ",", ",", "\n", "\r", "\r\n");

    @Test
    void rowsAndTheirNumbersAreThoseOfTheParserAlone() throws IOException {
        Random random = new Random(1);
        List<String> middles = List.of("", "\r\"a,\nb\",c\n", "\r\na,\"b\"\"\"\r", "x".repeat(PlainLines.BUFFER));
        for (int trial = 0; trial < 400; trial++) {
            String text = noise(random, trial < 8 ? 2 * PlainLines.BUFFER : random.nextInt(30))
                    + middles.get(trial % middles.size())
                    + noise(random, random.nextInt(10));
            List<String> expected = CsvReader.builder()
                    .skipEmptyLines(false)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(text)
                    .stream()
                    .map(row -> row.getStartingLineNumber() + ":" + String.join("|", row.getFields()))
                    .toList();
            assertThat(rows(text)).isEqualTo(expected);
        }
    }

    @Test
    void aLineBreakMayComeInTwoReads() throws IOException {
        String first = "x".repeat(PlainLines.BUFFER - 1);
        assertThat(rows(first + "\r\n\"a\"\r\n")).containsExactly("1:" + first, "2:a");
    }

    private static String noise(Random random, int pieces) {
        return String.join(
                "", random.ints(pieces, 0, PIECES.size()).mapToObj(PIECES::get).toList());
    }

    private static List<String> rows(String text) throws IOException {
        List<String> found = new ArrayList<>();
        try (CsvRows rows = new CsvRows("data", new Opening(new StringReader(text), false, true), ',')) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                found.add(row.number() + ":" + String.join("|", row.cells()));
            }
        }
        return found;
    }
}
