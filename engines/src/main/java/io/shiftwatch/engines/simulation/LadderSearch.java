package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import java.util.Arrays;

/** Finds the limit of a scored chart: a few runs bracket it, and one full {@link LimitLadder} places it. */
final class LadderSearch {
    private static final long LONGEST_TARGET = SampleBudget.LONGEST_AVERAGE / 2;
    private static final long GUESS_STREAM = -3;
    private static final int GUESS_RUNS = 25;
    private static final int PILOT_SHARE = 25;
    private static final int MOST_LADDERS = 80;

    /** A limit whose ARL is this many times the target is taken to be too high, without finishing its runs. */
    private static final int OVERSHOOT = 100;

    private final DesignRequest request;
    private final EngineSettings settings;
    private final double target;
    private final double firstLimit;
    private double lowest;
    private double highest;
    private double tooLow;
    private double tooHigh = Double.POSITIVE_INFINITY;
    private double lastRaise;

    LadderSearch(DesignRequest request, EngineSettings settings) {
        this.request = request;
        this.settings = settings;
        this.target = request.arl0();
        this.firstLimit = request.chart().type().firstLimit();
    }

    Design run() {
        if (target > LONGEST_TARGET) {
            throw refusal("it is too long to simulate. Ask for at most " + LONGEST_TARGET
                    + ", or choose a chart that an exact engine can solve.");
        }
        int runs = SampleBudget.runs(settings, target);
        boolean pilot = runs >= PILOT_SHARE * SampleBudget.FEWEST_RUNS / 2;
        long longestAverage = (long) Math.min(SampleBudget.LONGEST_AVERAGE, OVERSHOOT * target);
        highest = guess();
        for (int attempt = 0; attempt < MOST_LADDERS; attempt++) {
            LimitLadder ladder = new LimitLadder(lowest, highest);
            int count = pilot ? runs / PILOT_SHARE : runs;
            if (!ladder.climb(request, settings, count, pilot ? 1L << 32 : 0, longestAverage)) {
                tooHigh = highest;
                moveTop(ladder, tooHigh);
            } else if (ladder.arl(ladder.top()) < target) {
                raiseTop(ladder);
            } else if (pilot) {
                double margin = 1 + 4 / Math.sqrt(count);
                int top = ladder.rungFor(target * margin);
                lowest = ladder.limit(ladder.rungFor(target / margin) - 1);
                highest = ladder.limit(top);
                runs = SampleBudget.runs(settings, Math.max(target, ladder.arl(top) / (2 * margin)));
                pilot = false;
            } else if (ladder.arl(0) < target) {
                return read(ladder);
            } else if (ladder.standsOnZero()) {
                throw refusal("even the smallest limit gives about " + Numbers.significant(ladder.arl(0), 3)
                        + ". Ask for a longer ARL.");
            } else {
                lowest = 0;
            }
        }
        throw refusal("no limit up to " + Numbers.significant(highest, 3) + " was found to give it.");
    }

    /** Returns the median top score of runs as long as the target. For geometric runs its ARL is 1.44 targets. */
    private double guess() {
        SequentialRunner runner = new SequentialRunner(
                request.at(firstLimit), 0, ZigguratRandom.of(settings.seed(), GUESS_STREAM), settings::checkCancelled);
        double[] tops = new double[GUESS_RUNS];
        for (int i = 0; i < GUESS_RUNS; i++) {
            runner.begin();
            long left = (long) Math.ceil(target);
            long taken;
            while ((taken = runner.climbTo(Math.nextUp(tops[i]), left)) != ObservationFeed.NO_STOP) {
                tops[i] = runner.score();
                left -= taken;
            }
        }
        Arrays.sort(tops);
        double median = tops[GUESS_RUNS / 2];
        return median > 0 && Double.isFinite(median) ? median : firstLimit;
    }

    /** Raises the top by half of what last doubled the ARL, and by more each time that it falls short again. */
    private void raiseTop(LimitLadder ladder) {
        tooLow = highest;
        double doubling = highest - ladder.limit(ladder.rungFor(ladder.arl(ladder.top()) / 2));
        lastRaise = Math.max(Math.max(doubling / 2, 2 * lastRaise), ladder.spacing());
        moveTop(ladder, highest + lastRaise);
    }

    private void moveTop(LimitLadder ladder, double wanted) {
        if (tooHigh - tooLow < ladder.spacing() || tooHigh < 1e-6 * Math.min(1, firstLimit)) {
            throw refusal(
                    tooLow == 0
                            ? "even the smallest limit gives a far longer one. Ask for a longer ARL."
                            : "near limit " + Numbers.significant(tooLow, 5)
                                    + " the ARL leaps from below it to far above. Ask for a shorter ARL.");
        }
        highest = Math.min(wanted, (tooLow + tooHigh) / 2);
    }

    private Design read(LimitLadder ladder) {
        int rung = ladder.rungFor(target);
        double limit = ladder.limit(rung);
        Estimate arl = ladder.estimate(rung);
        double error = arl.error().orElse(0);
        boolean jumps = arl.value() - target > 2 * error;
        double limitError = 0;
        if (!jumps) {
            // The ARL's error, times the slope of limit against ARL over the rungs within three errors of the target.
            int below = Math.max(0, ladder.rungFor(target - 3 * error) - 1);
            int above = ladder.rungFor(target + 3 * error);
            limitError = error * (ladder.limit(above) - ladder.limit(below)) / (ladder.arl(above) - ladder.arl(below));
        }
        Design design = Design.of(
                request.at(limit).chartSpec(),
                Estimate.simulated(limit, Math.max(limitError, ladder.spacing())),
                RunLength.builder(SimulationEngine.ID, arl).build());
        return jumps
                ? design.withWarning("No limit gives an in-control ARL of " + Numbers.exact(target)
                        + ": it jumps from about " + Numbers.significant(ladder.arl(rung - 1), 3) + " to about "
                        + Numbers.significant(arl.value(), 3) + ". This limit gives the longer one.")
                : design;
    }

    private ShiftwatchException refusal(String reason) {
        return ShiftwatchException.badInput("Cannot design " + request.chart() + " for an in-control ARL of "
                + Numbers.exact(target) + ": " + reason);
    }
}
