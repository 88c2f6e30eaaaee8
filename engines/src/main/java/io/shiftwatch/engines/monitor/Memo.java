package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.ShiftwatchException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the latest answers of a costly function, its refusals of bad input too. Safe for many threads: those that
 * ask the same question wait for one answer, and hold up no other.
 */
final class Memo<K, V> {
    private final int capacity;
    private final Map<K, Answer<V>> answers = new LinkedHashMap<>(4, 0.75f, true);

    Memo(int capacity) {
        this.capacity = capacity;
    }

    V get(K question, Function<K, V> work) {
        return slot(question).get(() -> work.apply(question));
    }

    private synchronized Answer<V> slot(K question) {
        Answer<V> answer = answers.computeIfAbsent(question, unused -> new Answer<>());
        if (answers.size() > capacity) {
            answers.remove(answers.keySet().iterator().next());
        }
        return answer;
    }

    private static final class Answer<V> {
        private @Nullable V value;
        private @Nullable ShiftwatchException refusal;

        synchronized V get(Supplier<V> work) {
            if (refusal != null) {
                throw ShiftwatchException.badInput(String.valueOf(refusal.getMessage()), refusal);
            }
            try {
                if (value == null) {
                    value = work.get();
                }
                return value;
            } catch (ShiftwatchException failure) {
                refusal = failure.isBadInput() ? failure : null;
                throw failure;
            }
        }
    }
}
