package io.shiftwatch.data.cell;

import io.shiftwatch.data.option.DateOrder;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A number.
 *
 * @param written its text, if that was kept
 */
public record NumberCell(
        double value, String unit, @Nullable String written) implements Cell {
    /** Makes a bare number. */
    public NumberCell(double value) {
        this(value, "", null);
    }

    @Override
    public String text() {
        if (written != null) {
            return written;
        }
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    @Override
    public double time(DateOrder reading) {
        return value;
    }

    @Override
    public boolean isBlank() {
        return false;
    }

    @Override
    public boolean isNumber() {
        return true;
    }

    @Override
    public boolean hasDigit() {
        return true;
    }
}
