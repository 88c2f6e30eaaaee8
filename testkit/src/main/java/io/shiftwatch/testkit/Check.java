package io.shiftwatch.testkit;

import io.shiftwatch.api.ShiftwatchException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** One clause of a contract, and the examples that it says something about. */
record Check<T>(String name, Predicate<T> applies, Consumer<T> body) {
    Check(String name, Consumer<T> body) {
        this(name, example -> true, body);
    }

    /** Makes a test of each check on each example. A failure names both, since build tools often drop a test's name. */
    static <T> Stream<DynamicTest> tests(List<T> examples, List<Check<T>> checks) {
        require(!examples.isEmpty(), () -> "Return at least one example from examples().");
        return examples.stream()
                .flatMap(example -> checks.stream()
                        .filter(check -> check.applies.test(example))
                        .map(check -> check.on(example)));
    }

    private DynamicTest on(T example) {
        String title = name + " [" + example + "]";
        Executable test = () -> {
            try {
                body.accept(example);
            } catch (AssertionError e) {
                throw new AssertionError(title + ": " + e.getMessage(), e);
            } catch (RuntimeException e) {
                throw new AssertionError(title + ": valid use must not throw, but it threw " + e, e);
            }
        };
        return DynamicTest.dynamicTest(title, test);
    }

    static void require(boolean holds, Supplier<String> advice) {
        if (!holds) {
            throw new AssertionError(advice.get());
        }
    }

    static Optional<RuntimeException> thrownBy(Runnable action) {
        try {
            action.run();
            return Optional.empty();
        } catch (RuntimeException e) {
            return Optional.of(e);
        }
    }

    static boolean isBadInput(RuntimeException thrown) {
        return thrown instanceof ShiftwatchException e && e.isBadInput();
    }

    static boolean isOneLine(String text) {
        return !text.isBlank() && text.lines().count() == 1;
    }
}
