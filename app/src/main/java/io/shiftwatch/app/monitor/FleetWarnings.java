package io.shiftwatch.app.monitor;

import io.shiftwatch.app.output.Terminal;
import java.util.HashSet;
import java.util.Set;

/** Tells a person of many streams' failures and warnings on standard error, without a line for each of thousands. */
final class FleetWarnings {
    private static final int LISTED = 5;

    private final Terminal terminal;
    private final Set<String> said = new HashSet<>();
    private long failures;

    FleetWarnings(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Warns now, unless it has said this before. */
    void once(String sentence) {
        if (said.add(sentence)) {
            terminal.note("Warning: " + sentence);
        }
    }

    void failed(String key, String error) {
        if (++failures <= LISTED) {
            once("Stream '" + key + "' is not watched further. " + error);
        }
    }

    /** Says what is left to say at the end. */
    void finish(Fleet fleet) {
        terminal.flush();
        if (failures > LISTED) {
            once((failures - LISTED) + " more failed. --format json lists them all.");
        }
        fleet.warnings().forEach(this::once);
        StreamWarnings.inBrief(fleet).forEach(this::once);
    }
}
