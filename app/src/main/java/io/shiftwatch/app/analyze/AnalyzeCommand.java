package io.shiftwatch.app.analyze;

import io.shiftwatch.analysis.Analysis;
import io.shiftwatch.analysis.AnalysisSettings;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.app.command.ExitCode;
import io.shiftwatch.app.command.FlagOptions;
import io.shiftwatch.app.command.Subcommand;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.report.Report;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.source.DataSource;
import io.shiftwatch.host.Shiftwatch;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Says what changed in each series of a file, and when. */
public final class AnalyzeCommand implements Subcommand<AnalyzeOptions> {
    private final Shiftwatch host;

    /** Runs on this host. */
    public AnalyzeCommand(Shiftwatch host) {
        this.host = host;
    }

    @Override
    public int run(AnalyzeOptions options, Terminal terminal) {
        FlagValues flags = FlagOptions.typed(options.flags);
        AnalysisSettings settings = AnalyzeOptions.settings(host, flags);
        Report page = options.report.open(List.of(options.file));
        DataSource source = DataSource.ofArgument(options.file, terminal.in()).reportingTo(terminal.progress());
        SeriesReader reader = new SeriesReader(source);
        List<SeriesReader.Read> series = reader.read(flags);
        List<String> warnings = new ArrayList<>(reader.warnings());
        WatchCommand watch =
                new WatchCommand(options.report.shownInput(options.file, source.name()), options.report.words());
        boolean byBoth = series.stream()
                                .map(read -> read.layout().valueColumn())
                                .distinct()
                                .count()
                        > 1
                && flags.has(DataFlags.GROUP_BY);
        List<AnalyzedSeries> analyzed = new ArrayList<>();
        List<Outcome> outcomes = analyze(series, settings, terminal);
        for (int i = 0; i < series.size(); i++) {
            SeriesReader.Read read = series.get(i);
            String name = byBoth ? read.name() + ": " + read.layout().valueColumn() : read.name();
            Outcome outcome = outcomes.get(i);
            if (outcome.analysis() != null) {
                analyzed.add(new AnalyzedSeries(name, read, outcome.analysis(), watch.of(read, outcome.analysis())));
            } else if (series.size() == 1 && outcome.refusal() != null) {
                terminal.warn(warnings);
                throw outcome.refusal();
            } else {
                warnings.add(Names.quote(name) + " is left out: "
                        + Objects.requireNonNull(outcome.refusal()).getMessage());
            }
        }
        if (analyzed.isEmpty()) {
            throw ShiftwatchException.badInput("No series could be analyzed."
                    + warnings.stream()
                            .filter(each -> each.contains(" is left out: "))
                            .findFirst()
                            .map(first -> " " + first)
                            .orElse(""));
        }
        analyzed.sort(Comparator.comparingDouble(AnalyzedSeries::strength).reversed());
        AnalysisResult result = new AnalysisResult(analyzed, flags, reader.notes(), warnings);
        if (page != null) {
            page.write(AnalysisPage.of(new File(source.name()).getName(), result));
        }
        result.print(options.format, terminal);
        return options.failOnChange && result.changed() > 0 ? ExitCode.ALARM : ExitCode.DONE;
    }

    private record Outcome(
            @Nullable Analysis analysis, @Nullable ShiftwatchException refusal) {}

    private List<Outcome> analyze(List<SeriesReader.Read> series, AnalysisSettings settings, Terminal terminal) {
        EngineSettings work =
                host.settings().toBuilder().cancelWhen(terminal.cancelled()).build();
        AtomicLong done = new AtomicLong();
        terminal.progress().report("Analyzing", 0, series.size());
        return series.parallelStream()
                .map(read -> {
                    work.checkCancelled();
                    try {
                        return new Outcome(host.analyze(read.series(), settings), null);
                    } catch (ShiftwatchException refusal) {
                        refusal.rethrowUnlessBadInput();
                        return new Outcome(null, refusal);
                    } finally {
                        synchronized (done) {
                            terminal.progress().report("Analyzing", done.incrementAndGet(), series.size());
                        }
                    }
                })
                .toList();
    }
}
