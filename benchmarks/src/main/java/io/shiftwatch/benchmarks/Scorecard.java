package io.shiftwatch.benchmarks;

import io.shiftwatch.api.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** Measures each target's two sides in one run, and prints their ratio as a Markdown table. */
public final class Scorecard {
    private static final String EWMA = "ewma:lambda=0.1,limit=2.814";
    private static final String GLR = "glr:limit=3.45";

    private final List<String> words;
    private final Optional<String> noSpc = Spc.absence();

    private Scorecard(List<String> words) {
        this.words = words;
    }

    /** Runs every row, or those whose name holds one of the arguments. */
    public static void main(String[] args) {
        new Scorecard(List.of(args)).run();
    }

    private void run() {
        System.out.println("| Work | Time | Beside | Time | Measured | Target | Met |\n|---|---|---|---|---|---|---|");
        besideSpc("EWMA ARL", "ewmaArl", "ewma-arl", 5);
        besideSpc("EWMA design", "ewmaDesign", "ewma-design", 5);
        atMost(
                "EWMA simulation, a sample",
                () -> Jmh.run(SimulationBenchmark.class, "simulate", EWMA).nanoseconds(),
                "drawing it",
                () -> Jmh.run(SimulationBenchmark.class, "draw").nanoseconds(),
                2);
        // A logarithmic cost grows by log(1e7) / log(1e4) = 1.75, a linear one by 1000.
        atMost(
                "GLR, a sample of 10 million",
                () -> Jmh.run(StreamBenchmark.class, "longStream", GLR).nanoseconds(),
                "of 10,000",
                () -> Jmh.run(StreamBenchmark.class, "shortStream", GLR).nanoseconds(),
                3);
        for (String chart : List.of("shewhart:limit=3", EWMA, "cusum:limit=5", GLR)) {
            String work = "Allocation a sample, " + chart;
            if (wanted(work)) {
                double bytes =
                        Jmh.run(StreamBenchmark.class, "longStream", chart).bytesAllocated();
                print(
                        work,
                        "",
                        "",
                        "",
                        Numbers.significant(bytes, 1) + " bytes",
                        "below 0.01",
                        bytes < 0.01 ? "yes" : "NO");
            }
        }
    }

    private void besideSpc(String work, String method, String spcWork, double target) {
        if (!wanted(work)) {
            return;
        }
        if (noSpc.isPresent()) {
            print(work, "", "spc", "", "skipped: " + noSpc.get(), "", "");
            return;
        }
        double ours = Jmh.run(ExactBenchmark.class, method).nanoseconds();
        double theirs = Spc.nanoseconds(spcWork);
        print(
                work,
                time(ours),
                "spc",
                time(theirs),
                Numbers.significant(theirs / ours, 3) + " times as fast",
                "at least " + Numbers.exact(target),
                theirs / ours >= target ? "yes" : "NO");
    }

    private void atMost(String work, DoubleSupplier subject, String beside, DoubleSupplier reference, double target) {
        if (wanted(work)) {
            double ours = subject.getAsDouble();
            double theirs = reference.getAsDouble();
            print(
                    work,
                    time(ours),
                    beside,
                    time(theirs),
                    Numbers.significant(ours / theirs, 3) + " times the cost",
                    "at most " + Numbers.exact(target),
                    ours / theirs <= target ? "yes" : "NO");
        }
    }

    private boolean wanted(String work) {
        return words.isEmpty() || words.stream().anyMatch(work::contains);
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
