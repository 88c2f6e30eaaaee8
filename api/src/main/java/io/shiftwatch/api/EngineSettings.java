package io.shiftwatch.api;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** How hard engines work, on which threads, and who hears of it. Immutable. */
public final class EngineSettings {
    /** A tolerance of 1e-9, a fixed seed, every core, and a number of runs that suits the run length. */
    public static final EngineSettings DEFAULTS = builder().build();

    private final double tolerance;
    private final OptionalInt runs;
    private final boolean runsMayBeFewer;
    private final long seed;
    private final long reach;
    private final int threads;
    private final @Nullable Executor executor;
    private final Progress progress;
    private final BooleanSupplier cancelled;

    private EngineSettings(Builder builder) {
        this.tolerance = builder.tolerance;
        this.runs = builder.runs;
        this.runsMayBeFewer = builder.runsMayBeFewer;
        this.seed = builder.seed;
        this.reach = builder.reach;
        this.threads = builder.threads;
        this.executor = builder.executor;
        this.progress = builder.progress;
        this.cancelled = builder.cancelled;
    }

    /** Begins from the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that holds these settings, to vary them. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.tolerance = tolerance;
        builder.runs = runs;
        builder.runsMayBeFewer = runsMayBeFewer;
        builder.seed = seed;
        builder.reach = reach;
        builder.threads = threads;
        builder.executor = executor;
        builder.progress = progress;
        builder.cancelled = cancelled;
        return builder;
    }

    /** Returns the relative error that an exact engine refines towards. */
    public double tolerance() {
        return tolerance;
    }

    /** Returns the number of runs to simulate, if the user chose one. */
    public OptionalInt runs() {
        return runs;
    }

    /** Tells whether {@link #runs} is only a cap on the number that suits the run length. */
    @Internal
    public boolean runsMayBeFewer() {
        return runsMayBeFewer;
    }

    /** Returns the ARL beyond which a simulation may give up, and return a lower bound. */
    @Internal
    public long reach() {
        return reach;
    }

    /** Returns the seed. One seed gives one result, at any number of threads. */
    public long seed() {
        return seed;
    }

    /** Returns the most threads that one computation may keep busy. */
    public int threads() {
        return threads;
    }

    /** Returns where parallel work runs, if the caller chose. */
    public Optional<Executor> executor() {
        return Optional.ofNullable(executor);
    }

    /** Returns the listener for long work. */
    public Progress progress() {
        return progress;
    }

    /** Throws if the caller has cancelled the work or interrupted this thread. Long loops call it now and then. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
            throw ShiftwatchException.cancelled();
        }
    }

    /** Collects settings. Each method refuses an invalid value as bad input. */
    public static final class Builder {
        private double tolerance = 1e-9;
        private OptionalInt runs = OptionalInt.empty();
        private boolean runsMayBeFewer;
        private long seed = 1;
        private long reach = Long.MAX_VALUE;
        private int threads = Runtime.getRuntime().availableProcessors();
        private @Nullable Executor executor;
        private Progress progress = Progress.NONE;
        private BooleanSupplier cancelled = () -> false;

        private Builder() {}

        /** Sets the relative error that exact engines refine towards, from 1e-13 to 0.01. */
        public Builder tolerance(double relative) {
            this.tolerance = Range.atLeast(1e-13).atMost(0.01).check("The tolerance", relative);
            return this;
        }

        /** Sets the number of runs to simulate, from 100 to a billion. */
        public Builder runs(int count) {
            Range.atLeast(100).atMost(1e9).check("The number of runs", count);
            this.runs = OptionalInt.of(count);
            this.runsMayBeFewer = false;
            return this;
        }

        /** Sets the number of runs, unless they are so long that the usual number is smaller. */
        @Internal
        public Builder runsAtMost(int count) {
            runs(count);
            this.runsMayBeFewer = true;
            return this;
        }

        /** Lets a simulation give up on an ARL beyond this. */
        @Internal
        public Builder reach(long samples) {
            this.reach = samples;
            return this;
        }

        /** Sets the seed. */
        public Builder seed(long value) {
            this.seed = value;
            return this;
        }

        /** Sets the most threads that one computation may keep busy, from 1 to 1024. */
        public Builder threads(int count) {
            Range.atLeast(1).atMost(1024).check("The number of threads", count);
            this.threads = count;
            return this;
        }

        /** Runs parallel work on the caller's executor. */
        public Builder executor(Executor value) {
            this.executor = value;
            return this;
        }

        /** Sets the listener for long work. */
        public Builder progress(Progress listener) {
            this.progress = listener;
            return this;
        }

        /** Stops the work soon after the condition turns true. It is asked from worker threads. */
        public Builder cancelWhen(BooleanSupplier condition) {
            this.cancelled = condition;
            return this;
        }

        /** Returns the settings. */
        public EngineSettings build() {
            return new EngineSettings(this);
        }
    }
}
