package io.shiftwatch.data.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.data.Reading;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.option.DateOrder;
import io.shiftwatch.data.source.DataSource;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RowReaderTest {
    private static List<String> read(String text) {
        FlagValues flags = FlagValues.NONE
                .with(DataFlags.GROUP_BY, "m")
                .with(DataFlags.TIME, "t")
                .with(DataFlags.COLUMN, "x");
        List<String> rows = new ArrayList<>();
        try (RowReader reader = RowReader.open(
                DataSource.ofStream(
                        "in", new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8))),
                DataOptions.of(flags))) {
            for (KeyedRow row = reader.next(); row != null; row = reader.next()) {
                rows.add(row.cells().row() + " " + row.key() + " " + row.cells().label() + " "
                        + (row.fault() == null ? Arrays.toString(row.cells().numbers()) : "bad"));
            }
        }
        return rows;
    }

    @Test
    void everyRowIsGivenAndABadOneStopsNothing() {
        assertThat(read("m;t;x/a;1;1,5/a;2;oops/b;2;1;1/a;3;/a;4;2/"))
                .containsExactly("2 a 1 [1.5]", "3 a 2 bad", "4  2 bad", "5 a 3 [NaN]", "6 a 4 [2.0]");
    }

    @Test
    void aHeaderAloneHasNoRows() {
        assertThat(read("m,t,x/")).isEmpty();
    }

    @Test
    void onlyADateWithItsYearIsAnInstant() {
        long millis = Instant.parse("2026-03-01T09:30:00.125Z").toEpochMilli();
        assertThat(RowReader.millis("2026-03-01 10:30:00.125+01", DateOrder.DMY))
                .hasValue(millis);
        assertThat(RowReader.millis("3/1/2026 9:30:00.125 AM", DateOrder.MDY)).hasValue(millis);
        assertThat(RowReader.millis("10:30", DateOrder.DMY)).isEmpty();
        assertThat(RowReader.millis("1772357400125", DateOrder.DMY)).isEmpty();
    }

    @Test
    void aStrayQuoteSpoilsOnlyItsOwnRow() {
        assertThat(read("m,t,x/a,1,\"1\"/a,2,\"2/\"a,b\",3,3/a,4,4"))
                .containsExactly("2 a 1 [1.0]", "3   bad", "4 a,b 3 [3.0]", "5 a 4 [4.0]");
    }

    @Test
    void badBytesSpoilOnlyARowWhoseKeyHasThem() {
        byte[] bytes = "m,x,note\na,1,\303\251\nb,2,\377\n\377,3,\n".getBytes(StandardCharsets.ISO_8859_1);
        try (RowReader reader = RowReader.open(
                DataSource.ofStream("in", new ByteArrayInputStream(bytes)),
                Reading.options("--group-by m --column x"))) {
            assertThat(reader.next().fault()).isNull();
            assertThat(reader.next().fault()).isNull();
            assertThat(reader.next().fault()).contains("row 4", "--encoding");
        }
    }
}
