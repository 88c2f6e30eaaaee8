package io.shiftwatch.app.monitor;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.host.MonitorFlags;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The options for many streams: their shared budget of false alarms, and how many there may be. */
final class FleetOptions {
    private static final int MOST_KEYS = 100_000;

    private final @Nullable Integer mostKeys;
    private MonitorFlags flags;

    FleetOptions(MonitorFlags flags, @Nullable Integer mostKeys) {
        this.flags = flags;
        this.mostKeys = mostKeys;
    }

    MonitorFlags flags() {
        return flags;
    }

    /** Refuses options that do not go together, before any data are read. */
    void check(boolean grouped, boolean live, boolean state) {
        if (mostKeys != null && (!grouped || mostKeys < 1)) {
            throw ShiftwatchException.badInput("--max-keys goes with --group-by, and must be at least 1.");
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
        return flags.needsStreamCount();
    }

    /** Takes the number of keys in the file for the number of streams, unless that is given. */
    void count(int keys) {
        if (needsCount()) {
            flags = flags.withStreamCount(Math.max(1, keys));
        }
    }

    @Nullable
    Double rounds() {
        return flags.values().number(MonitorFlags.FLEET_ARL0).stream()
                .boxed()
                .findAny()
                .orElse(null);
    }

    @Nullable
    Integer streams() {
        return flags.values().count(MonitorFlags.STREAMS).stream()
                .boxed()
                .findAny()
                .orElse(null);
    }

    void checkLimit(int keys) {
        int most = mostKeys != null
                ? mostKeys
                : Math.max(MOST_KEYS, flags.values().count(MonitorFlags.STREAMS).orElse(0));
        if (keys > most) {
            throw ShiftwatchException.badInput("There are more than " + most + " keys, which is the limit. Check that"
                    + " --group-by names the right column. If it does, raise --max-keys, and allow 512 MB of heap for"
                    + " each 100000 (JAVA_OPTS=-Xmx2g).");
        }
    }

    /** Returns a warning if this many streams are more than the budget was shared among. */
    Optional<String> excess(int keys) {
        Integer streams = streams();
        return streams == null || keys <= streams
                ? Optional.empty()
                : Optional.of("There are more keys than the " + streams + " of --streams, so false alarms will come"
                        + " more often than --fleet-arl0 asks. Raise --streams.");
    }
}
