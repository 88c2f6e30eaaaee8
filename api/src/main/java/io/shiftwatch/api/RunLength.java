package io.shiftwatch.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What an engine found about the number of samples up to and including a chart's first signal. */
public final class RunLength {
    private final String engine;
    private final Estimate arl;
    private final @Nullable Estimate sd;
    private final Map<Double, Estimate> quantiles;
    private final @Nullable Estimate alarmProbability;
    private final @Nullable Estimate changePointMean;
    private final @Nullable Estimate changePointSd;
    private final List<String> warnings;

    private RunLength(Builder builder) {
        this.engine = builder.engine;
        this.arl = builder.arl;
        this.sd = builder.sd;
        this.quantiles =
                builder.quantiles.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(builder.quantiles));
        this.alarmProbability = builder.alarmProbability;
        this.changePointMean = builder.changePointMean;
        this.changePointSd = builder.changePointSd;
        this.warnings = List.copyOf(builder.warnings);
    }

    /** Begins a result from the engine's id and the average run length. */
    public static Builder builder(String engine, Estimate arl) {
        return new Builder(engine, arl);
    }

    /** Returns a builder that holds this result, to add to it. */
    public Builder toBuilder() {
        Builder builder = new Builder(engine, arl);
        builder.sd = sd;
        builder.quantiles.putAll(quantiles);
        builder.alarmProbability = alarmProbability;
        builder.changePointMean = changePointMean;
        builder.changePointSd = changePointSd;
        builder.warnings.addAll(warnings);
        return builder;
    }

    /** Returns the id of the engine that computed it. */
    public String engine() {
        return engine;
    }

    /** Returns the average run length, in samples. */
    public Estimate arl() {
        return arl;
    }

    /** Returns the run length's standard deviation in samples, if the engine gives one. */
    public Optional<Estimate> sd() {
        return Optional.ofNullable(sd);
    }

    /** Returns, for each requested probability p in rising order, the least n with {@code P(run length <= n) >= p}. */
    public Map<Double, Estimate> quantiles() {
        return quantiles;
    }

    /** Returns the probability of a signal within the requested number of samples. */
    public Optional<Estimate> alarmProbability() {
        return Optional.ofNullable(alarmProbability);
    }

    /** Returns the mean, over runs, of the sample that the monitor would name as the first of the new level. */
    public Optional<Estimate> changePointMean() {
        return Optional.ofNullable(changePointMean);
    }

    /** Returns the standard deviation, over runs, of that sample's number. */
    public Optional<Estimate> changePointSd() {
        return Optional.ofNullable(changePointSd);
    }

    /** Returns what the user should know before trusting the numbers, in whole sentences. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return "ARL " + arl + " by " + engine + (warnings.isEmpty() ? "" : " " + warnings);
    }

    /** Collects a result. */
    public static final class Builder {
        private final String engine;
        private final Estimate arl;
        private @Nullable Estimate sd;
        private final Map<Double, Estimate> quantiles = new TreeMap<>();
        private @Nullable Estimate alarmProbability;
        private @Nullable Estimate changePointMean;
        private @Nullable Estimate changePointSd;
        private final List<String> warnings = new ArrayList<>();

        private Builder(String engine, Estimate arl) {
            this.engine = engine;
            this.arl = arl;
        }

        /** Sets the run length's standard deviation. */
        public Builder sd(Estimate value) {
            this.sd = value;
            return this;
        }

        /** Adds a quantile. */
        public Builder quantile(double probability, Estimate samples) {
            quantiles.put(probability, samples);
            return this;
        }

        /** Sets the probability of a signal within the requested number of samples. */
        public Builder alarmProbability(Estimate value) {
            this.alarmProbability = value;
            return this;
        }

        /** Sets the mean and standard deviation of the change-point estimate. */
        public Builder changePoint(Estimate mean, Estimate spread) {
            this.changePointMean = mean;
            this.changePointSd = spread;
            return this;
        }

        /** Adds a warning. */
        public Builder warning(String sentence) {
            warnings.add(sentence);
            return this;
        }

        /** Returns the result. */
        public RunLength build() {
            return new RunLength(this);
        }
    }
}
