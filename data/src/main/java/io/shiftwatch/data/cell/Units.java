package io.shiftwatch.data.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between the units that a dashboard changes among as a value grows, such as ms and s, or MiB and GiB. */
public final class Units {
    /** The unit of a workbook's bare number that is shown as a percentage. */
    public static final String SHOWN_AS_PERCENT = "shown as %";

    private static final String TIME = "s";
    private static final Map<String, Scale> SCALES = scales();

    /** A unit, as a multiple of the smallest of its kind, so that most sizes are exact. */
    private record Scale(String kind, double size) {}

    private Units() {}

    private static Map<String, Scale> scales() {
        Map<String, Scale> scales = new HashMap<>();
        add(
                scales,
                TIME,
                "ns|µs us|ms msec|s sec secs second seconds|min mins minute minutes|h hr hrs hour hours|d day days|wk week weeks",
                1,
                1e3,
                1e6,
                1e9,
                6e10,
                36e11,
                864e11,
                6048e11);
        for (String base : List.of("g", "m", "L", "l", "W", "Wh", "V", "A", "Hz", "Pa", "bar", "J", "N", "Ω")) {
            add(
                    scales,
                    base.toLowerCase(Locale.ROOT),
                    "n#|µ# u#|m#|c#|#|h#|k#|M#|G#".replace("#", base),
                    1,
                    1e3,
                    1e6,
                    1e7,
                    1e9,
                    1e11,
                    1e12,
                    1e15,
                    1e18);
        }
        for (String base : List.of("B", "b", "bit", "bps")) {
            add(
                    scales,
                    base,
                    "#|k# K#|M#|G#|T#|Ki#|Mi#|Gi#|Ti#".replace("#", base),
                    1,
                    1e3,
                    1e6,
                    1e9,
                    1e12,
                    0x1p10,
                    0x1p20,
                    0x1p30,
                    0x1p40);
        }
        add(scales, "", "|k K|M Mil|bn Bil", 1, 1e3, 1e6, 1e9);
        add(scales, "%", "% ‰", 1);
        return Map.copyOf(scales);
    }

    private static void add(Map<String, Scale> scales, String kind, String names, double... sizes) {
        List<String> groups = List.of(names.split("\\|", -1));
        for (int i = 0; i < sizes.length; i++) {
            for (String name : groups.get(i).split(" ", -1)) {
                scales.put(name, new Scale(kind, sizes[i]));
            }
        }
    }

    /** Returns a unit's scale. A rate is of its own kind, and an m beside a unit of time is a minute. */
    private static @Nullable Scale scale(String unit, String beside) {
        if (unit.equals("m") && isTime(beside)) {
            return SCALES.get("min");
        }
        int per = unit.indexOf('/');
        Scale scale = SCALES.get((per < 0 ? unit : unit.substring(0, per)).replace('μ', 'µ'));
        return scale == null || per < 0
                ? scale
                : new Scale(scale.kind + unit.substring(per).toLowerCase(Locale.ROOT), scale.size);
    }

    /** Tells whether it is a unit of time. */
    public static boolean isTime(String unit) {
        Scale scale = scale(unit, "");
        return scale != null && scale.kind.equals(TIME);
    }

    /** Tells whether other units are converted to this one, so that the values depend on its choice. */
    public static boolean hasMultiples(String unit) {
        return !unit.isEmpty() && !isPercent(unit) && scale(unit, "") != null;
    }

    /** Tells whether values in this unit are fractions that are written as percentages. */
    public static boolean isPercent(String unit) {
        return unit.equals("%") || unit.equals(SHOWN_AS_PERCENT);
    }

    /** Returns an amount in another unit, or NaN if the two are not of one kind. */
    public static double convert(double amount, String from, String to) {
        Scale source = scale(from, to);
        Scale target = scale(to, from);
        if (source != null && target != null) {
            return !source.kind.equals(target.kind)
                    ? Double.NaN
                    : source.size == target.size ? amount : amount * source.size / target.size;
        }
        boolean shown = from.equals(SHOWN_AS_PERCENT) || to.equals(SHOWN_AS_PERCENT);
        boolean same = spelling(from).equals(spelling(to))
                || (shown && (isFraction(from) && isFraction(to)))
                || (from.isEmpty() && Quantity.isMoney(to))
                || (to.isEmpty() && Quantity.isMoney(from));
        return same ? amount : Double.NaN;
    }

    private static boolean isFraction(String unit) {
        return unit.isEmpty() || isPercent(unit);
    }

    private static String spelling(String unit) {
        return unit.toLowerCase(Locale.ROOT).replace('º', '°').replaceAll("(?<=\\p{L}{2})s$|[ .]", "");
    }
}
