package io.shiftwatch.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Runs other programs from the checkout's root. */
final class Commands {
    private Commands() {}

    /** Returns what a command prints, and throws {@link UncheckedIOException} if it fails. */
    static String output(String... command) {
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

    /** Returns a command's median wall time, start-up included, after one run to fill the caches. */
    static double nanoseconds(int times, String... command) {
        output(command);
        double[] taken = new double[times];
        for (int i = 0; i < times; i++) {
            long start = System.nanoTime();
            output(command);
            taken[i] = (double) (System.nanoTime() - start);
        }
        Arrays.sort(taken);
        return taken[times / 2];
    }
}
