package io.shiftwatch.app.manual;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Compares the output that a page shows with the real one. A line of three dots stands for any lines. Blank lines and
 * the widths of columns do not count. Numbers must be the same, apart from what rounding can move between machines.
 */
final class ShownOutput {
    private static final String ELIDED = "...";
    private static final Pattern NUMBER = Pattern.compile("\\d+\\.\\d+(e-?\\d+)?|\\d+e-\\d+");
    /** An error this small is mostly rounding, so only its order of size repeats. */
    private static final double ROUNDING = 1e-6;

    private ShownOutput() {}

    static boolean matches(List<String> shown, String real) {
        return matches(tidy(shown), tidy(real.lines().toList()));
    }

    private static List<String> tidy(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isBlank())
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }

    private static boolean matches(List<String> shown, List<String> real) {
        if (shown.isEmpty()) {
            return real.isEmpty();
        }
        List<String> rest = shown.subList(1, shown.size());
        if (shown.get(0).equals(ELIDED)) {
            for (int skipped = 0; skipped <= real.size(); skipped++) {
                if (matches(rest, real.subList(skipped, real.size()))) {
                    return true;
                }
            }
            return false;
        }
        return !real.isEmpty() && sameLine(shown.get(0), real.get(0)) && matches(rest, real.subList(1, real.size()));
    }

    private static boolean sameLine(String shown, String real) {
        if (!NUMBER.matcher(shown).replaceAll("\0").equals(NUMBER.matcher(real).replaceAll("\0"))) {
            return false;
        }
        List<BigDecimal> ours = numbers(shown);
        List<BigDecimal> theirs = numbers(real);
        for (int i = 0; i < ours.size(); i++) {
            if (!sameNumber(ours.get(i), theirs.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static List<BigDecimal> numbers(String line) {
        return NUMBER.matcher(line)
                .results()
                .map(MatchResult::group)
                .map(BigDecimal::new)
                .toList();
    }

    /** From six digits on, the last may be off by one, and those after the ninth do not count. */
    private static boolean sameNumber(BigDecimal shown, BigDecimal real) {
        double larger = shown.max(real).doubleValue();
        if (larger <= ROUNDING) {
            return larger <= 10 * shown.min(real).doubleValue();
        }
        BigDecimal allowed =
                shown.precision() < 6 ? BigDecimal.ZERO : shown.ulp().max(shown.movePointLeft(9));
        return shown.subtract(real).abs().compareTo(allowed) <= 0;
    }
}
