package io.shiftwatch.testkit;

import static io.shiftwatch.testkit.Check.require;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Checks on reset, save and restore. */
final class StateChecks {
    private StateChecks() {}

    static void reset(ChartExample example) {
        Chart chart = example.spec().create();
        String advice = "After reset() a run must act as a new one. Reset every field that update changes.";
        for (Trial trial : example.trials()) {
            ChartRun used = chart.start(trial.inControl);
            for (int i = trial.values.length - 1; i >= 0; i--) {
                trial.feed(used, i);
            }
            used.reset();
            ChartRun fresh = chart.start(trial.inControl);
            require(Trial.same(fresh.save(), used.save()), () -> advice + " Their saved states differ." + trial.at(0));
            for (int i = 0; i < trial.values.length; i++) {
                trial.feedBoth(fresh, used, i, advice);
            }
        }
    }

    /** Before every sample the state moves to another run, by turns a new one and one that has seen other data. */
    static void saveAndRestore(ChartExample example) {
        Chart chart = example.spec().create();
        String advice = "A restored run must go on as the saved one would. Save and restore every field that update"
                + " changes, and copy the array both ways.";
        for (Trial trial : example.trials()) {
            ChartRun whole = chart.start(trial.inControl);
            ChartRun resumed = chart.start(trial.inControl);
            ChartRun spare = chart.start(trial.inControl);
            for (int i = 0; i < trial.values.length; i++) {
                int sample = i;
                double[] state = resumed.save();
                require(
                        Arrays.stream(state).allMatch(Double::isFinite),
                        () -> "save() must return finite numbers, since JSON holds no others." + trial.at(sample));
                trial.feed(resumed, trial.values.length - 1 - i);
                ChartRun next = i % 7 == 3 ? chart.start(trial.inControl) : spare;
                next.restore(state);
                Arrays.fill(state, Double.NaN);
                require(
                        i == 0 || next.statistic() == whole.statistic(),
                        () -> advice + " Its statistic differs." + trial.at(sample - 1));
                spare = resumed;
                resumed = next;
                trial.feedBoth(whole, resumed, i, advice);
            }
            require(Trial.same(whole.save(), resumed.save()), () -> advice + trial.at(trial.values.length - 1));
        }
    }

    static void wrongState(ChartExample example) {
        Chart chart = example.spec().create();
        Trial trial = example.trial(TestStream.STEPS, example.usual(), 20, 1);
        ChartRun run = chart.start(trial.inControl);

        IntStream.range(0, 10).forEach(i -> trial.feed(run, i));
        double[] good = run.save();
        // The run moves on, so that a restore that stops half way shows.
        IntStream.range(10, 20).forEach(i -> trial.feed(run, i));
        requireWrongStatesRefused(run, good, () -> chart.start(trial.inControl));
    }

    /** Spoils a good state in several ways, and offers each to a run that is in another. */
    static void requireWrongStatesRefused(ChartRun run, double[] good, Supplier<ChartRun> fresh) {
        for (int i = 0; i < good.length; i += 1 + good.length / 50) {
            for (double poison : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
                double[] state = good.clone();
                state[i] = poison;
                requireRefused(run, state, "a state with " + poison + " at index " + i);
            }
        }
        if (fresh.get().save().length > 0) {
            requireRefused(run, new double[0], "an empty state");
        }
        // A state may vary in length, but a run that takes a longer one must not drop part of it.
        double[] longer = Arrays.copyOf(good, good.length + 1);
        ChartRun other = fresh.get();
        if (Check.thrownBy(() -> other.restore(longer.clone())).isPresent() || !Trial.same(other.save(), longer)) {
            requireRefused(run, longer, "a state with one number too many");
        }
    }

    private static void requireRefused(ChartRun run, double[] state, String what) {
        double[] before = run.save();
        Optional<RuntimeException> thrown = Check.thrownBy(() -> run.restore(state));
        require(
                thrown.filter(IllegalArgumentException.class::isInstance).isPresent(),
                () -> "restore must throw IllegalArgumentException for " + what + ", but it "
                        + thrown.map(e -> "threw " + e).orElse("took it") + ".");
        require(
                Trial.same(before, run.save()),
                () -> "restore refused " + what + " but changed the run. Check all the numbers before keeping any.");
    }
}
