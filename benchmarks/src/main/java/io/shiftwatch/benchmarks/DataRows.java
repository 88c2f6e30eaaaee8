package io.shiftwatch.benchmarks;

import io.shiftwatch.api.Numbers;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The rows for reading, state, start-up and memory. */
final class DataRows {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final List<String> SPELLINGS = List.of(
            "uuuu-MM-dd HH:mm",
            "uuuu-MM-dd HH:mm:ss",
            "uuuu-MM-dd'T'HH:mm:ssxxx",
            "M/d/uuuu h:mm a",
            "dd MMM uuuu HH:mm");
    private static final int MOST_BYTES_A_STREAM = 2500;

    private final Scorecard card;

    DataRows(Scorecard card) {
        this.card = card;
    }

    void measure() {
        wholeProcesses();
        SPELLINGS.forEach(this::state);
        card.costs(
                "monitor --process auto, 1,000 streams of 1,000",
                () -> monitor(TimedFiles.fleet(), "--group-by", "sensor", "--process", "auto"),
                "the default process",
                () -> monitor(TimedFiles.fleet(), "--group-by", "sensor"),
                5);
        card.costs(
                "Flink's operator on RocksDB, 50,000 keys",
                () -> flink("rocksdb", "50000", "50"),
                "on the heap",
                () -> flink("hashmap", "50000", "50"),
                4);
        flinkWithoutCache();
        manyStreams();
    }

    private void state(String spelling) {
        Path state = Path.of("benchmarks", "target", "state.json");
        card.costs(
                "monitor --state, 2 million rows as "
                        + DateTimeFormatter.ofPattern(spelling, Locale.US).format(TimedFiles.START),
                () -> {
                    delete(state);
                    return monitor(TimedFiles.minutes(spelling), "--baseline", "500", "--state", state.toString());
                },
                "without --state",
                () -> monitor(TimedFiles.minutes(spelling), "--baseline", "500"),
                1.3);
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private static double monitor(String... words) {
        // This builds the jar if need be, so that the time leaves that out.
        Commands.output("./shiftwatch", "--version");
        return Commands.nanoseconds(Stream.concat(Stream.of("./shiftwatch", "monitor"), Stream.of(words))
                .toArray(String[]::new));
    }

    /** What a key costs that does not fit in the operator's cache. */
    private void flinkWithoutCache() {
        String work = "Flink's operator on RocksDB, 5,000 keys with no cache";
        card.row(work, () -> {
            double disk = flink("rocksdb", "5000", "100", "0");
            double heap = flink("hashmap", "5000", "100");
            card.print(
                    work,
                    Scorecard.time(disk),
                    "on the heap",
                    Scorecard.time(heap),
                    Numbers.significant(disk / heap, 3) + " times the cost",
                    "none",
                    "");
        });
    }

    private static double flink(String... arguments) {
        String classes = System.getProperty("java.class.path") + File.pathSeparator + "benchmarks/target/lib/flink/*";
        // Naming the class by its literal would load Flink here.
        Stream<String> java = Stream.of(
                JAVA,
                "-Xms4g",
                "-Xmx4g",
                "-XX:+UseParallelGC",
                "-cp",
                classes,
                DataRows.class.getPackageName() + ".FlinkRun");
        return Commands.output(Stream.concat(java, Stream.of(arguments)).toArray(String[]::new))
                .lines()
                .filter(line -> line.matches("[0-9.E]+"))
                .mapToDouble(Double::parseDouble)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("FlinkRun printed no time."));
    }

    private void wholeProcesses() {
        card.costs(
                "monitor, 10 million rows in 128 MB",
                () -> Commands.nanoseconds(3, "env", "JAVA_OPTS=-Xmx128m", "./shiftwatch", "monitor", LargeFile.path()),
                "FastCSV and parsing",
                () -> Commands.nanoseconds(
                        3,
                        JAVA,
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
        card.row(work, () -> {
            ManyStreams run = ManyStreams.run();
            long bytes = Math.round(run.bytesPerStream());
            card.print(
                    work,
                    Scorecard.time(run.nanoseconds()),
                    "",
                    "",
                    bytes + " bytes each",
                    "at most " + MOST_BYTES_A_STREAM,
                    bytes <= MOST_BYTES_A_STREAM ? "yes" : "NO");
        });
    }
}
