package io.shiftwatch.data.layout;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.data.cell.CellText;
import io.shiftwatch.data.cell.GapCell;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.DataOptions;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The codes that {@code --missing} gives. Text matches in any letter case, and a number however it is written. */
public final class MissingCodes {
    private static final int LONGEST_ADVISED = 40;

    private final List<String> given;
    private final Set<String> texts;
    private final double[] numbers;

    MissingCodes(DataOptions options) {
        this.given = options.flags().list(DataFlags.MISSING);
        this.texts = given.stream().map(MissingCodes::comparable).collect(Collectors.toSet());
        this.numbers = given.stream()
                .mapToDouble(code -> Numbers.parse(code.strip()))
                .filter(Double::isFinite)
                .toArray();
    }

    private static String comparable(String text) {
        return CellText.trim(text).toLowerCase(Locale.ROOT);
    }

    /** Turns the texts that are codes into gaps. */
    void mark(Row row) {
        for (int i = 0; !given.isEmpty() && i < row.size(); i++) {
            if (row.cell(i) instanceof TextCell cell && texts.contains(comparable(cell.text())) && !cell.isNumber()) {
                row.set(i, new GapCell(cell.text()));
            }
        }
    }

    boolean isEmpty() {
        return given.isEmpty();
    }

    /** Tells whether a text is a code. */
    public boolean has(String text) {
        return !given.isEmpty() && texts.contains(comparable(text));
    }

    /** Tells whether a number is a code. */
    public boolean has(double value) {
        for (double code : numbers) {
            if (code == value) {
                return true;
            }
        }
        return false;
    }

    /** Returns the flag that adds a code to these, as a shell takes it; or null if it cannot be typed. */
    public @Nullable String flagWith(String code) {
        if (code.length() > LONGEST_ADVISED
                || code.contains(",")
                || code.chars().anyMatch(Character::isISOControl)) {
            return null;
        }
        return flagWith(List.of(CellText.trim(code)));
    }

    /** Returns the flag that adds codes without commas to these, as a shell takes it. */
    public String flagWith(List<String> codes) {
        String all = Stream.concat(given.stream(), codes.stream()).collect(Collectors.joining(","));
        return DataFlags.MISSING + "=" + (all.matches("[\\w.,+-]+") ? all : "'" + all.replace("'", "'\\''") + "'");
    }
}
