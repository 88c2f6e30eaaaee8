package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Departure;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.RunLength;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** One request's simulation: a pilot that finds what a run costs, and then as many runs as the budget allows. */
final class RunLengthSimulation {
    private static final String TASK = "Simulating runs";
    private static final long PILOT_STREAM = -1;
    private static final long WARM_UP_STREAM = -2;
    private static final long SILENCE_STREAM = -100;

    /** If so many runs all outlast the longest average, the ARL is out of reach. */
    private static final int SILENT_RUNS = 4;

    private static final int PILOT_RUNS = 200;
    private static final int FEWEST_PILOT_RUNS = 16;
    private static final int PILOT_SAMPLES = 500_000;
    private static final int LONGEST_WARM_UP = 5000;

    /** The chance that a lower bound is wrong. */
    private static final double RISK = 0.01;

    /** The lengths and change points of the runs that ended. If {@code unfinished} is not 0, one more was given up after so many. */
    @SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
    private record BatchOfRuns(int[] lengths, int[] changePoints, long unfinished, long samples) {}

    private enum Mode {
        PILOT,
        IN_TURN,
        SIDE_BY_SIDE
    }

    private final ArlRequest request;
    private final EngineSettings settings;
    private final int warmUp;
    private final RunLengthMoments moments = new RunLengthMoments();
    private final RunLengthMoments changePoints = new RunLengthMoments();
    private final RunLengthHistogram histogram = new RunLengthHistogram();
    private long alarmsWithin;
    private long samples;
    private long unfinished;
    private long totalLength;
    private double longest;
    private double totalSquares;

    RunLengthSimulation(ArlRequest request, EngineSettings settings) {
        this.request = request;
        this.settings = settings;
        this.warmUp = request.steadyState() ? chooseWarmUp(request, settings) : request.changeAt() - 1;
    }

    /** Returns about one in-control ARL: long enough to forget the start, while a third of runs survive it. */
    private static int chooseWarmUp(ArlRequest request, EngineSettings settings) {
        SequentialRunner runner = new SequentialRunner(
                request.toBuilder().departure(Departure.NONE).build(),
                0,
                ZigguratRandom.of(settings.seed(), WARM_UP_STREAM),
                settings::checkCancelled);
        for (int i = 0; i < PILOT_RUNS; i++) {
            runner.runLength(LONGEST_WARM_UP + 1);
        }
        return (int) Math.max(1, runner.samples() / PILOT_RUNS - 1);
    }

    /** Tells whether the chart as good as never signals, which a pilot takes several times as long to find. */
    private boolean isSilent() {
        if (settings.reach() < SampleBudget.LONGEST_AVERAGE
                || !outlasts(SILENCE_STREAM, SampleBudget.LONGEST_AVERAGE / 8)) {
            return false;
        }
        List<Function<EngineSettings, Boolean>> runs = new ArrayList<>();
        for (int run = 1; run <= SILENT_RUNS; run++) {
            long stream = SILENCE_STREAM - run;
            runs.add(unused -> outlasts(stream, SampleBudget.LONGEST_AVERAGE));
        }
        return !SharedThreads.run(settings, runs).contains(false);
    }

    private boolean outlasts(long stream, long length) {
        return runner(stream, settings::checkCancelled).runLength(length) == ObservationFeed.NO_STOP;
    }

    RunLength run() {
        boolean silent = isSilent();
        if (!silent) {
            makeRuns();
        }
        RunLength.Builder result = silent ? silence() : unfinished > 0 ? givenUp() : measures();
        if (request.changePoint()) {
            Estimate unknown = Estimate.unknown(ErrorKind.STANDARD_ERROR);
            boolean ended = !silent && unfinished == 0;
            result.changePoint(ended ? changePoints.mean() : unknown, ended ? changePoints.sd() : unknown);
        }
        if (request.steadyState()) {
            result.warning("The steady state was simulated by shifting after " + warmUp
                    + " in-control samples. Runs that alarmed sooner were discarded.");
        }
        return result.build();
    }

    private void makeRuns() {
        // A caller that limits the reach makes many small simulations, which a full pilot would outweigh.
        int pilotRuns = settings.reach() < SampleBudget.LONGEST_AVERAGE ? FEWEST_PILOT_RUNS : PILOT_RUNS;
        SequentialRunner scout = runner(PILOT_STREAM, settings::checkCancelled);
        BatchOfRuns pilot = simulate(scout, pilotRuns, Mode.PILOT);
        if (pilot.unfinished() > 0) {
            merge(pilot);
        } else {
            double cost = (double) pilot.samples() / pilot.lengths().length;
            int total = SampleBudget.runs(settings, cost);
            Mode mode = SampleBudget.lanesPay(total, cost) && scout.hasLanes(total) ? Mode.SIDE_BY_SIDE : Mode.IN_TURN;
            int size = mode == Mode.SIDE_BY_SIDE ? SampleBudget.LANES_BATCH : SampleBudget.batchSize(cost);
            ParallelBatches.Work<BatchOfRuns> work =
                    (batch, runs, checkpoint) -> simulate(runner(batch, checkpoint), runs, mode);
            new ParallelBatches<>(settings, TASK, total, size, work, this::merge).run();
        }
    }

    private SequentialRunner runner(long stream, Runnable checkpoint) {
        return new SequentialRunner(request, warmUp, ZigguratRandom.of(settings.seed(), stream), checkpoint);
    }

    private BatchOfRuns simulate(SequentialRunner runner, int runs, Mode mode) {
        boolean pilot = mode == Mode.PILOT;
        int[] lengths = new int[runs];
        int[] changePoints = new int[runs];
        int done = mode == Mode.SIDE_BY_SIDE ? runner.fillSideBySide(lengths) : 0;
        while (done < runs && !(pilot && done >= FEWEST_PILOT_RUNS && runner.samples() >= PILOT_SAMPLES)) {
            long most = pilot
                    ? SampleBudget.pilotAllowance(settings.reach(), done, runner.shiftedSamples())
                    : SampleBudget.LONGEST_RUN;
            long length = runner.runLength(most);
            if (length == ObservationFeed.NO_STOP) {
                return new BatchOfRuns(
                        Arrays.copyOf(lengths, done), Arrays.copyOf(changePoints, done), most, runner.samples());
            }
            changePoints[done] = (int) runner.changePoint();
            lengths[done++] = (int) length;
        }
        return new BatchOfRuns(Arrays.copyOf(lengths, done), Arrays.copyOf(changePoints, done), 0, runner.samples());
    }

    /** Counts a batch, and tells whether to go on: a pilot can miss rare long runs, and so plan too many. */
    private boolean merge(BatchOfRuns batch) {
        long within = request.within().orElse(0);
        boolean wantsQuantiles = !request.quantiles().isEmpty();
        for (int length : batch.lengths()) {
            moments.add(length);
            totalLength += length;
            longest = Math.max(longest, length);
            totalSquares += (double) length * length;
            alarmsWithin += length <= within ? 1 : 0;
            if (wantsQuantiles) {
                histogram.add(length);
            }
        }
        if (request.changePoint()) {
            Arrays.stream(batch.changePoints()).forEach(changePoints::add);
        }
        samples += batch.samples();
        unfinished = batch.unfinished();
        return unfinished == 0
                && (settings.runs().isPresent()
                        || moments.count() < SampleBudget.FEWEST_RUNS
                        || samples < 3 * SampleBudget.USUAL_SAMPLES);
    }

    private RunLength.Builder measures() {
        Estimate arl = moments.mean();
        RunLength.Builder result = RunLength.builder(SimulationEngine.ID, arl).sd(moments.sd());
        for (double probability : request.quantiles()) {
            Estimate quantile = histogram.quantile(probability);
            result.quantile(probability, quantile);
            if (!quantile.isKnown()) {
                result.warning(moments.count() + " runs are too few to place the " + Numbers.exact(probability)
                        + " quantile. Ask for more runs.");
            }
        }
        if (request.within().isPresent()) {
            result.alarmProbability(proportion(alarmsWithin, moments.count()));
        }
        if (request.estimation().isPresent() && longest * longest > 0.25 * totalSquares) {
            result.warning(
                    "Rare baselines give such long runs that the simulated average and its standard error cannot be trusted: the true average may be far larger, or infinite. Use a longer baseline, or a guarantee in place of the average.");
        } else if (arl.error().orElse(0) > 0.2 * arl.value()) {
            result.warning("A few long runs make up much of the simulated ARL, so its standard error is itself"
                    + " uncertain. Ask for more runs.");
        }
        return result;
    }

    /**
     * Bounds the ARL from below. Whatever the distribution, and whenever the runs are stopped, their mean is ever over
     * {@code ARL / RISK} with probability at most {@code RISK} (Doob's maximal inequality). The runs that ended are
     * also shorter on average than all runs, which gives the better bound when only a few never end.
     */
    private RunLength.Builder givenUp() {
        double bound = Math.max(1, RISK * (totalLength + unfinished) / (moments.count() + 1));
        if (moments.count() >= SampleBudget.FEWEST_RUNS) {
            Estimate ended = moments.mean();
            bound = Math.max(bound, ended.value() - 4 * ended.error().orElse(0));
        }
        return outOfReach(bound, "run " + (moments.count() + 1) + " was given up after " + unfinished);
    }

    /** A run outlasts a length with a probability of at most the ARL over that length (Markov's inequality). */
    private RunLength.Builder silence() {
        return outOfReach(
                SampleBudget.LONGEST_AVERAGE * Math.pow(RISK, 1.0 / SILENT_RUNS),
                "each of " + SILENT_RUNS + " runs was given up after " + SampleBudget.LONGEST_AVERAGE);
    }

    private RunLength.Builder outOfReach(double bound, String evidence) {
        Estimate unknown = Estimate.unknown(ErrorKind.STANDARD_ERROR);
        RunLength.Builder result = RunLength.builder(
                        SimulationEngine.ID, Estimate.boundedBelow(Math.floor(bound), ErrorKind.STANDARD_ERROR))
                .sd(unknown)
                .warning("The run length is too long to simulate: " + evidence
                        + " samples without an alarm. The ARL may be infinite. Its lower bound holds with"
                        + " 99% confidence.");
        request.quantiles().forEach(probability -> result.quantile(probability, unknown));
        request.within().ifPresent(within -> result.alarmProbability(alarmProbability(within)));
        return result;
    }

    /** Finds the chance of an early alarm from runs that stop there, which needs none of them to end. */
    private Estimate alarmProbability(long within) {
        if (within > SampleBudget.LONGEST_AVERAGE) {
            return Estimate.unknown(ErrorKind.STANDARD_ERROR);
        }
        double cost = within + 2.0 * warmUp;
        int total = SampleBudget.runs(settings, cost);
        ParallelBatches.Work<Integer> work = (batch, runs, checkpoint) -> {
            SequentialRunner runner = runner(batch, checkpoint);
            int alarms = 0;
            for (int i = 0; i < runs; i++) {
                alarms += runner.runLength(within) == ObservationFeed.NO_STOP ? 0 : 1;
            }
            return alarms;
        };
        alarmsWithin = 0;
        Predicate<Integer> count = alarms -> {
            alarmsWithin += alarms;
            return true;
        };
        new ParallelBatches<>(settings, TASK, total, SampleBudget.batchSize(cost), work, count).run();
        return proportion(alarmsWithin, total);
    }

    /** The error is that of Laplace's estimate, which is not 0 when no run or every run alarmed. */
    private static Estimate proportion(long hits, long runs) {
        double smoothed = (hits + 1.0) / (runs + 2);
        return Estimate.simulated((double) hits / runs, Math.sqrt(smoothed * (1 - smoothed) / runs));
    }
}
