package io.shiftwatch.benchmarks;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** Times R's spc package, through the script in {@code benchmarks/peers}. */
final class Spc {
    private Spc() {}

    /** Returns why spc cannot be timed on this machine, or nothing if it can. */
    static Optional<String> absence() {
        try {
            Commands.output("Rscript", "-e", "library(spc)");
            return Optional.empty();
        } catch (UncheckedIOException absent) {
            return Optional.of("R with the package spc is not installed (Debian: r-cran-spc)");
        }
    }

    /** Returns the time of one call of the named work. */
    static double nanoseconds(String work) {
        List<String> lines = Commands.output("Rscript", "benchmarks/peers/time-spc.R", work)
                .lines()
                .toList();
        return 1000 * Double.parseDouble(lines.get(lines.size() - 1).split(",", -1)[1]);
    }
}
