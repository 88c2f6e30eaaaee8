package io.shiftwatch.library;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** The host with every chart family, and what the property tests share. */
final class Library {
    static final Shiftwatch HOST = Shiftwatch.create();

    /** Multiplies the number of random cases, for a longer search than the build makes. */
    static final int EFFORT = Integer.getInteger("shiftwatch.effort", 1);

    private Library() {}

    static MonitorSettings settings(String chart, String process) {
        return MonitorSettings.of(HOST.chart(chart), HOST.process(process));
    }

    static <T> T pick(RandomGenerator random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** Returns the result, or nothing if the input is refused in a sentence. Any other end fails the test. */
    static <T> Optional<T> resultOrRefusal(Object input, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (RuntimeException thrown) {
            if (!(thrown instanceof ShiftwatchException refusal && refusal.isBadInput())) {
                throw new AssertionError(input + " ends in " + thrown, thrown);
            }
            assertThat(thrown.getMessage()).as("%s", input).endsWith(".").doesNotContain("Exception", "io.shiftwatch");
            return Optional.empty();
        }
    }
}
