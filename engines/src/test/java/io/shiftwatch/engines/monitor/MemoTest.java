package io.shiftwatch.engines.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.api.ShiftwatchException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MemoTest {
    private final Memo<String, String> memo = new Memo<>(2);
    private final List<String> asked = new ArrayList<>();

    private String ask(String question) {
        return memo.get(question, text -> {
            asked.add(text);
            return switch (text) {
                case "bad" -> throw ShiftwatchException.badInput("Refused.");
                case "broken" -> throw ShiftwatchException.failure("Failed.", null);
                default -> text + "!";
            };
        });
    }

    @Test
    void theAnswerLongestUnusedMakesRoom() {
        assertThat(Stream.of("a", "b", "a", "c", "a", "b").map(this::ask))
                .containsExactly("a!", "b!", "a!", "c!", "a!", "b!");
        assertThat(asked).containsExactly("a", "b", "c", "b");
    }

    @Test
    void aRefusalIsRememberedButAFailureIsTriedAgain() {
        for (int i = 0; i < 2; i++) {
            assertThatThrownBy(() -> ask("bad")).hasMessage("Refused.");
            assertThatThrownBy(() -> ask("broken")).hasMessage("Failed.");
        }
        assertThat(asked).containsExactly("bad", "broken", "broken");
    }
}
