package io.shiftwatch.app.analyze;

import io.shiftwatch.analysis.Analysis;
import io.shiftwatch.analysis.Capability;
import io.shiftwatch.analysis.CapabilityIndex;
import io.shiftwatch.analysis.Series;
import io.shiftwatch.analysis.SeriesChange;
import io.shiftwatch.analysis.Stage;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.app.monitor.summary.Wording;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.data.layout.Layout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Tells of one series as a colleague would: the verdict first, then what it rests on. */
final class SeriesAccount {
    private final AnalyzedSeries series;
    private final Analysis analysis;
    private final SeriesWords words;
    private final FlagValues flags;

    SeriesAccount(AnalyzedSeries series, SeriesWords words, FlagValues flags) {
        this.series = series;
        this.analysis = series.analysis();
        this.words = words;
        this.flags = flags;
    }

    /** Returns all but the table and the warnings. */
    Account account() {
        Account account = new Account();
        open(account);
        Series data = analysis.series();
        Layout layout = series.read().layout();
        account.fact(
                "Data",
                Wording.count(data.length(), layout.hasSubgroups() ? "subgroup" : "sample") + ", from "
                        + series.label(1) + " to " + series.label(data.length())
                        + (layout.unit().isEmpty() ? "" : ", in " + layout.unit())
                        + (analysis.excluded().isEmpty()
                                ? ""
                                : "; " + analysis.excluded().size() + " excluded") + ".");
        if (layout.exposureColumn().isPresent()
                && analysis.counts()
                        .filter(counts -> counts.id().equals("binomial"))
                        .isPresent()
                && !flags.has(AnalyzeOptions.PROCESS)) {
            account.more("They were taken as shares of "
                    + Names.quote(layout.exposureColumn().get()) + ". For rates, give --process poisson.");
        }
        account.fact("Model", words.model());
        if (!analysis.outliers().isEmpty()) {
            account.fact(
                    "Outliers",
                    words.some(
                                    analysis.outliers(),
                                    index -> series.label(index) + " (" + words.level(data.value(index)) + ")")
                            + ". No mean or limit counts them.");
        }
        signals(account);
        analysis.capability().ifPresent(capability -> capability(account, capability));
        return account;
    }

    private void open(Account account) {
        List<SeriesChange> changes = analysis.changes();
        SeriesChange largest = series.largest().orElse(null);
        if (largest == null) {
            account.say(words.subject() + unchanged());
            Stage last = series.last();
            if (analysis.stages().size() == 1 && last.slope() == 0) {
                account.say("Its mean is " + words.level(last.mean()) + ".");
            }
        } else if (changes.size() == 1) {
            account.say(words.subject() + " changed at " + words.place(largest.index()) + ": its "
                    + words.happening(largest) + ".");
            if (largest.earliest() < largest.latest()) {
                account.say("The change came between " + series.label(largest.earliest()) + " and "
                        + series.label(largest.latest()) + ", with " + confidence() + ".");
            }
        } else {
            account.say(words.subject() + " has " + changes.size() + " changes. The largest is at "
                    + words.place(largest.index()) + ".");
            account.say("There its " + words.happening(largest) + ".");
        }
        if (largest != null && series.last().slope() != 0) {
            account.say(
                    "Since " + words.place(series.last().firstIndex()) + " it has been " + trend(series.last()) + ".");
        }
        if (largest == null && !analysis.outliers().isEmpty()) {
            account.say("It has "
                    + (analysis.outliers().size() == 1
                            ? "one outlier, at "
                                    + words.place(analysis.outliers().get(0))
                            : analysis.outliers().size() + " outliers")
                    + ".");
        }
    }

    private String unchanged() {
        if (!AnalyzeOptions.findsStages(flags)) {
            return analysis.stages().size() == 1
                    ? " was taken as one stage, and no change was looked for."
                    : " does not clearly differ from one of your stages to the next.";
        }
        return series.last().slope() != 0
                ? " has a steady trend, and no change: it is " + trend(series.last()) + "."
                : " shows no lasting change.";
    }

    private String trend(Stage stage) {
        return (stage.slope() > 0 ? "rising" : "falling") + " by " + words.rough(Math.abs(stage.slope())) + " a sample";
    }

    String confidence() {
        return Numbers.significant(100 * AnalyzeOptions.confidence(flags), 6) + "% confidence";
    }

    /** Names the rules that fired, each with its first samples. */
    private void signals(Account account) {
        Map<String, List<Integer>> byRule = new LinkedHashMap<>();
        for (Stage stage : analysis.stages()) {
            stage.charts()
                    .forEach(chart -> chart.signals()
                            .forEach(signal -> byRule.computeIfAbsent(
                                            chart.name() + " chart, " + signal.reason(), rule -> new ArrayList<>())
                                    .add(signal.index())));
        }
        int most = 3;
        List<String> lines = byRule.entrySet().stream()
                .limit(most)
                .map(rule -> rule.getKey() + ": " + words.some(rule.getValue(), series::label) + ".")
                .toList();
        if (!lines.isEmpty()) {
            account.fact("Signals", lines.get(0));
            lines.stream().skip(1).forEach(account::more);
        }
        if (byRule.size() > most) {
            account.more("And " + Wording.count(byRule.size() - most, "more rule") + ".");
        }
    }

    private void capability(Account account, Capability capability) {
        Function<Optional<CapabilityIndex>, String> maybe =
                index -> index.map(SeriesTables::index).orElse("");
        account.fact(
                "Capability",
                "Cpk " + SeriesTables.index(capability.cpk()) + " and Ppk " + SeriesTables.index(capability.ppk())
                        + (analysis.stages().size() > 1 ? ", in the last stage." : "."));
        if (capability.cp().isPresent()) {
            account.more("Cp " + maybe.apply(capability.cp()) + " and Pp " + maybe.apply(capability.pp())
                    + "; the intervals have " + confidence() + ".");
        }
        capability.cpm().ifPresent(cpm -> account.more(String.format(Locale.ROOT, "Cpm %.2f.", cpm)));
        account.more("Parts per million outside: " + SeriesTables.ppm(capability.ppm()) + " expected, "
                + SeriesTables.ppm(capability.observedPpm()) + " observed.");
    }

    /** Introduces the command that watches the series, or says why there is none. */
    String next() {
        Stage stage = WatchCommand.lastStable(analysis);
        if (series.monitor() == null) {
            return "To watch it from its last stable stage on, give each sample a label of its own, with --time.";
        }
        return (stage.slope() != 0
                        ? "It has no stable stage. To watch it as it moves"
                        : analysis.stages().size() == 1
                                ? "To watch it from here on"
                                : "To watch it from its last stable stage on")
                + (series.read().key() == null ? ":" : ", with the other keys:");
    }
}
