package io.shiftwatch.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.data.cell.DurationCell;
import io.shiftwatch.data.cell.DurationText;
import io.shiftwatch.data.cell.NumberText;
import io.shiftwatch.data.cell.Quantity;
import java.util.Map;

/** Numbers, measures and durations: alone, and as the lines of a column. */
public final class NumbersTarget {
    private NumbersTarget() {}

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        for (String cell : text.lines().toList()) {
            double quick = NumberText.plainDecimal(cell, '.');
            Checks.require(Double.isNaN(quick) || quick == Numbers.parse(cell), "the quick reading differs");
            Quantity quantity = Quantity.of(cell);
            Checks.require(quantity == null || NumberText.isNumber(quantity.numeral()), "a measure has no number");
            DurationCell duration = DurationText.seconds(cell);
            Checks.require(duration == null || Double.isFinite(duration.value()), "a duration is not finite");
        }
        Checks.read(("x\n" + text).getBytes(UTF_8), Map.of("delimiter", "tab", "header", "1", "censored", "half"));
    }
}
