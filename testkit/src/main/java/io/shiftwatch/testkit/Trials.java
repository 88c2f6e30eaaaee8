package io.shiftwatch.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.shiftwatch.api.Internal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * Seeded trials of a property. For a longer search, run with {@code -Dshiftwatch.tries=FACTOR}, another {@code
 * -Dshiftwatch.seed=N} and {@code -Djunit.jupiter.execution.timeout.mode=disabled}.
 */
@Internal
public final class Trials {
    private static final int FACTOR = Integer.getInteger("shiftwatch.tries", 1);
    private static final long SEED = Long.getLong("shiftwatch.seed", 1);

    /** One trial. */
    public interface Trial {
        /** Asserts the property, and tells whether the input was taken rather than refused. */
        boolean run(Random random) throws IOException;
    }

    private Trials() {}

    /** Runs the trials, and returns the share whose input was taken. A failure names its trial. */
    public static double run(int tries, Trial trial) {
        SplittableRandom seeds = new SplittableRandom(SEED);
        int taken = 0;
        for (int i = 0; i < tries * FACTOR; i++) {
            try {
                taken += trial.run(new Random(seeds.nextLong())) ? 1 : 0;
            } catch (IOException | RuntimeException | AssertionError failure) {
                throw new AssertionError("Trial " + i + " of seed " + SEED + " failed: " + failure, failure);
            }
        }
        return taken / (double) (tries * FACTOR);
    }

    /** Returns one of the choices. */
    @SafeVarargs
    public static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Strings together up to {@code most} of the pieces. */
    public static String noise(Random random, int most, String... pieces) {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(most + 1); left > 0; left--) {
            text.append(pick(random, pieces));
        }
        return text.toString();
    }

    /** Damages bytes in one to three places: it changes, drops or repeats some, puts in a piece, or cuts off the end. */
    public static byte[] mutate(Random random, byte[] sound, String... pieces) {
        byte[] bytes = sound;
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            // The top of a file decides how the rest is read.
            int from = random.nextInt(1 + (random.nextInt(3) == 0 ? Math.min(40, bytes.length) : bytes.length));
            int to = Math.min(bytes.length, from + random.nextInt(random.nextBoolean() ? 3 : 30));
            ByteArrayOutputStream next = new ByteArrayOutputStream();
            next.write(bytes, 0, from);
            switch (random.nextInt(10)) {
                case 0 -> to = bytes.length;
                case 1 -> next.write(random.nextInt(256));
                case 2, 3 -> {}
                case 4 -> {
                    next.write(bytes, from, to - from);
                    to = from;
                }
                default -> next.writeBytes(pick(random, pieces).getBytes(UTF_8));
            }
            next.write(bytes, to, bytes.length - to);
            bytes = next.toByteArray();
        }
        return bytes;
    }
}
