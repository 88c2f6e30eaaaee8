package io.shiftwatch.fuzz;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Text of any kind. Its first byte chooses the options. */
public final class TextTarget {
    private static final List<Map<String, String>> OPTIONS = List.of(
            Map.of(),
            Map.of("column", "x"),
            Map.of("group-by", "k"),
            Map.of("order", "sort"),
            Map.of("fill", "zero"),
            Map.of("delimiter", "space"),
            Map.of("censored", "half", "missing", "-999,bad"),
            Map.of("range", "B2:D"),
            Map.of("subgroup", "k", "order", "newest-first"),
            Map.of("time", "t,k"),
            Map.of("header", "none"),
            Map.of("header", "2", "decimal", "comma"),
            Map.of("exposure", "k"));

    private TextTarget() {}

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0) {
            Checks.read(
                    Arrays.copyOfRange(input, 1, input.length),
                    OPTIONS.get(Math.floorMod(input[0] - 'a', OPTIONS.size())));
        }
    }
}
