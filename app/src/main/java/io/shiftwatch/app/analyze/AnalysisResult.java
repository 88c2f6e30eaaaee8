package io.shiftwatch.app.analyze;

import io.shiftwatch.analysis.Analysis;
import io.shiftwatch.analysis.SeriesChange;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.app.monitor.summary.Wording;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Csv;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Result;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.app.output.Terminal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** What {@code analyze} found in a file, with the series that changed most first. */
final class AnalysisResult implements Result {
    /** So many rows of a table, and so many warnings of many series, fit a screen. */
    private static final int ROWS = 6;

    private static final int SERIES_LISTED = 12;

    /** Fewer samples may not show how far back their noise reaches. */
    private static final int SHORT = 100;

    final List<AnalyzedSeries> series;
    final FlagValues flags;
    private final List<String> notes;
    private final List<String> ofFile;

    /** Takes, as {@code notes}, what was decided about the file's columns and rows. */
    AnalysisResult(List<AnalyzedSeries> series, FlagValues flags, List<String> notes, List<String> ofFile) {
        this.series = series;
        this.flags = flags;
        this.notes = notes;
        this.ofFile = ofFile;
    }

    long changed() {
        return series.stream()
                .filter(each -> !each.analysis().changes().isEmpty())
                .count();
    }

    /** Returns the account of one series. If it is the only one, that has what is to be said of the file too. */
    Account account(AnalyzedSeries one) {
        Account account = new SeriesAccount(one, new SeriesWords(one), flags).account();
        if (series.size() == 1) {
            close(account);
        } else {
            account.warn(one.warnings());
        }
        return account;
    }

    /** Returns the account of many series, whose table lists the first so many. */
    Account overview(int most) {
        Account account = new Account();
        long trends = series.stream()
                .filter(each ->
                        each.analysis().changes().isEmpty() && each.last().slope() != 0)
                .count();
        account.say(
                (changed() == 0 ? "None" : Long.toString(changed())) + " of the " + series.size() + " series changed."
                        + (changed() > 1
                                ? " " + new SeriesWords(series.get(0)).subject() + " changed most."
                                : changed() == 1 ? " It is " + new SeriesWords(series.get(0)).subject() + "." : ""));
        if (trends > 0) {
            account.say((changed() > 0 ? "Of the others, " : "But ") + trends + (trends == 1 ? " has" : " have")
                    + " a steady trend.");
        }
        Table table = new Table()
                .words("Series")
                .numbers("Changes")
                .words("Largest at")
                .words("What happened");
        series.stream()
                .limit(most)
                .forEach(each -> table.row(List.of(
                        each.name(),
                        Integer.toString(each.analysis().changes().size()),
                        each.largest().map(change -> each.label(change.index())).orElse(""),
                        gist(each))));
        account.list(table);
        if (series.size() > most) {
            account.note("And " + (series.size() - most) + " more. --format json gives them all.");
        }
        close(account);
        return account;
    }

    static String gist(AnalyzedSeries one) {
        SeriesWords words = new SeriesWords(one);
        int outliers = one.analysis().outliers().size();
        return one.largest()
                .map(words::happening)
                .orElseGet(() -> one.last().slope() != 0
                        ? "a trend of " + words.slope(one.last().slope()) + " a sample"
                        : "no change" + (outliers == 0 ? "" : ", but " + Wording.count(outliers, "outlier")));
    }

    private void close(Account account) {
        if (!notes.isEmpty()) {
            account.fact("File", notes.get(0));
            notes.stream().skip(1).forEach(account::more);
        }
        if (!flags.list(AnalyzeOptions.STAGES).equals(List.of("none"))) {
            account.fact(
                    "By chance",
                    "at most 1 in " + Numbers.exact(1 / Analysis.FALSE_REPORTS) + " stable series shows a change"
                            + (series.size() == 1
                                    ? "."
                                    : ": expect up to " + Numbers.significant(falseReports(), 2)
                                            + " false reports among these " + series.size() + "."));
            if (series.stream().anyMatch(each -> each.analysis().series().length() < SHORT)) {
                account.more("More do if they have under " + SHORT + " samples, and autocorrelation or a season.");
            }
        }
        account.warn(warnings());
    }

    private double falseReports() {
        return Analysis.FALSE_REPORTS * series.size();
    }

    @Override
    public void table(Terminal terminal) {
        AnalyzedSeries first = series.get(0);
        SeriesWords words = new SeriesWords(first);
        if (series.size() == 1) {
            SeriesTables tables = new SeriesTables(first, words);
            Account account = account(first);
            account.list(tables.stages(ROWS));
            if (first.analysis().changes().size() > ROWS
                    || first.analysis().stages().size() > ROWS) {
                account.note("These are the largest changes and the last stages. --report shows them all.");
            }
            account.print(
                    terminal,
                    first.analysis().changes().size() > 1 ? tables.changes(ROWS).lines() : List.of());
        } else {
            overview(SERIES_LISTED).print(terminal, List.of());
        }
        terminal.line("");
        terminal.line((series.size() == 1 ? "" : "--report shows each series. The first is " + words.subject() + ". ")
                + new SeriesAccount(first, words, flags).next());
        if (first.monitor() != null) {
            terminal.line("  " + first.monitor());
        }
    }

    @Override
    public void csv(Csv csv) {
        csv.row(List.of("column", "key", "index", "label", "kind", "direction", "first", "last", "before", "after"));
        for (AnalyzedSeries each : series) {
            for (SeriesChange change : each.analysis().changes()) {
                csv.text(each.read().layout().valueColumn())
                        .text(Objects.requireNonNullElse(each.read().key(), ""))
                        .integer(change.index())
                        .text(each.label(change.index()))
                        .text(change.kind().id())
                        .text(Wording.direction(change.direction()))
                        .integer(change.earliest())
                        .integer(change.latest())
                        .number(change.before())
                        .number(change.after())
                        .endRow();
            }
        }
    }

    @Override
    public Json json() {
        Iterable<Json> all = () -> series.stream().map(AnalysisJson::of).iterator();
        return new Json().put("series", all).put("falseReports", falseReports()).put("notes", notes);
    }

    /** Of many series, it gives each warning once, with the first few that it is about. */
    @Override
    public List<String> warnings() {
        if (series.size() == 1) {
            return Stream.concat(ofFile.stream(), series.get(0).warnings().stream())
                    .toList();
        }
        Map<String, List<String>> about = new LinkedHashMap<>();
        series.forEach(each -> each.warnings()
                .forEach(warning -> about.computeIfAbsent(warning, same -> new ArrayList<>())
                        .add(Names.quote(each.name()))));
        Stream<String> shared = about.entrySet().stream()
                .limit(ROWS)
                .map(entry -> entry.getValue().get(0)
                        + (entry.getValue().size() > 1
                                ? " and " + (entry.getValue().size() - 1) + " more"
                                : "") + ": " + entry.getKey());
        return Stream.of(
                        ofFile.stream(),
                        shared,
                        about.size() > ROWS
                                ? Stream.of("The series have " + (about.size() - ROWS)
                                        + " more warnings, which --report and --format json give with each.")
                                : Stream.<String>empty())
                .flatMap(Function.identity())
                .toList();
    }
}
