package io.shiftwatch.benchmarks;

import io.shiftwatch.api.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** Measures each target's two sides in one run, and prints their ratio as a Markdown table. */
public final class Scorecard {
    /** A ratio within this factor of its target is measured {@link #ROUNDS} times, whichever side it fell on. */
    private static final double CLEAR_MARGIN = 1.5;

    private static final int ROUNDS = 3;

    /** The two sides, timed one after the other, in nanoseconds. */
    private record Round(double ours, double theirs, double ratio) {
        static Round of(DoubleSupplier subject, DoubleSupplier reference, boolean speedUp) {
            double ours = subject.getAsDouble();
            double theirs = reference.getAsDouble();
            return new Round(ours, theirs, speedUp ? theirs / ours : ours / theirs);
        }
    }

    private final List<String> words;
    private final Optional<String> noSpc = Spc.absence();

    private Scorecard(List<String> words) {
        this.words = words;
    }

    /** Runs every row, or those whose name holds one of the arguments. */
    public static void main(String[] args) {
        Scorecard card = new Scorecard(List.of(args));
        System.out.println("| Work | Time | Beside | Time | Measured | Target | Met |\n|---|---|---|---|---|---|---|");
        card.exact();
        card.simulated();
        card.streams();
        card.wholeProcesses();
        card.manyStreams();
    }

    private void exact() {
        besideSpc("EWMA ARL, nine digits", "ewmaArl", "ewma-arl", 8);
        besideSpc("EWMA ARL, exact limits", "ewmaArlExactLimits", "ewma-arl-exact-limits", 15);
        besideSpc("EWMA design", "ewmaDesign", "ewma-design", 8);
        besideSpc("EWMA best lambda", "ewmaBestLambda", "ewma-best-lambda", 8);
        besideSpc("CUSUM ARL, two-sided", "cusumArl", "cusum-arl", 5);
        besideSpc("CUSUM design, two-sided", "cusumDesign", "cusum-design", 5);
        besideSpc("EWMA design, estimated parameters", "ewmaDesignEstimated", "ewma-design-estimated", 20);
        besideSpc("Poisson EWMA ARL, four digits", "poissonEwmaArl", "poisson-ewma-arl", 20);
    }

    private void simulated() {
        for (String chart : List.of(Subjects.EWMA, Subjects.CUSUM)) {
            costs(
                    "Simulated sample, " + id(chart),
                    simulation("perSample", chart, 20_000, 1),
                    "drawing it",
                    simulation("draw", chart, 100, 1),
                    1.3);
        }
        for (String chart : List.of(Subjects.GEWMA, Subjects.GLR, Subjects.GWMA)) {
            // Equal seeds give both sides the very same runs.
            faster(
                    "Simulation at ARL 865, " + id(chart),
                    simulation("arl", chart, 200, 1),
                    "the plain definition",
                    simulation("arl", PlainCharts.PREFIX + chart, 200, 1),
                    10);
        }
        costs(
                "Design by simulation, glr",
                simulation("design", Subjects.GLR, 5000, 1),
                "one ARL",
                simulation("arl", Subjects.GLR, 5000, 1),
                2);
        faster(
                "Simulation on two threads, ewma",
                simulation("arl", Subjects.EWMA, 100_000, 2),
                "one thread",
                simulation("arl", Subjects.EWMA, 100_000, 1),
                1.7);
    }

    private void streams() {
        for (String chart : Subjects.ALL) {
            String work = "Sample of 10 million, " + id(chart);
            if (wanted(work)) {
                Jmh longStream = Jmh.run(StreamBenchmark.class, "longStream", Map.of("chart", chart));
                costs(
                        work + " (" + String.format(Locale.ROOT, "%.3f", longStream.bytesAllocated())
                                + " bytes allocated)",
                        longStream::nanoseconds,
                        "of 10,000",
                        () -> Jmh.run(StreamBenchmark.class, "shortStream", Map.of("chart", chart))
                                .nanoseconds(),
                        3);
            }
        }
    }

    private void wholeProcesses() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        costs(
                "monitor, 10 million rows in 128 MB",
                () -> Commands.nanoseconds(3, "env", "JAVA_OPTS=-Xmx128m", "./shiftwatch", "monitor", LargeFile.path()),
                "FastCSV and parsing",
                () -> Commands.nanoseconds(
                        3,
                        java,
                        "-Xmx128m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LargeFile.class.getName(),
                        LargeFile.path()),
                1.5);
        String work = "shiftwatch arl, whole process";
        if (hasSpc(work)) {
            costs(
                    work,
                    () -> Commands.nanoseconds(11, "./shiftwatch", "arl", "--chart", Subjects.EWMA, "--shift", "0.5"),
                    "Rscript with spc",
                    () -> Commands.nanoseconds(
                            11, "Rscript", "-e", "library(spc); xewma.arl(0.1, 2.814, 0.5, sided = 'two')"),
                    1.6);
        }
    }

    private void manyStreams() {
        String work = "Live heap of 100,000 streams";
        if (wanted(work)) {
            ManyStreams run = ManyStreams.run();
            double megabytes = run.bytesPerStream() * ManyStreams.STREAMS / (1 << 20);
            double share = megabytes / ManyStreams.HEAP_MEGABYTES;
            print(
                    work + " (" + Math.round(run.bytesPerStream()) + " bytes each)",
                    time(run.nanoseconds()),
                    "a heap of " + ManyStreams.HEAP_MEGABYTES + " MB",
                    "",
                    Numbers.significant(share, 2) + " of it",
                    "runs to the end",
                    "yes");
        }
    }

    private static DoubleSupplier simulation(String method, String chart, int runs, int threads) {
        return () -> Jmh.run(
                        SimulationBenchmark.class, method, Map.of("chart", chart, "runs", runs, "threads", threads))
                .nanoseconds();
    }

    private void besideSpc(String work, String method, String spcWork, double target) {
        if (hasSpc(work)) {
            faster(
                    work,
                    () -> Jmh.run(ExactBenchmark.class, method, Map.of()).nanoseconds(),
                    "spc",
                    () -> Spc.nanoseconds(spcWork),
                    target);
        }
    }

    /** Tells whether spc is there, and if not prints the row as skipped. */
    private boolean hasSpc(String work) {
        if (noSpc.isPresent() && wanted(work)) {
            print(work, "", "spc", "", "skipped: " + noSpc.get(), "", "");
        }
        return noSpc.isEmpty();
    }

    private void faster(String work, DoubleSupplier subject, String beside, DoubleSupplier reference, double target) {
        measure(work, subject, beside, reference, target, true);
    }

    private void costs(String work, DoubleSupplier subject, String beside, DoubleSupplier reference, double target) {
        measure(work, subject, beside, reference, target, false);
    }

    private void measure(
            String work,
            DoubleSupplier subject,
            String beside,
            DoubleSupplier reference,
            double target,
            boolean speedUp) {
        if (wanted(work)) {
            List<Round> rounds = new ArrayList<>(List.of(Round.of(subject, reference, speedUp)));
            double first = rounds.get(0).ratio();
            while (rounds.size() < ROUNDS && Math.max(first / target, target / first) < CLEAR_MARGIN) {
                rounds.add(Round.of(subject, reference, speedUp));
            }
            rounds.sort(Comparator.comparingDouble(Round::ratio));
            Round median = rounds.get(rounds.size() / 2);
            double ratio = median.ratio();
            print(
                    work,
                    time(median.ours()),
                    beside,
                    time(median.theirs()),
                    Numbers.significant(ratio, 3) + (speedUp ? " times as fast" : " times the cost"),
                    (speedUp ? "at least " : "at most ") + Numbers.exact(target),
                    (speedUp ? ratio >= target : ratio <= target) ? "yes" : "NO");
        }
    }

    private boolean wanted(String work) {
        return words.isEmpty() || words.stream().anyMatch(work::contains);
    }

    private static String id(String chart) {
        return chart.substring(0, chart.indexOf(':'));
    }

    private static String time(double nanoseconds) {
        int unit = (int) Math.max(0, Math.min(3, Math.log10(nanoseconds) / 3));
        return Numbers.significant(nanoseconds / Math.pow(1000, unit), 3) + " "
                + List.of("ns", "µs", "ms", "s").get(unit);
    }

    private static void print(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
