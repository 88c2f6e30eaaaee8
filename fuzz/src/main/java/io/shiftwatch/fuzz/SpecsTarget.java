package io.shiftwatch.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;
import java.util.function.Function;

/** Specs of charts and processes. */
public final class SpecsTarget {
    private static final Shiftwatch HOST = Shiftwatch.create();

    private SpecsTarget() {}

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        List<Function<String, Spec<?>>> parsers = List.of(HOST::chart, HOST::process);
        for (Function<String, Spec<?>> parser : parsers) {
            Spec<?> spec;
            try {
                spec = parser.apply(text);
            } catch (ShiftwatchException refusal) {
                Checks.refusal(refusal);
                continue;
            }
            Checks.require(
                    parser.apply(spec.toString()).toString().equals(spec.toString()), "a spec does not read back");
        }
    }
}
