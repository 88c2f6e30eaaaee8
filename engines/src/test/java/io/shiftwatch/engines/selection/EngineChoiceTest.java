package io.shiftwatch.engines.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.engines.exact.Declared;
import io.shiftwatch.engines.process.NormalProcess;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EngineChoiceTest {
    private static final ArlRequest REQUEST = ArlRequest.builder(
                    Declared.chart(Declared.ewma(0.1, 3)), NormalProcess.TYPE.spec())
            .build();

    private record Fake(String id, Kind kind, Estimate answer) implements ArlEngine {
        @Override
        public String summary() {
            return "";
        }

        @Override
        public Optional<String> refusal(ArlRequest request) {
            return Optional.ofNullable(answer == null ? "it is fussy" : null);
        }

        @Override
        public RunLength compute(ArlRequest request, EngineSettings settings) {
            return RunLength.builder(id, answer).build();
        }
    }

    private static final Fake FORMULA = new Fake("formula", ArlEngine.Kind.PUBLISHED, Estimate.approximation(100));
    private static final Fake DICE = new Fake("dice", ArlEngine.Kind.SIMULATION, Estimate.simulated(100, 1));
    private static final Fake FINE = new Fake("fine", ArlEngine.Kind.EXACT, Estimate.numerical(100, 1e-6));
    private static final Fake COARSE = new Fake("coarse", ArlEngine.Kind.EXACT, Estimate.numerical(100, 20));
    private static final Fake FUSSY = new Fake("fussy", ArlEngine.Kind.EXACT, null);

    private static String chosen(String name, List<String> preferred, ArlEngine... engines) {
        return new EngineChoice(List.of(engines), preferred)
                .compute(name, REQUEST, EngineSettings.DEFAULTS)
                .engine();
    }

    @Test
    void autoTakesTheMostAccurateTrueEngine() {
        assertThat(chosen("auto", List.of(), FORMULA, DICE, FUSSY, FINE)).isEqualTo("fine");
        assertThat(chosen("auto", List.of(), FORMULA, COARSE, DICE)).isEqualTo("dice");
        assertThat(chosen("auto", List.of("dice"), FINE, DICE)).isEqualTo("dice");
    }

    @Test
    void aPublishedFormulaRunsOnlyByName() {
        assertThat(chosen("formula", List.of(), FORMULA, FINE)).isEqualTo("formula");
        assertThatThrownBy(() -> chosen("auto", List.of(), FORMULA)).hasMessageStartingWith("No engine");
        assertThatThrownBy(() -> chosen("auto", List.of("formula"), FORMULA)).hasMessageContaining("published formula");
    }

    @Test
    void aRefusalSaysWhatWouldWork() {
        assertThatThrownBy(() -> chosen("fussy", List.of(), FUSSY, DICE))
                .hasMessageEndingWith("because it is fussy. These can: auto, dice.");
        assertThatThrownBy(() -> chosen("fien", List.of(), DICE, FINE)).hasMessageContaining("Choose from: fine,");
    }
}
