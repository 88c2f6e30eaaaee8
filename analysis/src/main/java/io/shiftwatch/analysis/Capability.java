package io.shiftwatch.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** How well a stage meets its specification. The indices take its values to be normal and independent. Immutable. */
public final class Capability {
    private final @Nullable CapabilityIndex cp;
    private final CapabilityIndex cpk;
    private final @Nullable CapabilityIndex pp;
    private final CapabilityIndex ppk;
    private final OptionalDouble cpm;
    private final double mean;
    private final double overallSd;
    private final double ppm;
    private final double observedPpm;
    private final List<String> warnings;

    Capability(
            @Nullable CapabilityIndex cp,
            CapabilityIndex cpk,
            @Nullable CapabilityIndex pp,
            CapabilityIndex ppk,
            OptionalDouble cpm,
            double mean,
            double overallSd,
            double ppm,
            double observedPpm,
            List<String> warnings) {
        this.cp = cp;
        this.cpk = cpk;
        this.pp = pp;
        this.ppk = ppk;
        this.cpm = cpm;
        this.mean = mean;
        this.overallSd = overallSd;
        this.ppm = ppm;
        this.observedPpm = observedPpm;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the width of the specification over six short-term standard deviations, if it has two limits. */
    public Optional<CapabilityIndex> cp() {
        return Optional.ofNullable(cp);
    }

    /** Returns the distance from the mean to the nearer limit, over three short-term standard deviations. */
    public CapabilityIndex cpk() {
        return cpk;
    }

    /** Returns the same as {@link #cp()}, for the standard deviation of all the values. */
    public Optional<CapabilityIndex> pp() {
        return Optional.ofNullable(pp);
    }

    /** Returns the same as {@link #cpk()}, for the standard deviation of all the values. */
    public CapabilityIndex ppk() {
        return ppk;
    }

    /** Returns the same as {@link #cp()}, with the distance from the target counted as spread, if there is a target. */
    public OptionalDouble cpm() {
        return cpm;
    }

    /** Returns the mean of all the values but the excluded ones. */
    public double mean() {
        return mean;
    }

    /** Returns their standard deviation. */
    public double overallSd() {
        return overallSd;
    }

    /** Returns the parts per million outside the specification, for a normal curve with that mean and standard deviation. */
    public double ppm() {
        return ppm;
    }

    /** Returns the parts per million of the values themselves that are outside. */
    public double observedPpm() {
        return observedPpm;
    }

    /** Returns why these figures may mislead, in whole sentences. */
    public List<String> warnings() {
        return warnings;
    }
}
