package io.shiftwatch.api.structure;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A chart whose state is one number. On the observation {@code x}, in data units, the state {@code s} becomes
 * {@code max(floor, carry(s) + gain * x)}. The chart signals when the new state leaves its limits, or when
 * {@code guardSlope * s + x}, with the old state, leaves the guard. The state may be in any units.
 *
 * <p>An EWMA is {@code linear(1 - lambda, lambda, 0)}. An upper CUSUM on standard data is {@code linear(1, 1, -k)} with
 * a floor of 0. A Shewhart limit beside either is a guard with slope 0.
 */
public final class Recursion implements Structure {
    private final DoubleUnaryOperator carry;
    private final OptionalDouble decay;
    private final List<Double> kinks;
    private final double gain;
    private final double start;
    private final double floor;
    private final Thresholds limits;
    private final @Nullable IntFunction<Thresholds> earlyLimits;
    private final double guardSlope;
    private final Thresholds guard;

    private Recursion(Builder builder) {
        this.carry = builder.carry;
        this.decay = builder.decay;
        this.kinks = builder.kinks;
        this.gain = builder.gain;
        this.start = builder.start;
        this.floor = builder.floor;
        this.limits = builder.limits;
        this.earlyLimits = builder.earlyLimits;
        this.guardSlope = builder.guardSlope;
        this.guard = builder.guard;
        if (!Double.isFinite(gain) || gain == 0 || !Double.isFinite(carry(start))) {
            throw new IllegalArgumentException(
                    "A recursion needs a finite gain other than 0, and a start with a finite carry");
        }
    }

    /** Begins the recursion {@code decay * s + gain * x + offset}, with {@code decay} from 0 to 1. */
    public static Builder linear(double decay, double gain, double offset) {
        if (!(decay >= 0 && decay <= 1)) {
            throw new IllegalArgumentException("The decay must be from 0 to 1, not " + decay);
        }
        return new Builder(state -> decay * state + offset, OptionalDouble.of(decay), gain);
    }

    /** Begins the recursion {@code carry(s) + gain * x}, where {@code carry} never falls as s rises. */
    public static Builder of(DoubleUnaryOperator carry, double gain) {
        return new Builder(carry, OptionalDouble.empty(), gain);
    }

    /** Returns the part of the next state that does not depend on the observation. */
    public double carry(double state) {
        return carry.applyAsDouble(state);
    }

    /** Returns the slope of {@link #carry}, if it is linear. */
    public OptionalDouble decay() {
        return decay;
    }

    /** Returns the states at which {@link #carry} was declared not to be smooth, in rising order. */
    public List<Double> kinks() {
        return kinks;
    }

    /** Returns the weight of the observation. */
    public double gain() {
        return gain;
    }

    /** Returns the state before the first sample. */
    public double start() {
        return start;
    }

    /** Returns the reflecting barrier, or negative infinity if there is none. */
    public double floor() {
        return floor;
    }

    /** Returns the limits on the state; if they vary, those that they tend to. */
    public Thresholds limits() {
        return limits;
    }

    /** Returns the limits at a sample, counted from 1. */
    public Thresholds limitsAt(int sample) {
        return earlyLimits == null ? limits : earlyLimits.apply(sample);
    }

    /** Returns the weight of the old state in the guarded number. */
    public double guardSlope() {
        return guardSlope;
    }

    /** Returns the band for {@code guardSlope * s + x}. */
    public Thresholds guard() {
        return guard;
    }

    /** Collects a recursion. Unless told otherwise it starts at 0, with no floor, limits or guard. */
    public static final class Builder {
        private final DoubleUnaryOperator carry;
        private final OptionalDouble decay;
        private final double gain;
        private List<Double> kinks = List.of();
        private double start;
        private double floor = Double.NEGATIVE_INFINITY;
        private Thresholds limits = Thresholds.NONE;
        private @Nullable IntFunction<Thresholds> earlyLimits;
        private double guardSlope;
        private Thresholds guard = Thresholds.NONE;

        private Builder(DoubleUnaryOperator carry, OptionalDouble decay, double gain) {
            this.carry = carry;
            this.decay = decay;
            this.gain = gain;
        }

        /**
         * Sets the state before the first sample. It may be infinite if its carry is finite, or NaN: there is then no
         * old state, and a guard with a slope lets the first sample through.
         */
        public Builder start(double state) {
            this.start = state;
            return this;
        }

        /** Sets the value that the state is raised to whenever it falls below. */
        public Builder floor(double state) {
            this.floor = state;
            return this;
        }

        /**
         * Declares the states at which the carry, or a derivative of it, jumps. The exact engines end their cells and
         * panels there. They also look for any that are not declared, and refuse a carry that has too many.
         */
        public Builder kinks(double... states) {
            if (!Arrays.stream(states).allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("A kink must be at a finite state: " + Arrays.toString(states));
            }
            this.kinks = Arrays.stream(states).sorted().distinct().boxed().toList();
            return this;
        }

        /** Sets limits that do not change. */
        public Builder limits(Thresholds fixed) {
            this.limits = fixed;
            this.earlyLimits = null;
            return this;
        }

        /** Sets limits that depend on the sample's number, from 1, and draw steadily nearer to {@code eventual}. */
        public Builder limits(Thresholds eventual, IntFunction<Thresholds> atSample) {
            this.limits = eventual;
            this.earlyLimits = atSample;
            return this;
        }

        /** Adds a signal for when {@code slope * s + x}, with the old state, leaves the band. */
        public Builder guard(double slope, Thresholds band) {
            this.guardSlope = slope;
            this.guard = band;
            return this;
        }

        /** Returns the recursion. */
        public Recursion build() {
            return new Recursion(this);
        }
    }
}
