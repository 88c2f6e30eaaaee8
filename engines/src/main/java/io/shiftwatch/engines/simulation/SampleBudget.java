package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;

/** How much is simulated. Everything is counted in samples, never in seconds, so that a seed gives one result. */
final class SampleBudget {
    /** An average run longer than this is out of reach. */
    static final long LONGEST_AVERAGE = 2_000_000;

    /** A run this long is given up. At the longest average, a geometric run gets here once in 7e10. */
    static final long LONGEST_RUN = 25 * LONGEST_AVERAGE;

    /** The samples that one answer takes at most, unless the user chose the runs or the fewest runs need more. */
    static final double USUAL_SAMPLES = 1e8;

    static final int FEWEST_RUNS = 100;

    /** A batch's last runs are finished one by one, so a batch that is made side by side must be large. */
    static final int LANES_BATCH = 5000;

    private static final int USUAL_RUNS = 100_000;
    private static final double MOST_SAMPLES = 1e12;
    /** The cheapest charts take about 5 ns for a sample, and the dearest 200: for those, this many take an hour. */
    private static final double MANY_SAMPLES = 2e10;

    private static final double BATCH_SAMPLES = 250_000;
    private static final int LARGEST_BATCH = 1000;

    /** Runs' worth of samples that are allowed in advance, so that one unlucky run ends nothing. */
    private static final int GRACE_RUNS = 12;

    private SampleBudget() {}

    /** Returns the number of runs to make. It warns of a chosen number that may take hours, and refuses one that surely takes many. */
    static int runs(EngineSettings settings, double samplesPerRun) {
        if (settings.runs().isEmpty() || settings.runsMayBeFewer()) {
            int hundreds = (int) Math.min(USUAL_RUNS, USUAL_SAMPLES / samplesPerRun) / 100;
            return Math.min(settings.runs().orElse(USUAL_RUNS), Math.max(FEWEST_RUNS, 100 * hundreds));
        }
        int runs = settings.runs().getAsInt();
        if (runs * samplesPerRun > MOST_SAMPLES) {
            throw ShiftwatchException.badInput(runs + " runs of about " + Numbers.significant(samplesPerRun, 2)
                    + " samples each would take many hours. Ask for fewer than "
                    + Numbers.significant(0.9 * MOST_SAMPLES / samplesPerRun, 2) + " runs.");
        }
        if (runs * samplesPerRun > MANY_SAMPLES) {
            double minutes = runs * samplesPerRun / settings.threads() / 60e9;
            settings.progress()
                    .notice(runs + " runs of about " + Numbers.significant(samplesPerRun, 2)
                            + " samples each may take from " + span(5 * minutes) + " to " + span(200 * minutes)
                            + ", depending on the chart. A hundredth of the runs gives ten times the error.");
        }
        return runs;
    }

    private static String span(double minutes) {
        return minutes < 1.5
                ? "a minute"
                : minutes < 90 ? Math.round(minutes) + " minutes" : Math.round(minutes / 60) + " hours";
    }

    /** Short runs waste too much of each lane, and few runs make too few batches to share among threads. */
    static boolean lanesPay(int runs, double samplesPerRun) {
        return runs >= 4 * LANES_BATCH && samplesPerRun >= 30;
    }

    static int batchSize(double samplesPerRun) {
        return (int) Math.max(1, Math.min(LARGEST_BATCH, BATCH_SAMPLES / samplesPerRun));
    }

    /** Returns a pilot's {@link #allowance}. One with a short reach gives up sooner, as some charts slow with age. */
    static long pilotAllowance(long reach, int finishedRuns, long samplesUsed) {
        return reach < LONGEST_AVERAGE
                ? (3L + finishedRuns) * reach - samplesUsed
                : allowance(LONGEST_AVERAGE, finishedRuns, samplesUsed);
    }

    /** Returns how long the next run may be, before the average so far is plainly above {@code longestAverage}. */
    static long allowance(long longestAverage, int finishedRuns, long samplesUsed) {
        return Math.min(LONGEST_RUN, (GRACE_RUNS + (long) finishedRuns) * longestAverage - samplesUsed);
    }
}
