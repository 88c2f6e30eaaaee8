package io.shiftwatch.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Times R's spc package, through the script in {@code benchmarks/peers}. */
final class Spc {
    private Spc() {}

    /** Returns why spc cannot be timed on this machine, or nothing if it can. */
    static Optional<String> absence() {
        try {
            output("Rscript", "-e", "library(spc)");
            return Optional.empty();
        } catch (UncheckedIOException absent) {
            return Optional.of("R with the package spc is not installed (Debian: r-cran-spc)");
        }
    }

    /** Returns the time of one call of the named work. */
    static double nanoseconds(String work) {
        List<String> lines =
                output("Rscript", "benchmarks/peers/time-spc.R", work).lines().toList();
        return 1000 * Double.parseDouble(lines.get(lines.size() - 1).split(",", -1)[1]);
    }

    private static String output(String... command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(text);
            }
            return text;
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
