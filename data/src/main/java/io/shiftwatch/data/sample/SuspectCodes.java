package io.shiftwatch.data.sample;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.data.layout.MissingCodes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notices a usual code for a missing value, such as -999, that lies far from all the other values. */
final class SuspectCodes {
    private static final Set<Double> USUAL = Set.of(
            -1.0,
            -9.0,
            -127.0,
            -6999.0,
            -7999.0,
            -8888.0,
            -888.0,
            6999.0,
            7999.0,
            -32767.0,
            -32768.0,
            32767.0,
            65535.0,
            -3276.8,
            3276.7,
            6553.5,
            -999.25,
            -2147483648.0,
            2147483647.0,
            4294967295.0);
    private static final int FEWEST_OTHERS = 5;
    private static final int MOST_KEPT = 32;

    /** Instruments and databases use numbers of this size for an overload or for no value. */
    private static final double HUGE = 1e20;

    /** Each code that has been met, and its first row. */
    private final Map<Double, Long> met = new LinkedHashMap<>();

    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private int others;

    void see(double value, long row) {
        if ((value >= least && value <= most && others >= FEWEST_OTHERS) || !Double.isFinite(value)) {
            return;
        }
        if (!isUsual(value)) {
            least = Math.min(least, value);
            most = Math.max(most, value);
            others = Math.min(FEWEST_OTHERS, others + 1);
        } else if (met.size() < MOST_KEPT) {
            met.putIfAbsent(value, row);
        }
    }

    private static boolean isUsual(double value) {
        double size = Math.abs(value);
        for (double power = 100; power <= 1e10 && power <= size + 1; power *= 10) {
            if (size == power - 1 || Math.abs(size - (power - 0.1)) < 1e-6 || Math.abs(size - (power - 0.01)) < 1e-6) {
                return true;
            }
        }
        return size >= HUGE || USUAL.contains(value);
    }

    /** A code is far if it is further from the others than they spread, or far below 0 where none of them is. */
    private boolean isFar(double code) {
        double distance = Math.max(least - code, code - most);
        return distance > (Math.abs(code) < 99 ? 3 : 1) * (most - least) || (code <= -99 && least >= 0);
    }

    @Nullable
    String notice(MissingCodes missing) {
        List<Double> far = met.keySet().stream().filter(this::isFar).toList();
        if (others < FEWEST_OTHERS || far.isEmpty()) {
            return null;
        }
        return "The value " + Numbers.exact(far.get(0)) + ", first at row " + met.get(far.get(0))
                + ", lies far from the others and is a usual code for a missing value, but was read as data. To skip it, give "
                + missing.flagWith(far.stream().map(Numbers::exact).toList()) + ".";
    }
}
