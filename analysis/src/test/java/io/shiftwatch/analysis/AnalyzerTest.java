package io.shiftwatch.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** An analysis with no plugin at all. The app's tests have them. */
class AnalyzerTest {
    private static final Analyzer BARE = new Analyzer(Map.of(), Map.of());
    private static final Series STEP = Series.of(1.2, 0.7, 1.1, 0.9, 1.0, 5.1, 4.8, 5.0, 5.3, 4.9);

    @Test
    void itFindsAStepAndSaysWhatItLeftOut() {
        Analysis analysis = BARE.analyze(STEP, AnalysisSettings.defaults());

        assertThat(analysis.changes()).extracting(SeriesChange::index).containsExactly(6);
        assertThat(analysis.stages())
                .hasSize(2)
                .allMatch(stage -> stage.charts().isEmpty() && stage.sd() > 0);
        assertThat(String.join(" ", analysis.warnings()))
                .contains("No plugin offers the process auto", "run-rules is left out", "With 10 samples");
    }

    @Test
    void settingsAreCopies() {
        AnalysisSettings.defaults().withMinShift(10).withStages(List.of());

        assertThat(BARE.analyze(STEP, AnalysisSettings.defaults()).changes()).hasSize(1);
        assertThat(BARE.analyze(STEP, AnalysisSettings.defaults().withMinShift(10))
                        .changes())
                .isEmpty();
    }

    @Test
    void whatCannotBeAnalysedIsRefused() {
        assertThatThrownBy(() -> Series.of(1, Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> Series.builder().add("a", 1).addCount("b", 1, 10))
                .hasMessageContaining("either all have an exposure");
        assertThatThrownBy(() -> Series.builder().add("a", new double[Series.MOST_VALUES + 1]))
                .hasMessageContaining("Monitor a longer one");
        assertThatThrownBy(() -> BARE.analyze(Series.of(), AnalysisSettings.defaults()))
                .hasMessageContaining("at least 8 samples");
    }
}
