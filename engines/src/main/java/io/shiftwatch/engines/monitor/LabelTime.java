package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Internal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the time in a label that is written as ISO 8601 has it. An offset is ignored, since seasons follow the local clock. */
@Internal
public final class LabelTime {
    private static final Pattern ISO = Pattern.compile(
            "(\\d{4})-(\\d\\d)(?:-(\\d\\d)(?:[ T](\\d\\d):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))? ?(?:Z|UTC|[+-][\\d:]+)?)?)?");

    private LabelTime() {}

    /** Returns the seconds since 1970, or NaN. */
    public static double seconds(String label) {
        Matcher parts = ISO.matcher(label);
        if (!parts.matches()) {
            return Double.NaN;
        }
        try {
            LocalDate day = LocalDate.of((int) part(parts, 1, 0), (int) part(parts, 2, 1), (int) part(parts, 3, 1));
            return ((day.toEpochDay() * 24.0 + part(parts, 4, 0)) * 60 + part(parts, 5, 0)) * 60 + part(parts, 6, 0);
        } catch (DateTimeException noSuchDay) {
            return Double.NaN;
        }
    }

    private static double part(Matcher parts, int group, double absent) {
        return parts.group(group) == null ? absent : Double.parseDouble(parts.group(group));
    }
}
