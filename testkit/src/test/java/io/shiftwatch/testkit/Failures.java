package io.shiftwatch.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Runs a contract by hand, to read what it says. */
final class Failures {
    private Failures() {}

    /** Returns the messages of the failing checks whose name begins with {@code check}. */
    static List<String> of(Stream<DynamicTest> contract, String check) {
        List<String> messages = new ArrayList<>();
        contract.filter(test -> test.getDisplayName().startsWith(check)).forEach(test -> {
            try {
                test.getExecutable().execute();
            } catch (Throwable e) {
                messages.add(e.getMessage());
            }
        });
        return messages;
    }
}
