package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Names;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a monitor does after its chart signals. Later releases may add constants. */
public enum AfterAlarm {
    /** The chart runs on, so it may signal long after a brief upset has passed. */
    CONTINUE,

    /** The chart starts afresh, with the same limits. */
    RESTART,

    /**
     * The samples after the signal form a new baseline, and the chart starts afresh from it. Those up to the signal are
     * left out: they were picked for being extreme, and some may precede the change.
     */
    REBASELINE;

    /** Returns the name that options and config files use, such as {@code restart}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Finds an action by its {@link #id}, and refuses any other text as bad input. */
    public static AfterAlarm parse(String id) {
        List<String> ids = Stream.of(values()).map(AfterAlarm::id).toList();
        if (!ids.contains(id)) {
            throw Names.unknown("after-alarm action", id, ids);
        }
        return values()[ids.indexOf(id)];
    }
}
