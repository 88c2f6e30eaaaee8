package io.shiftwatch.data.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.data.Reading;
import io.shiftwatch.data.layout.DataTable;
import io.shiftwatch.data.layout.LayoutFinder;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.source.DataSource;
import java.io.ByteArrayInputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SortedRowsTest {
    @Test
    void manyRunsMergeAsOneStableSortWould() {
        Random random = new Random(1);
        List<String> rows = IntStream.range(0, 5000)
                .mapToObj(i -> random.nextInt(700) + "," + i)
                .toList();
        byte[] text = ("t,x\n" + String.join("\n", rows)).getBytes(UTF_8);
        DataOptions options = Reading.options("--order sort");
        try (DataTable table = DataTable.open(DataSource.ofStream("in", new ByteArrayInputStream(text)), options);
                RowSpool spool = new RowSpool("in", LayoutFinder.find(table, options, null))) {
            SortedRows sorted = new SortedRows(table::next, spool, table, 0, null, 100_000);
            assertThat(Stream.generate(sorted)
                            .takeWhile(Objects::nonNull)
                            .map(row -> String.join(",", row.texts()))
                            .toList())
                    .isEqualTo(rows.stream()
                            .sorted(Comparator.comparingInt(row -> Integer.parseInt(row.split(",")[0])))
                            .toList());
        }
    }
}
