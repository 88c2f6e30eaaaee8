package io.shiftwatch.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * How a process leaves control: a step in its mean, a change of its standard deviation, and a steady drift of its mean.
 * Changed sample t = 1, 2, ... of a standard normal process is {@code shift + t drift + scale e}, with e standard
 * normal. The shift and the drift are in in-control standard deviations of a sample. The chart's limits do not move.
 */
public final class Departure {
    /** A process that stays in control. */
    public static final Departure NONE = new Departure(0, 1, 0);

    static final Range SHIFTS = Range.atLeast(-1e6).atMost(1e6);
    private static final Range SCALES = Range.atLeast(1e-3).atMost(1e3);
    private static final Range DRIFTS = Range.atLeast(-1e3).atMost(1e3);

    private final double shift;
    private final double scale;
    private final double drift;

    private Departure(double shift, double scale, double drift) {
        this.shift = shift;
        this.scale = scale;
        this.drift = drift;
    }

    /** Returns a step in the mean alone, from -1e6 to 1e6. */
    public static Departure ofShift(double shift) {
        return NONE.withShift(shift);
    }

    /** Returns this departure with another step in the mean, from -1e6 to 1e6. */
    public Departure withShift(double standardDeviations) {
        return new Departure(SHIFTS.check("The shift", standardDeviations) + 0.0, scale, drift);
    }

    /** Returns this departure with the standard deviation multiplied by a ratio from 0.001 to 1000. */
    public Departure withScale(double ratio) {
        return new Departure(shift, SCALES.check("The scale", ratio), drift);
    }

    /** Returns this departure with a mean that moves this much further at each sample, from -1000 to 1000. */
    public Departure withDrift(double standardDeviations) {
        return new Departure(shift, scale, DRIFTS.check("The drift", standardDeviations) + 0.0);
    }

    /** Returns every combination. The shift varies fastest, and the drift slowest. */
    @Internal
    public static List<Departure> crossed(List<Double> shifts, List<Double> scales, List<Double> drifts) {
        List<Departure> all = new ArrayList<>();
        for (double drift : drifts) {
            for (double scale : scales) {
                shifts.forEach(shift -> all.add(ofShift(shift).withScale(scale).withDrift(drift)));
            }
        }
        return List.copyOf(all);
    }

    /** Returns the step in the mean. */
    public double shift() {
        return shift;
    }

    /** Returns the new standard deviation over the old. */
    public double scale() {
        return scale;
    }

    /** Returns how much further the mean moves at each sample. */
    public double drift() {
        return drift;
    }

    /** Tells whether it has neither a scale nor a drift. */
    public boolean isShiftAlone() {
        return scale == 1 && drift == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Departure that && shift == that.shift && scale == that.scale && drift == that.drift;
    }

    @Override
    public int hashCode() {
        return Objects.hash(shift, scale, drift);
    }

    /** Names the parts that it has, such as "shift 1, scale 1.5". */
    @Override
    public String toString() {
        StringJoiner parts = new StringJoiner(", ");
        if (shift != 0 || isShiftAlone()) {
            parts.add("shift " + Numbers.exact(shift));
        }
        if (scale != 1) {
            parts.add("scale " + Numbers.exact(scale));
        }
        if (drift != 0) {
            parts.add("drift " + Numbers.exact(drift));
        }
        return parts.toString();
    }
}
