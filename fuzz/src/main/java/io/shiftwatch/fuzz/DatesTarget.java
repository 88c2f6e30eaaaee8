package io.shiftwatch.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.shiftwatch.data.cell.DateText;
import io.shiftwatch.data.option.DateOrder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Dates: alone, and as the labels of rows that are sorted and filled. */
public final class DatesTarget {
    private DatesTarget() {}

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        List<String> labels = new String(input, UTF_8).lines().toList();
        for (String label : labels) {
            for (DateOrder reading : DateOrder.values()) {
                double key = DateText.key(label, reading);
                Checks.require(!Double.isInfinite(key), "a key is infinite");
                // A space in front sends a label past the short cut for ISO dates.
                Checks.require(
                        label.length() > 60 || Double.compare(key, DateText.key(" " + label, reading)) == 0,
                        "the short cut differs");
                Checks.require(DateText.localMillis(label, reading).orElse(0) < Long.MAX_VALUE, "an instant overflows");
            }
        }
        byte[] table = labels.stream()
                .map(label -> label + "\t1\n")
                .collect(Collectors.joining("", "date\tx\n", ""))
                .getBytes(UTF_8);
        String every = List.of("workday", "month", "1h", "3").get(input.length % 4);
        Checks.read(table, Map.of());
        Checks.read(table, Map.of("order", "sort", "fill", "zero"));
        Checks.read(table, Map.of("fill", "zero", "every", every));
    }
}
