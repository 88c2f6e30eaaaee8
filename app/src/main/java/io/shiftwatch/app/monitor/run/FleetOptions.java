package io.shiftwatch.app.monitor.run;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.SampleStream;
import io.shiftwatch.data.source.DataSource;
import io.shiftwatch.host.MonitorFlags;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The options for many streams: their shared budget of false alarms, and how many there may be. */
public final class FleetOptions {
    private static final int MOST_KEYS = 100_000;

    private final @Nullable Integer mostKeys;
    private final @Nullable String from;
    private MonitorFlags flags;
    private @Nullable KeyCounter counter;

    /** Takes, as {@code from}, the label of the sample at which each stream starts, if that is not its first. */
    public FleetOptions(MonitorFlags flags, @Nullable Integer mostKeys, @Nullable String from) {
        this.from = from;
        this.flags = flags;
        this.mostKeys = mostKeys;
    }

    public MonitorFlags flags() {
        return flags;
    }

    /** Refuses options that do not go together, before any data are read. */
    public void check(boolean grouped, boolean live, boolean state) {
        if (mostKeys != null && (!grouped || mostKeys < 1)) {
            throw ShiftwatchException.badInput("--max-keys goes with --group-by, and must be at least 1.");
        }

        if (needsCount() && (!grouped || live || state)) {
            throw ShiftwatchException.badInput("--fleet-arl0 needs --streams here: "
                    + (!grouped
                            ? "without --group-by there are no keys to count."
                            : live
                                    ? "the keys of a pipe or a followed file cannot be counted ahead."
                                    : "the limits in a state must hold for later runs, whose keys may differ."));
        }
    }

    /** Returns a fresh one for each reading of the data. */
    @Nullable
    StartingPoint startingPoint() {
        return from == null ? null : new StartingPoint(from);
    }

    private boolean needsCount() {
        return flags.needsStreamCount();
    }

    /** Reads a grouped file once beforehand, if the budget or the baselines' lengths depend on what it holds. */
    public void survey(DataSource source, boolean live, DataOptions data, boolean needsLength) {
        if (data.isGrouped() && !live && (needsLength || needsCount())) {
            counter = KeyCounter.of(source, data, startingPoint(), this::checkLimit);
            flags = needsCount() ? flags.withStreamCount(Math.max(1, counter.keys())) : flags;
        }
    }

    /** Returns a stream's samples, as far as they bear on its baseline, if a survey has counted them. */
    OptionalInt length(SampleStream rows) {
        return counter == null ? OptionalInt.empty() : OptionalInt.of(counter.length(rows));
    }

    /** Returns the budget's rounds to a false alarm, if there is a budget. */
    public @Nullable Double rounds() {
        return flags.values().number(MonitorFlags.FLEET_ARL0).stream()
                .boxed()
                .findAny()
                .orElse(null);
    }

    /** Returns the number of streams that share it. */
    public @Nullable Integer streams() {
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
