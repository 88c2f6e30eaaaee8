package io.shiftwatch.testkit;

import static io.shiftwatch.testkit.Check.require;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Signal;
import java.util.SplittableRandom;

/** Checks that the fast paths, which simulation uses, agree with {@code update}, which monitoring uses. */
final class KernelChecks {
    /** The relative distance from the limit within which rounding may decide a signal. */
    private static final double TIE = 1e-9;

    private KernelChecks() {}

    private interface Scan {
        int over(ChartRun run, double[] values, int from, int to);
    }

    static int updateUntilSignal(ChartRun run, double[] values, int from, int to) {
        int i = from;
        while (i < to && run.update(values[i], 1) == Signal.NONE) {
            i++;
        }
        return i;
    }

    static void scan(ChartExample example) {
        Chart chart = example.spec().create();
        for (Trial trial : example.trials()) {
            compare(chart, trial, "scan", ChartRun::scan, KernelChecks::updateUntilSignal);
        }
    }

    static void scanTo(ChartExample example) {
        Chart chart = example.spec().create();
        double limit = example.hasLimit() ? example.limit() : 1;
        for (Trial trial : example.trials()) {
            for (double level : new double[] {0.6 * limit, 1.3 * limit}) {
                compare(
                        chart,
                        trial,
                        "scanTo(" + level + ")",
                        (run, values, from, to) -> ((ScoredRun) run).scanTo(level, values, from, to),
                        (run, values, from, to) -> updateUntilScore((ScoredRun) run, level, values, from, to));
            }
        }
    }

    private static int updateUntilScore(ScoredRun run, double level, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            run.update(values[i], 1);
            if (run.score() >= level) {
                return i;
            }
        }
        return to;
    }

    /** Scans blocks of random length, empty ones too, with now and then a plain update between them. */
    private static void compare(Chart chart, Trial trial, String method, Scan fastScan, Scan plainScan) {
        SplittableRandom random = new SplittableRandom(1);
        ChartRun fast = chart.start(trial.inControl);
        ChartRun plain = chart.start(trial.inControl);
        double[] values = trial.values.clone();
        int from = 0;
        while (from < values.length) {
            int to = Math.min(values.length, from + random.nextInt(90));
            int expected = plainScan.over(plain, trial.values, from, to);
            int stop = fastScan.over(fast, values, from, to);
            int last = Math.min(expected, to - 1);
            require(
                    stop == expected,
                    () -> method + " returned " + stop + " where update stops at index " + expected
                            + ". Make them agree, or remove the override." + trial.at(last));
            require(
                    Trial.same(plain.save(), fast.save()) && (last < 0 || Trial.same(reading(plain), reading(fast))),
                    () -> method + " must leave the state, statistic and score that update leaves. Write every local"
                            + " back before returning, and do the arithmetic in the same order." + trial.at(last));
            from = last + 1;
            if (from < values.length && random.nextInt(4) == 0) {
                trial.feedBoth(plain, fast, from++, "After " + method + ", update goes on differently.");
            }
        }
        require(Trial.same(values, trial.values), () -> method + " must not write to the values.");
    }

    private static double[] reading(ChartRun run) {
        return new double[] {run.statistic(), run instanceof ScoredRun scored ? scored.score() : 0};
    }

    static void score(ChartExample example) {
        require(example.hasLimit(), () -> "A score stands for a limit. Without one, do not return a ScoredRun.");
        double limit = example.limit();
        Chart chart = example.spec().create();
        Chart wider = example.withLimitTimes(1.5).orElse(chart);
        for (Trial trial : example.trials()) {
            ScoredRun run = (ScoredRun) chart.start(trial.inControl);
            ScoredRun other = (ScoredRun) wider.start(trial.inControl);
            for (int i = 0; i < trial.values.length; i++) {
                int sample = i;
                boolean signals = trial.feed(run, i)[0] != 0;
                trial.feed(other, i);
                double score = run.score();
                require(
                        signals == (score >= limit) || Math.abs(score - limit) <= TIE * limit,
                        () -> "update must signal exactly when score() reaches the limit, but it "
                                + (signals ? "signalled" : "was silent") + " at " + score + "." + trial.at(sample));
                require(
                        score == other.score() || Math.abs(score - other.score()) <= TIE * (limit + Math.abs(score)),
                        () -> "score() changed with the limit, from " + score + " to " + other.score()
                                + ". A run whose course depends on the limit must not be a ScoredRun."
                                + trial.at(sample));
            }
        }
    }
}
