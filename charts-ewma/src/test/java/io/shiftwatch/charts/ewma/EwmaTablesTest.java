package io.shiftwatch.charts.ewma;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.PublishedCell;
import io.shiftwatch.api.PublishedTable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EwmaTablesTest {
    @Test
    void everyTableHasAllItsCells() {
        assertThat(new EwmaPlugin().tables())
                .extracting(table -> table.cells().size())
                .containsExactly(122, 144, 24, 50, 40, 22, 22, 22, 22, 60, 60, 60, 60);
    }

    @Test
    void everyErratumNamesCellsThatExist() {
        Map<String, PublishedTable> tables =
                new EwmaPlugin().tables().stream().collect(Collectors.toMap(PublishedTable::id, table -> table));
        for (Map<String, String> erratum : PublishedTable.readRows(PrintedTable.class, "errata.txt")) {
            List<PublishedCell> cells = tables.get(erratum.get("table")).cells();
            for (String row : erratum.get("rows").split("; ", -1)) {
                assertThat(cells)
                        .as("%s", erratum)
                        .anyMatch(cell -> (row.equals("*") || cell.row().equals(row))
                                && cell.erratum().equals(Optional.of(erratum.get("explanation"))));
            }
        }
    }

    @Test
    void aLargeShiftIsPlacedWhereItBegan() {
        BaselineStudy study = new BaselineStudy(Shewhart.of(3), 20, 12, true, EngineSettings.DEFAULTS);
        assertThat(study.mean().value()).isEqualTo(20);
    }
}
