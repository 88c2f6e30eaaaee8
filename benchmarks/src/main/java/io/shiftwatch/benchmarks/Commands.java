package io.shiftwatch.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Runs other programs from the checkout's root. */
final class Commands {
    private static final int BAD_INPUT = 2;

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

    /** Returns the wall time of one run. */
    static double nanoseconds(String... command) {
        long start = System.nanoTime();
        output(command);
        return (double) (System.nanoTime() - start);
    }

    /** Returns the wall time of one run, or nothing if Shiftwatch refuses the command as bad input. */
    static OptionalDouble nanosecondsUnlessRefused(String... command) {
        try {
            long start = System.nanoTime();
            int code = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .join()
                    .exitValue();
            if (code != 0 && code != BAD_INPUT) {
                throw new IOException(String.join(" ", command) + " ended with code " + code);
            }
            return code == 0 ? OptionalDouble.of((double) (System.nanoTime() - start)) : OptionalDouble.empty();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    /** Returns a command's median wall time, start-up included, after one run to fill the caches. */
    static double nanoseconds(int times, String... command) {
        output(command);
        double[] taken = new double[times];
        for (int i = 0; i < times; i++) {
            taken[i] = nanoseconds(command);
        }
        Arrays.sort(taken);
        return taken[times / 2];
    }
}
