package io.shiftwatch.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A question about a chart's run length on a process. Unless told otherwise: no shift, the chart knows the process's
 * true mean and standard deviation, and the shift is there from the first sample.
 */
public final class ArlRequest {

    private static final Range PROBABILITIES = Range.above(0).below(1);
    static final Range SHARES = Range.atLeast(0.001).atMost(0.999);
    private static final Range SAMPLES = Range.atLeast(1).atMost(1e15);

    private final Spec<Chart> chartSpec;
    private final Spec<ProcessModel> processSpec;
    private final Chart chart;
    private final ProcessModel process;
    private final InControl assumed;
    private final Departure departure;
    private final @Nullable DepartedProcess departed;
    private final Spec<ProcessModel> shownSpec;
    private final boolean steadyState;
    private final int changeAt;
    private final boolean changePoint;
    private final List<Double> quantiles;
    private final OptionalLong within;
    private final @Nullable Estimation estimation;
    private final OptionalDouble reachedBy;

    private ArlRequest(Builder builder) {
        this.chartSpec = builder.chartSpec;
        this.processSpec = builder.processSpec;
        this.chart = chartSpec.create();
        this.process = builder.process;
        this.assumed = builder.assumed;
        this.departure = builder.departure;
        this.steadyState = builder.steadyState;
        this.quantiles = builder.quantiles;
        this.within = builder.within;
        this.changeAt = builder.changeAt;
        this.changePoint = builder.changePoint;
        this.estimation = builder.estimation;
        this.reachedBy = builder.reachedBy;
        this.departed = departure.isShiftAlone()
                ? null
                : new DepartedProcess(processSpec, process, departure, steadyState || changeAt > 1);
        this.shownSpec = departed == null ? processSpec : departed.spec(processSpec);
        if (estimation != null && !assumed.equals(process.inControl())) {
            throw ShiftwatchException.badInput(
                    "Give either one baseline's estimates or a baseline to average over, not both.");
        }
        if (reachedBy.isPresent()
                && (estimation == null || changePoint || within.isPresent() || !quantiles.isEmpty())) {
            throw ShiftwatchException.badInput(
                    "The ARL that a share of baselines reach needs a baseline, and comes with no other measure.");
        }
        if (reachedBy.isPresent() && chart.ceiling().filter(Ceiling::isPeak).isPresent()) {
            throw ShiftwatchException.badInput("A guarantee holds only if wider limits never shorten a run. "
                    + chartSpec.id() + " has none, because "
                    + chart.ceiling().orElseThrow().reason() + ". Leave out the guarantee, and use a long baseline.");
        }
        if (steadyState && (changeAt > 1 || changePoint)) {
            throw ShiftwatchException.badInput(
                    "The steady state has no sample at which the change begins. Ask for one or the other.");
        }
        if (chartSpec.type().isForCounts() && !process.isCount()) {
            throw ShiftwatchException.badInput(chartSpec.id() + " is a chart for counts, but " + processSpec
                    + " is not a process of counts. Use one such as poisson:mean=4.");
        }
        checkVectors();
    }

    private void checkVectors() {
        boolean vectors = process instanceof VectorProcess;
        if (chartSpec.type().isForVectors() != vectors) {
            throw ShiftwatchException.badInput(chartSpec.id()
                    + (vectors
                            ? " watches one variable. Leave out --variables, or choose a chart for several, such as mewma."
                            : " watches several variables at once. Say how many, such as --variables 3."));
        }
        if (vectors && (estimation != null || !assumed.equals(process.inControl()))) {
            throw ShiftwatchException.badInput(
                    "Run lengths for several variables take the mean and covariance as known."
                            + " Leave out --baseline, --mean-error and --sd-ratio; monitor allows for its own baseline.");
        }
    }

    /** Begins a request. */
    public static Builder builder(Spec<Chart> chart, Spec<ProcessModel> process) {
        return new Builder(chart, process, process.create());
    }

    /** Returns a builder that holds this request, to vary it. */
    public Builder toBuilder() {
        Builder builder = new Builder(chartSpec, processSpec, process);
        builder.assumed = assumed;
        builder.departure = departure;
        builder.steadyState = steadyState;
        builder.quantiles = quantiles;
        builder.within = within;
        builder.changeAt = changeAt;
        builder.changePoint = changePoint;
        builder.estimation = estimation;
        builder.reachedBy = reachedBy;
        return builder;
    }

    /** Returns the chart's id and parameters. */
    public Spec<Chart> chartSpec() {
        return chartSpec;
    }

    /**
     * Returns the process's id and parameters. With a scale or a drift that is a derived process with an id of its own,
     * such as {@code scaled-normal}, and the one that was named is {@link #baseProcessSpec()}.
     */
    public Spec<ProcessModel> processSpec() {
        return shownSpec;
    }

    /** Returns the process in control, without any scale or drift. */
    public Spec<ProcessModel> baseProcessSpec() {
        return processSpec;
    }

    /** Returns the chart that {@link #chartSpec()} creates. */
    public Chart chart() {
        return chart;
    }

    /**
     * Returns the process that {@link #processSpec()} creates. A derived one has a distribution only for a scale that
     * is there from the first sample. See {@link #distributionAt}.
     */
    public ProcessModel process() {
        return departed == null ? process : departed;
    }

    /** Returns the process that {@link #baseProcessSpec()} creates. */
    public ProcessModel baseProcess() {
        return process;
    }

    /** Returns the distribution of a changed sample, counted from 1 at the change, if the base process has any. */
    public Optional<Distribution> distributionAt(long sample) {
        return departed == null ? process.distribution(shift()) : departed.distributionAt(sample, shift());
    }

    /** Returns a sampler that carries on the series of an in-control one with the scale and drift. Give it the shift. */
    @Internal
    public Sampler after(Sampler inControl) {
        return departed == null ? inControl : departed.after(inControl);
    }

    /** Returns the shift, scale and drift together. */
    public Departure departure() {
        return departure;
    }

    /** Returns the in-control state to start the chart with. It differs from the process's if it was estimated. */
    public InControl assumed() {
        return assumed;
    }

    /** Returns the shift of the mean, in the process's in-control standard deviations. */
    public double shift() {
        return departure.shift();
    }

    /** Tells whether the shift comes after a long run without a signal; the run length then counts from the shift. */
    public boolean steadyState() {
        return steadyState;
    }

    /** Returns the first shifted sample. Runs that signal before it are discarded, and the run length counts it as 1. */
    public int changeAt() {
        return changeAt;
    }

    /** Tells whether the mean and spread of the change-point estimate are wanted. An engine that lacks them refuses. */
    public boolean changePoint() {
        return changePoint;
    }

    /** Returns the probabilities whose quantiles are wanted. */
    public List<Double> quantiles() {
        return quantiles;
    }

    /** Returns the number of samples within which the probability of a signal is wanted. */
    public OptionalLong within() {
        return within;
    }

    /**
     * Returns the baseline that the chart's mean and standard deviation come from, if they are estimated. The run length is then averaged over all such baselines. The host does this by asking about one baseline's estimates at a time, so a plugin's engine is never given such a request.
     */
    public Optional<Estimation> estimation() {
        return Optional.ofNullable(estimation);
    }

    /** Returns a share of baselines, if the ARL that they reach or exceed is wanted in place of the average. */
    public OptionalDouble reachedBy() {
        return reachedBy;
    }

    /**
     * Tells whether it asks for the ARL and nothing more, after a shift of the mean that is there from the first sample,
     * with the chart started from {@link #assumed()}. Any option that a later release adds makes this false, so an
     * engine that gives only that ARL can refuse the rest with this one test.
     */
    public boolean isPlain() {
        return departed == null
                && !steadyState
                && changeAt == 1
                && !changePoint
                && quantiles.isEmpty()
                && within.isEmpty()
                && estimation == null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ArlRequest that
                && chartSpec.equals(that.chartSpec)
                && processSpec.equals(that.processSpec)
                && assumed.equals(that.assumed)
                && departure.equals(that.departure)
                && steadyState == that.steadyState
                && changeAt == that.changeAt
                && changePoint == that.changePoint
                && quantiles.equals(that.quantiles)
                && within.equals(that.within)
                && Objects.equals(estimation, that.estimation)
                && reachedBy.equals(that.reachedBy);
    }

    @Override
    public int hashCode() {
        return Objects.hash(
                chartSpec,
                processSpec,
                assumed,
                departure,
                steadyState,
                changeAt,
                changePoint,
                quantiles,
                within,
                estimation,
                reachedBy);
    }

    /** Collects a request. Each method refuses an invalid value as bad input. */
    public static final class Builder {
        private Spec<Chart> chartSpec;
        private final Spec<ProcessModel> processSpec;
        private final ProcessModel process;
        private InControl assumed;
        private Departure departure = Departure.NONE;
        private boolean steadyState;
        private int changeAt = 1;
        private boolean changePoint;
        private List<Double> quantiles = List.of();
        private OptionalLong within = OptionalLong.empty();
        private @Nullable Estimation estimation;
        private OptionalDouble reachedBy = OptionalDouble.empty();

        private Builder(Spec<Chart> chartSpec, Spec<ProcessModel> processSpec, ProcessModel process) {
            this.chartSpec = chartSpec;
            this.processSpec = processSpec;
            this.process = process;
            this.assumed = process.inControl();
        }

        /** Replaces the chart. */
        public Builder chart(Spec<Chart> chart) {
            this.chartSpec = chart;
            return this;
        }

        /** Starts the chart with estimates in place of the process's true mean and standard deviation. */
        public Builder assumed(InControl estimates) {
            this.assumed = estimates;
            return this;
        }

        /** Starts the chart with a mean that is {@code meanError} true standard deviations too high, and {@code sdRatio} times the true standard deviation. */
        public Builder misestimated(double meanError, double sdRatio) {
            InControl truth = process.inControl();
            return assumed(InControl.of(
                    truth.mean() + Departure.SHIFTS.check("The mean's error", meanError) * truth.sd(),
                    Range.atLeast(1e-6).atMost(1e6).check("The sd ratio", sdRatio) * truth.sd()));
        }

        /** Averages over the estimates from all baselines of this kind. Null takes that back, with any {@link #reachedBy}. */
        public Builder estimation(@Nullable Estimation baseline) {
            this.estimation = baseline;
            this.reachedBy = baseline == null ? OptionalDouble.empty() : reachedBy;
            return this;
        }

        /** Asks for the ARL that this share of baselines, from 0.001 to 0.999, reach or exceed. */
        public Builder reachedBy(double share) {
            this.reachedBy = OptionalDouble.of(SHARES.check("The share of baselines", share));
            return this;
        }

        /** Sets the shift of the mean, in the process's in-control standard deviations, from -1e6 to 1e6. */
        public Builder shift(double standardDeviations) {
            return departure(departure.withShift(standardDeviations));
        }

        /** Sets the shift, scale and drift together. Counts refuse a scale. */
        public Builder departure(Departure value) {
            this.departure = value;
            return this;
        }

        /** Asks for the conditional steady state, or not. */
        public Builder steadyState(boolean wanted) {
            this.steadyState = wanted;
            return this;
        }

        /** Makes a sample, from 1 to a million, the first shifted one. */
        public Builder changeAt(int sample) {
            Range.atLeast(1).atMost(1e6).check("The sample at which the change begins", sample);
            this.changeAt = sample;
            return this;
        }

        /** Asks for the mean and spread of the change-point estimate, or not. */
        public Builder changePoint(boolean wanted) {
            this.changePoint = wanted;
            return this;
        }

        /** Asks for the run length's quantiles at these probabilities, each above 0 and below 1. */
        public Builder quantiles(List<Double> probabilities) {
            probabilities.forEach(probability -> PROBABILITIES.check("A quantile's probability", probability));
            this.quantiles = List.copyOf(probabilities);
            return this;
        }

        /** Asks for the probability of a signal within a number of samples, from 1 to 1e15. */
        public Builder within(long samples) {
            SAMPLES.check("The number of samples to alarm within", (double) samples);
            this.within = OptionalLong.of(samples);
            return this;
        }

        /** Returns the request, and refuses a chart whose spec is incomplete. */
        public ArlRequest build() {
            return new ArlRequest(this);
        }
    }
}
