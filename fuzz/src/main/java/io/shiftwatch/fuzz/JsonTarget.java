package io.shiftwatch.fuzz;

import java.util.Map;

/** JSON, as one stream and as several. */
public final class JsonTarget {
    private JsonTarget() {}

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        Checks.read(input, Map.of());
        Checks.read(input, Map.of("group-by", "series", "order", "sort"));
    }
}
