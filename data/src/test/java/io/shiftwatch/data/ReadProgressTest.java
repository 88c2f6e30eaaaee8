package io.shiftwatch.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.source.DataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadProgressTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itRisesAndEndsOnceWhetherOrNotAllIsRead(boolean toTheEnd, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("long.csv"), "x\n" + "10.123456789\n".repeat(30_000));
        List<Double> shares = new ArrayList<>();
        DataSource source = DataSource.ofFile(file.toString())
                .reportingTo((task, done, total) -> shares.add((double) done / (double) total));

        try (SampleReader series = SampleReader.open(source, Reading.options(""))) {
            assertThat(shares).isNotEmpty().allMatch(share -> share < 0.5);
            while (toTheEnd && series.next() != null) {
                // Only the reports count.
            }
        }

        assertThat(shares).isSorted().doesNotHaveDuplicates().endsWith(1.0);
    }
}
