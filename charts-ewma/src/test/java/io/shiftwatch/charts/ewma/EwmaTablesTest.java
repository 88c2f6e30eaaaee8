package io.shiftwatch.charts.ewma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
        ChangePointStudy study = new ChangePointStudy(
                Shewhart.of(3), 20, 12, ChangePointStudy.Knowledge.TRUE_MEAN, EngineSettings.DEFAULTS);
        assertThat(study.mean().value()).isEqualTo(20);
    }

    /** 40,000 runs in numpy give these, with errors of 0.09 and 0.13. */
    @Test
    void theEstimatorLooksBothWaysAndFollowsTheSettings() {
        EngineSettings settings = EngineSettings.builder().runs(20_000).build();
        ChangePointStudy study = study(settings);
        assertThat(study.mean().value()).isCloseTo(27.94, within(0.6));
        assertThat(study.sd().value()).isCloseTo(18.21, within(0.9));
        EngineSettings few = settings.toBuilder().runs(200).build();
        assertThat(study(few).mean().error().orElseThrow())
                .isGreaterThan(5 * study.mean().error().orElseThrow());
        assertThat(study(few).mean())
                .isNotEqualTo(study(few.toBuilder().seed(99).build()).mean());
    }

    private static ChangePointStudy study(EngineSettings settings) {
        return new ChangePointStudy(Shewhart.of(2.807034), 20, 0.5, ChangePointStudy.Knowledge.PARAMETERS, settings);
    }
}
