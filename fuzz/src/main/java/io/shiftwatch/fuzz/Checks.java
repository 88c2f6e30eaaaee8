package io.shiftwatch.fuzz;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.DataFile;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Map;

/** What must hold for any input. */
final class Checks {
    private static final int LONGEST_MESSAGE = 12_000;
    private static final int MOST_SAMPLES = 5000;

    private Checks() {}

    static void require(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError(what);
        }
    }

    /** Reads bytes to finite samples, unless they are refused. */
    static void read(byte[] bytes, Map<String, String> options) {
        try (DataFile file = DataFile.open("in", new ByteArrayInputStream(bytes), options)) {
            file.samples()
                    .limit(MOST_SAMPLES)
                    .forEach(sample -> require(
                            Arrays.stream(sample.values()).allMatch(Double::isFinite), "a value is not finite"));
            file.layout().forEach(Checks::message);
            file.warnings().forEach(Checks::message);
        } catch (ShiftwatchException refusal) {
            refusal(refusal);
        }
    }

    static void refusal(ShiftwatchException refusal) {
        if (!refusal.isBadInput()) {
            throw refusal;
        }
        message(String.valueOf(refusal.getMessage()));
    }

    private static void message(String text) {
        require(text.length() < LONGEST_MESSAGE, "a message is too long");
    }
}
