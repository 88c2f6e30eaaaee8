package io.shiftwatch.benchmarks;

import io.shiftwatch.engines.simulation.ZigguratRandom;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.random.RandomGenerator;

/**
 * Pipes a fleet of in-control streams through {@code monitor --group-by}, and weighs its live heap while the pipe is
 * still open. No two rows have the same time, so no stream can share a label with another.
 *
 * @param bytesPerStream the whole live heap over the number of streams
 * @param nanoseconds the wall time of the run, which the writing of the rows shares
 */
record ManyStreams(double bytesPerStream, double nanoseconds) {
    private static final int STREAMS = 100_000;
    private static final int HEAP_MEGABYTES = 512;

    private static final int BASELINE = 100;
    private static final int CHARTED = 100;
    private static final Path ERRORS = Path.of("benchmarks", "target", "many-streams.log");
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    /** Runs it, and throws {@link UncheckedIOException} unless the command ends well. */
    static ManyStreams run() {
        // This builds the jar if need be, so that the time leaves that out.
        Commands.output("./shiftwatch", "--version");
        String flags = " --chart ewma --baseline " + BASELINE + " --fleet-arl0 1000 --streams " + STREAMS;
        ProcessBuilder command = new ProcessBuilder(
                        ("./shiftwatch monitor - --group-by sensor --time time --column value" + flags).split(" "))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ERRORS.toFile());
        // The collector would leave up to a twentieth of the heap as filler, which a histogram counts as live.
        command.environment().put("JAVA_OPTS", "-Xmx" + HEAP_MEGABYTES + "m -XX:MarkSweepDeadRatio=0");
        try {
            long start = System.nanoTime();
            Process monitor = command.start();
            double bytes;
            try (Writer rows = monitor.outputWriter(StandardCharsets.UTF_8)) {
                write(rows);
                rows.flush();
                bytes = liveBytes(monitor);
            }
            if (monitor.onExit().join().exitValue() != 0) {
                throw new IOException("monitor ended with code " + monitor.exitValue() + "; see " + ERRORS);
            }
            return new ManyStreams(bytes / STREAMS, (double) (System.nanoTime() - start));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private static void write(Writer rows) throws IOException {
        RandomGenerator random = ZigguratRandom.of(1, 0);
        rows.write("time,sensor,value\n");
        String second = "";
        for (long row = 0; row < (long) STREAMS * (BASELINE + CHARTED); row++) {
            if (row % 1000 == 0) {
                second = START.plusSeconds(row / 1000).toString().replace('Z', '.');
            }
            rows.write(second + Long.toString(1000 + row % 1000).substring(1) + "Z,sensor-" + row % STREAMS + ","
                    + Math.round(random.nextGaussian(50_000, 2000)) + "\n");
        }
    }

    /** A class histogram follows a full collection, and ends with the total. */
    private static double liveBytes(Process monitor) {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String histogram = Commands.output(jcmd, Long.toString(monitor.pid()), "GC.class_histogram")
                .strip();
        return Double.parseDouble(histogram.substring(histogram.lastIndexOf(' ') + 1));
    }
}
