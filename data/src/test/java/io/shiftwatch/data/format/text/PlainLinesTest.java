package io.shiftwatch.data.format.text;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.testkit.Trials;
import java.io.IOException;
import java.io.Reader;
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
        for (int trial = 0; trial < 60; trial++) {
            String text = noise(random, trial < 4 ? 2 * PlainLines.BUFFER : random.nextInt(30))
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

    /** Whatever the text, and however it arrives, the splitter and then the parser give what the parser gives alone. */
    @Test
    void anyTextIsSplitAsFastCsvSplitsIt() {
        double direct = Trials.run(300, random -> {
            char mark = Trials.pick(random, ',', ';', '\t', '|');
            String text = Trials.noise(random, 30, "1.5", "é", " ", "\0", ",", ";", "\t", "|", "\n", "\r", "\r\n", "#")
                    + Trials.noise(random, 8, "\"", "\"\"", "a", "" + mark, "\n", "\r");
            PlainLines plain = new PlainLines(
                    new StringReader(text) {
                        @Override
                        public int read(char[] into, int offset, int length) throws IOException {
                            return super.read(into, offset, Math.min(length, 1 + random.nextInt(9)));
                        }
                    },
                    mark);
            List<String> found = new ArrayList<>();
            List<String> cells = new ArrayList<>();
            PlainLines.Taker taker = new PlainLines.Taker() {
                @Override
                public void begin(long line) {
                    cells.clear();
                }

                @Override
                public void cell(char[] chars, int from, int to) {
                    cells.add(new String(chars, from, to - from));
                }
            };
            while (plain.split(taker)) {
                found.add(plain.lines() + ":" + String.join("~", cells));
            }
            parse(plain, mark, plain.lines(), found);

            assertThat(found).as(text).isEqualTo(parse(new StringReader(text), mark, 0, new ArrayList<>()));
            return plain.lines() > 0;
        });

        assertThat(direct).isGreaterThan(0.5);
    }

    private static List<String> parse(Reader text, char mark, long linesBefore, List<String> into) {
        try {
            CsvReader.builder()
                    .fieldSeparator(mark)
                    .skipEmptyLines(false)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(text)
                    .forEach(row -> into.add(
                            linesBefore + row.getStartingLineNumber() + ":" + String.join("~", row.getFields())));
        } catch (CsvParseException malformed) {
            into.add("refused");
        }
        return into;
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
        try (CsvRows rows = new CsvRows("data", new TextOpening(new StringReader(text), false, true), ',', false)) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                found.add(row.number() + ":" + String.join("|", row.texts()));
            }
        }
        return found;
    }
}
