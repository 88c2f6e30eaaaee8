package io.shiftwatch.app.monitor;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for many streams: their shared budget of false alarms, and how many there may be. */
final class FleetOptions {
    private static final int MOST_KEYS = 100_000;

    @Option(
            names = "--fleet-arl0",
            paramLabel = "N",
            description = "Average rounds to a false alarm in any stream. A round is a sample from each.")
    private @Nullable Double rounds;

    @Option(
            names = "--streams",
            paramLabel = "N",
            description = "The number of streams that share --fleet-arl0 (default: the keys in the file).")
    private @Nullable Integer streams;

    @Option(
            names = "--max-keys",
            paramLabel = "N",
            description = "With --group-by: refuse more keys than this (default: 100000, or --streams if more).")
    private @Nullable Integer mostKeys;

    /** Refuses options that do not go together, before any data are read. */
    void check(boolean grouped, boolean live, boolean state, MonitorSettings settings) {
        if (streams != null && rounds == null) {
            throw ShiftwatchException.badInput("--streams goes with --fleet-arl0. Give that too, or leave it out.");
        }
        if (mostKeys != null && (!grouped || mostKeys < 1)) {
            throw ShiftwatchException.badInput("--max-keys goes with --group-by, and must be at least 1.");
        }
        if (rounds != null && settings.arl0().isPresent()) {
            throw ShiftwatchException.badInput(
                    "Give either --arl0, for each stream, or --fleet-arl0, for all together, not both.");
        }
        if (needsCount() && (!grouped || live || state)) {
            throw ShiftwatchException.badInput("--fleet-arl0 needs --streams here: "
                    + (!grouped
                            ? "without --group-by there are no keys to count."
                            : live
                                    ? "the keys of a pipe cannot be counted ahead."
                                    : "the limits in a state must hold for later runs, whose keys may differ."));
        }
    }

    boolean needsCount() {
        return rounds != null && streams == null;
    }

    /** Takes the number of keys in the file for the number of streams, unless that is given. */
    void count(int keys) {
        if (needsCount()) {
            streams = Math.max(1, keys);
        }
    }

    MonitorSettings applyTo(MonitorSettings settings) {
        return rounds == null || streams == null ? settings : settings.withFleetArl0(rounds, streams);
    }

    @Nullable
    Double rounds() {
        return rounds;
    }

    @Nullable
    Integer streams() {
        return streams;
    }

    void checkLimit(int keys) {
        int most = mostKeys != null ? mostKeys : Math.max(MOST_KEYS, streams == null ? 0 : streams);
        if (keys > most) {
            throw ShiftwatchException.badInput("There are more than " + most + " keys, which is the limit. Check that"
                    + " --group-by names the right column. If it does, raise --max-keys, and allow 512 MB of heap for"
                    + " each 100000 (JAVA_OPTS=-Xmx2g).");
        }
    }

    /** Returns a warning if this many streams are more than the budget was shared among. */
    Optional<String> excess(int keys) {
        return streams == null || keys <= streams
                ? Optional.empty()
                : Optional.of("There are more keys than the " + streams + " of --streams, so false alarms will come"
                        + " more often than --fleet-arl0 asks. Raise --streams.");
    }
}
