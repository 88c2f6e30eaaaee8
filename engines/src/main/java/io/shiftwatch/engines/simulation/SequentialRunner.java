package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.VectorProcess;
import io.shiftwatch.engines.process.MeasuredProcess;
import io.shiftwatch.engines.process.SubgroupMeans;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Runs a chart on a process again and again, on one thread and one stream of random numbers. */
final class SequentialRunner {
    private static final int MOST_WARM_UPS = 10_000;

    /** Long warm-ups are given up sooner: after this many in a row have failed and taken the usual budget. */
    private static final int FEWEST_WARM_UPS = 100;

    private final ArlRequest request;
    private final @Nullable BaselineDraws baselines;
    private final MeasuredProcess.@Nullable Draws measures;
    private ChartRun run;
    private SignalDetector toSignal;
    private final boolean steadyState;
    private final ObservationFeed inControl;
    private final ObservationFeed shifted;
    private final int warmUp;
    private final Sampler sampler;
    private final boolean independent;
    private final Runnable checkpoint;
    private @Nullable LaneRunner lanes;

    /** Prepares runs whose shift comes after {@code warmUp} samples without a signal. */
    SequentialRunner(ArlRequest request, int warmUp, RandomGenerator random, Runnable checkpoint) {
        this.request = request;
        this.baselines = request.estimation().isPresent() ? new BaselineDraws(request, random) : null;
        ProcessModel process = baselines == null
                ? request.baseProcess()
                : SubgroupMeans.of(request).create();
        VectorSteps vectors = process instanceof VectorProcess ? new VectorSteps(request, warmUp, random) : null;
        // Only a request about baselines still awaits its measure, which depends on each baseline's estimates.
        MeasuredProcess measured =
                baselines == null ? null : MeasuredProcess.of(request, process).orElse(null);
        this.measures = measured == null ? null : measured.sampler(random);
        Sampler before = vectors != null ? vectors : measures != null ? measures : process.sampler(random);
        this.sampler = measures == null ? request.after(before) : before;
        this.checkpoint = checkpoint;
        this.independent = measures == null
                && request.departure().drift() == 0
                && process.distribution(request.shift()).isPresent()
                && (warmUp == 0 || process.distribution(0).isPresent());
        this.run = vectors == null ? request.chart().start(request.assumed()) : vectors.run();
        this.toSignal = vectors != null
                ? vectors
                : request.changePoint() ? new ChangeDatingDetector(request, request.assumed()) : SignalDetector.of(run);
        this.steadyState = request.steadyState();
        this.shifted = new ObservationFeed(
                sampler, measured == null ? request.shift() : measured.changed(), independent, checkpoint);
        this.inControl = new ObservationFeed(before, 0, independent, checkpoint);
        this.warmUp = warmUp;
    }

    /** Tells whether so many runs can be made side by side, which needs them to be nothing but the chart's steps. */
    boolean hasLanes(int runs) {
        return lanesFor(runs).isPresent();
    }

    private Optional<LaneRunner> lanesFor(int runs) {
        return independent && warmUp == 0 && baselines == null && !request.changePoint()
                ? LaneRunner.of(run, sampler, request.shift(), runs)
                : Optional.empty();
    }

    /** Finds most of the lengths side by side, if it can, and returns how many. {@link #runLength} must give the rest. */
    int fillSideBySide(int[] lengths) {
        lanes = lanesFor(lengths.length).orElse(null);
        return lanes == null ? 0 : lanes.fill(lengths, checkpoint);
    }

    /** Returns the length of one more run, or {@link ObservationFeed#NO_STOP} if it is over {@code most}. */
    long runLength(long most) {
        if (lanes != null && lanes.hasRunInHand()) {
            int age = lanes.handOver(run);
            long rest = shifted.until(toSignal, most - age);
            return rest == ObservationFeed.NO_STOP ? rest : age + rest;
        }
        begin();
        return shifted.until(toSignal, most);
    }

    /** Begins a new run, and takes it up to the shift. */
    void begin() {
        shifted.restart();
        long lastSample = inControl.taken() + (long) SampleBudget.USUAL_SAMPLES;
        int attempts = 0;
        while (attempts < (inControl.taken() < lastSample ? MOST_WARM_UPS : FEWEST_WARM_UPS)) {
            attempts++;
            restartChart();
            if (warmUp == 0) {
                return;
            }
            inControl.restart();
            if (inControl.until(toSignal, warmUp) == ObservationFeed.NO_STOP) {
                return;
            }
        }
        String evidence = "in control, " + attempts + " runs in a row alarmed by sample " + warmUp;
        throw ShiftwatchException.badInput(
                steadyState
                        ? "The chart has no steady state to simulate: " + evidence + ". Raise its limit."
                        : "Too few runs last until the change to simulate it: " + evidence
                                + ". Let the change come sooner, or ask for the steady state.");
    }

    /** With estimated parameters each attempt has its own baseline, so a run that is discarded takes its baseline along. */
    private void restartChart() {
        if (baselines == null) {
            toSignal.reset();
            return;
        }
        InControl estimates = baselines.next();
        run = request.chart().start(measures == null ? estimates : measures.assume(estimates));
        toSignal = request.changePoint() ? new ChangeDatingDetector(request, estimates) : SignalDetector.of(run);
    }

    /** Returns the change point that the last run's alarm named, or 0 if the request does not ask for it. */
    long changePoint() {
        return toSignal instanceof ChangeDatingDetector dating ? dating.changeIndex() : 0;
    }

    /** Carries a scored run on until its score reaches a level, and returns the samples that took, as a feed does. */
    long climbTo(double level, long most) {
        if (toSignal instanceof VectorSteps vectors) {
            return shifted.until((shifts, from, to) -> vectors.scanTo(level, shifts, from, to), most);
        }
        ScoredRun scored = (ScoredRun) run;
        return shifted.until((values, from, to) -> scored.scanTo(level, values, from, to), most);
    }

    double score() {
        return ((ScoredRun) run).score();
    }

    /** Returns the samples taken since the shift, over all runs. */
    long shiftedSamples() {
        return shifted.taken() + (lanes == null ? 0 : lanes.taken());
    }

    /** Returns all the samples taken, those of warm-ups and baselines included. */
    long samples() {
        return shiftedSamples() + inControl.taken() + (baselines == null ? 0 : baselines.drawn());
    }
}
