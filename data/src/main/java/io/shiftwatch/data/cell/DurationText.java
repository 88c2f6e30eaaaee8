package io.shiftwatch.data.cell;

import io.shiftwatch.api.Numbers;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads durations in several units: {@code 1:15}, {@code 2 days 01:15:00}, {@code 1h 15m} and {@code PT1H15M}. */
public final class DurationText {
    private static final int LONGEST = 64;
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(\\d{1,6})(?: ?d(?:ays?)?,? |\\.(?=\\d+:\\d+:)))?(?:(\\d{1,9}):(?=[0-5]\\d:))?(\\d{1,9}):([0-5]\\d(?:[.,]\\d+)?)");
    private static final Pattern ISO = Pattern.compile("p(?:\\d+d)?t(?:\\d+h)?(?:\\d+m)?(?:[\\d.]+s)?");
    private static final Pattern PART = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(\\p{L}+),? ?");

    private DurationText() {}

    /** Returns the duration in seconds, or null. Two parts with a colon between them are minutes and seconds. */
    public static @Nullable DurationCell seconds(String written) {
        if (written.length() > LONGEST) {
            return null;
        }
        String text = CellText.trim(written).toLowerCase(Locale.ROOT);
        boolean negative = text.startsWith("-");
        text = text.substring(negative ? 1 : 0);
        Matcher clock = CLOCK.matcher(text);
        double seconds = clock.matches()
                ? clock(clock)
                : ISO.matcher(text).matches() ? parts(text.replaceAll("[pt]", ""), 1) : parts(text, 2);
        return Double.isNaN(seconds) ? null : new DurationCell(negative ? 0 - seconds : seconds, "s", true, written);
    }

    private static double clock(Matcher clock) {
        if (clock.group(1) != null && clock.group(2) == null) {
            return Double.NaN;
        }
        return 86_400 * part(clock, 1) + 3600 * part(clock, 2) + 60 * part(clock, 3) + part(clock, 4);
    }

    private static double part(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Numbers.parse(parts.group(group).replace(',', '.'));
    }

    private static double parts(String text, int fewest) {
        Matcher part = PART.matcher(text);
        double seconds = 0;
        double lastSize = Double.POSITIVE_INFINITY;
        int count = 0;
        for (int at = 0; at < text.length(); at = part.end()) {
            if (!part.region(at, text.length()).lookingAt()) {
                return Double.NaN;
            }
            double size = Units.convert(1, part.group(2), "s");
            if (!(size < lastSize)) {
                return Double.NaN;
            }
            seconds += Units.convert(part(part, 1), part.group(2), "s");
            lastSize = size;
            count++;
        }
        return count >= fewest ? seconds : Double.NaN;
    }
}
