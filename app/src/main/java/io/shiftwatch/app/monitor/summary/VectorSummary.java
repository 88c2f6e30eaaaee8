package io.shiftwatch.app.monitor.summary;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Figures;
import io.shiftwatch.engines.baseline.Baseline;
import java.util.List;
import java.util.stream.Stream;

/** What the summary assumes of several variables. */
final class VectorSummary {
    private static final int LISTED = 12;

    private VectorSummary() {}

    /** Returns a line for each variable. */
    static List<String> estimates(Baseline baseline) {
        int more = baseline.variables().size() - LISTED;
        return Stream.concat(
                        baseline.variables().entrySet().stream()
                                .limit(LISTED)
                                .map(each -> line(each.getKey(), each.getValue())),
                        more > 0 ? Stream.of("And " + more + " more. --format json lists them all.") : Stream.empty())
                .toList();
    }

    private static String line(String name, InControl state) {
        return Names.quote(name) + ": mean "
                + Numbers.significant(state.mean(), Wording.digits(state.mean(), state.sd())) + ", sd "
                + Numbers.significant(state.sd(), Wording.DIGITS) + ".";
    }

    static void falseAlarms(Baseline baseline, RunLength runLength, Account account) {
        account.fact(
                "False alarms",
                runLength.arl().isKnown()
                        ? "with no shift, one in " + Figures.withError(runLength.arl()) + " samples ("
                                + runLength.engine() + "), counting a burst once."
                        : "they are too rare to estimate.");
        account.more("This is the average over all baselines of " + baseline.used()
                + " samples. Any one may give more or fewer.");
        account.more("It assumes independent samples of jointly normal variables.");
    }
}
