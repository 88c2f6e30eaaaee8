package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import java.util.stream.IntStream;

/**
 * The in-control ARL at every rung of a ladder of limits, from one set of runs. The rungs are the numbers with as many
 * decimals as give the top one five significant digits. A run is followed from each record score to the next, and its
 * length at a limit is the time of its first record at or above it.
 */
final class LimitLadder {
    private static final int DIGITS = 5;

    /** Triples: a rung, then a run's length below that rung and from it upwards. */
    @SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
    private record Steps(int[] triples, int runs, boolean finished) {}

    /** Rung i is the limit {@code (first + i) / 10^decimals}. */
    private final int first;

    private final int decimals;
    private final double power;
    private final int top;
    // While runs are merged, the change in each total from the rung below; afterwards, the totals.
    private final double[] lengths;
    private final double[] squares;
    private int runs;
    private boolean finished = true;

    LimitLadder(double lowest, double highest) {
        this.decimals = DIGITS - 1 - (int) Math.floor(Math.log10(highest));
        this.power = Math.pow(10, Math.abs(decimals));
        int last = (int) Math.rint(units(highest));
        this.first = Math.max(1, Math.min(last - 1, (int) units(lowest)));
        this.top = last - first;
        this.lengths = new double[top + 1];
        this.squares = new double[top + 1];
    }

    private double units(double limit) {
        return decimals >= 0 ? limit * power : limit / power;
    }

    double limit(int rung) {
        return decimals >= 0 ? (first + rung) / power : (first + rung) * power;
    }

    int top() {
        return top;
    }

    double spacing() {
        return limit(1) - limit(0);
    }

    /** Tells whether the lowest rung is the least positive one. */
    boolean standsOnZero() {
        return first == 1;
    }

    /** Makes the runs, from the given stream on, and returns false if those to the top are too long. Call it once. */
    boolean climb(DesignRequest request, EngineSettings settings, int count, long firstStream, long longestAverage) {
        ArlRequest atTop = request.at(limit(top));
        ParallelBatches.Work<Steps> work = (batch, size, checkpoint) -> record(
                new SequentialRunner(atTop, 0, ZigguratRandom.of(settings.seed(), firstStream + batch), checkpoint),
                size,
                longestAverage);
        new ParallelBatches<>(
                        settings, "Simulating limits", count, SampleBudget.batchSize(request.arl0()), work, this::merge)
                .run();
        for (int rung = 1; rung <= top; rung++) {
            lengths[rung] += lengths[rung - 1];
            squares[rung] += squares[rung - 1];
        }
        return finished;
    }

    private Steps record(SequentialRunner runner, int count, long longestAverage) {
        IntStream.Builder triples = IntStream.builder();
        for (int done = 0; done < count; done++) {
            long most = SampleBudget.allowance(longestAverage, done, runner.samples());
            runner.begin();
            int length = 0;
            for (int rung = 0; rung <= top; rung = firstAbove(runner.score(), rung)) {
                long more = runner.climbTo(limit(rung), most - length);
                if (more == ObservationFeed.NO_STOP) {
                    return new Steps(new int[0], 0, false);
                }
                triples.add(rung).add(length).add(length + (int) more);
                length += (int) more;
            }
        }
        return new Steps(triples.build().toArray(), count, true);
    }

    private int firstAbove(double score, int reached) {
        int rung = Math.max(reached + 1, (int) Math.min(top + 1.0, units(score) - first));
        while (rung <= top && limit(rung) <= score) {
            rung++;
        }
        return rung;
    }

    private boolean merge(Steps steps) {
        int[] triples = steps.triples();
        for (int i = 0; i < triples.length; i += 3) {
            double before = triples[i + 1];
            double after = triples[i + 2];
            lengths[triples[i]] += after - before;
            squares[triples[i]] += (after - before) * (after + before);
        }
        runs += steps.runs();
        finished = steps.finished();
        return finished;
    }

    double arl(int rung) {
        return lengths[rung] / runs;
    }

    Estimate estimate(int rung) {
        return RunLengthMoments.mean(arl(rung), squares[rung] / runs - arl(rung) * arl(rung), runs);
    }

    /** Returns the lowest rung with at least this ARL, or the top one if there is none. */
    int rungFor(double arl) {
        int rung = 0;
        while (rung < top && arl(rung) < arl) {
            rung++;
        }
        return rung;
    }
}
