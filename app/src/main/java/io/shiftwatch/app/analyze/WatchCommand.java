package io.shiftwatch.app.analyze;

import io.shiftwatch.analysis.Analysis;
import io.shiftwatch.analysis.Series;
import io.shiftwatch.analysis.Stage;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.flag.Flag;
import io.shiftwatch.app.output.ShellCommand;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the {@code monitor} command that watches a series from its last stable stage on. */
final class WatchCommand {
    /** A longer baseline would hardly narrow the limits' error. */
    private static final int LONGEST = 2000;

    private static final int FEWEST = 8;

    private final String file;
    private final List<String> ofHost = new ArrayList<>();

    /** Takes the file as it was typed, and the words of the command line. */
    WatchCommand(String file, List<String> words) {
        this.file = file.startsWith("-") && !file.equals("-") ? "./" + file : file;
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).startsWith("--plugins")) {
                ofHost.addAll(words.subList(i, words.get(i).contains("=") ? i + 1 : Math.min(words.size(), i + 2)));
            }
        }
    }

    /** Returns the last stage that is level, varies, and is long enough to learn from; or else the last that varies, or the last. */
    static Stage lastStable(Analysis analysis) {
        List<Stage> varying =
                analysis.stages().stream().filter(stage -> stage.sd() > 0).toList();
        return Stream.of(
                        analysis.stages(),
                        varying,
                        varying.stream()
                                .filter(stage -> stage.length() >= FEWEST)
                                .toList(),
                        varying.stream()
                                .filter(stage -> stage.length() >= FEWEST && stage.slope() == 0)
                                .toList())
                .flatMap(List::stream)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    @Nullable
    String of(SeriesReader.Read read, Analysis analysis) {
        Stage stage = lastStable(analysis);
        Series series = analysis.series();
        int from = firstOfItsLabel(series, stage);
        if (from > stage.lastIndex() - 2) {
            return null;
        }
        int length = stage.lastIndex() - from + 1;
        // A tenth of the last stage is left to be watched, so that the command has something to show at once.
        int baseline =
                Math.min(LONGEST, stage.lastIndex() < series.length() ? length : length - Math.max(1, length / 10));
        List<String> words = new ArrayList<>(List.of("shiftwatch", "monitor", file));
        words.addAll(ofHost);
        for (Flag flag : AnalyzeOptions.OF_DATA) {
            if (flag.kind() != Flag.Kind.SWITCH) {
                read.flags().text(flag).ifPresent(value -> add(words, flag.toString(), value));
            }
        }
        add(words, "--from", series.label(from));
        add(words, "--baseline", Integer.toString(baseline));
        words.addAll(process(read, analysis, stage, baseline));
        List<String> leftOut = Stream.concat(analysis.excluded().stream(), analysis.outliers().stream())
                .filter(index -> index >= from && index < from + baseline)
                .sorted()
                .map(series::label)
                .filter(label -> !label.contains(",") && !label.isBlank())
                .distinct()
                .toList();
        // Other keys need not have these labels.
        if (!leftOut.isEmpty() && read.key() == null && leftOut.size() <= baseline - 2) {
            add(words, "--exclude", String.join(",", leftOut));
        }
        return ShellCommand.of(words);
    }

    private static void add(List<String> words, String flag, String value) {
        words.addAll(value.startsWith("-") ? List.of(flag + "=" + value) : List.of(flag, value));
    }

    /** {@code --from} stops at the first sample with its label, so that must be in the stage. */
    private static int firstOfItsLabel(Series series, Stage stage) {
        Set<String> near = IntStream.rangeClosed(
                        stage.firstIndex(), Math.min(stage.lastIndex(), stage.firstIndex() + LONGEST))
                .mapToObj(series::label)
                .collect(Collectors.toCollection(HashSet::new));
        IntStream.range(1, stage.firstIndex()).mapToObj(series::label).forEach(near::remove);
        return IntStream.rangeClosed(stage.firstIndex(), stage.lastIndex())
                .filter(index -> near.contains(series.label(index))
                        && !series.label(index).isBlank())
                .findFirst()
                .orElse(stage.lastIndex());
    }

    private static List<String> process(SeriesReader.Read read, Analysis analysis, Stage stage, int baseline) {
        Optional<Spec<ProcessModel>> counts = analysis.counts();
        boolean simple = stage.slope() == 0
                && stage.sd() > 0
                && analysis.periods().isEmpty()
                && analysis.autoregression().isEmpty();
        boolean widened = stage.charts().stream().anyMatch(chart -> chart.name().endsWith("'"));
        if (simple
                && counts.isPresent()
                && (!widened || read.layout().exposureColumn().isPresent())) {
            return Stream.concat(
                            Stream.of("--process", counts.get().toString()),
                            widened ? Stream.of("--sigma", Sigma.LANEY.id()) : Stream.empty())
                    .toList();
        }
        if (simple
                && counts.isEmpty()
                && analysis.shape().equals("normal")
                && read.layout().exposureColumn().isEmpty()) {
            return read.flags()
                    .text(AnalyzeOptions.SIGMA)
                    .map(sigma -> List.of("--sigma", sigma))
                    .orElse(List.of());
        }
        List<String> words = new ArrayList<>(List.of("--process", "auto"));
        if (!analysis.periods().isEmpty()
                && analysis.periods().stream()
                        .allMatch(period -> period == Math.rint(period) && 2 * period <= baseline)) {
            words.addAll(List.of(
                    "--period", analysis.periods().stream().map(Numbers::exact).collect(Collectors.joining(","))));
        }
        if (stage.slope() != 0) {
            words.add("--adapt");
        }
        return words;
    }
}
