package io.shiftwatch.benchmarks;

import io.shiftwatch.api.Numbers;
import java.nio.file.Path;

/** The rows for reading, state, start-up and memory. */
final class DataRows {
    private final Scorecard card;

    DataRows(Scorecard card) {
        this.card = card;
    }

    void measure() {
        wholeProcesses();
        manyStreams();
    }

    private void wholeProcesses() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        card.costs(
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
        if (card.hasSpc(work)) {
            card.costs(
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
        if (card.wanted(work)) {
            ManyStreams run = ManyStreams.run();
            double megabytes = run.bytesPerStream() * ManyStreams.STREAMS / (1 << 20);
            double share = megabytes / ManyStreams.HEAP_MEGABYTES;
            card.print(
                    work + " (" + Math.round(run.bytesPerStream()) + " bytes each)",
                    Scorecard.time(run.nanoseconds()),
                    "a heap of " + ManyStreams.HEAP_MEGABYTES + " MB",
                    "",
                    Numbers.significant(share, 2) + " of it",
                    "runs to the end",
                    "yes");
        }
    }
}
