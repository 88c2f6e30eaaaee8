package io.shiftwatch.data;

import static io.shiftwatch.data.Reading.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.data.sample.SampleReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DataFileTest {
    private static InputStream bytes(String lines) {
        return new ByteArrayInputStream(lines.replace('~', '\n').getBytes(UTF_8));
    }

    @Test
    void samplesOutlastTheirReadingAndKnowTheirStream() {
        try (DataFile file = DataFile.open(
                "in", bytes("t,k,a,b~1,p,1,2~1,q,3,~2,p,5,6"), Map.of("column", "a,b", "group-by", "k"))) {
            List<DataSample> samples = file.samples().toList();
            assertThat(samples)
                    .extracting(sample -> sample.key().orElseThrow() + " " + sample + " " + sample.value())
                    .containsExactly("p row 2: 1 [1.0, 2.0] 1.5", "q row 3: 1 [3.0] 3.0", "p row 4: 2 [5.0, 6.0] 5.5");
            assertThat(file.column()).isEqualTo("a,b");
            assertThat(file.warnings()).singleElement().asString().startsWith("q: Skipped 1 gap");
        }
    }

    @Test
    void anUnknownOptionIsRefusedWithTheNearest() {
        assertThatThrownBy(() -> DataFile.open("in", bytes("x~1"), Map.of("colum", "x")))
                .hasMessageContaining("Choose from: column");
    }

    @Test
    void theLayoutIsAValueThatCanBeShownStoredAndGivenAsFlags() throws IOException, ClassNotFoundException {
        String lines = "Log;~t;x~(d);(ms)~2003;1,5 ms~2002;2,5 ms~2001;3,5 ms";
        try (SampleReader series = Reading.open(bytes(lines), "")) {
            assertThat(series.layout().describe())
                    .containsExactly(
                            "Format: text, --delimiter semicolon, --decimal comma, --header 2.",
                            "Columns: --column 'x' --time 't' --unit 'ms'.",
                            "Rows: --order newest-first.",
                            "Passed over as a title: row 1.",
                            "Passed over as units: row 3.");
            ByteArrayOutputStream stored = new ByteArrayOutputStream();
            new ObjectOutputStream(stored).writeObject(series.layout());
            assertThat(new ObjectInputStream(new ByteArrayInputStream(stored.toByteArray())).readObject())
                    .isEqualTo(series.layout());
        }
        assertThat(read(
                                lines,
                                "--delimiter semicolon --decimal comma --header 2 --column x --time t --unit ms --order newest-first")
                        .samples())
                .isEqualTo(read(lines, "").samples());
        assertThat(read(lines, "--show-layout").notices()).contains("--header 2");
    }
}
