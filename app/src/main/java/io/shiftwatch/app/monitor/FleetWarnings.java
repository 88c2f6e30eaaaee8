package io.shiftwatch.app.monitor;

import io.shiftwatch.app.output.Terminal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells a person of many streams' failures and warnings on standard error, without a line for each of thousands. */
final class FleetWarnings {
    private static final int LISTED = 20;

    private final Terminal terminal;
    private final Set<String> said = new HashSet<>();
    private long failures;

    /** The streams that share a warning. */
    private record Sharers(String firstKey, int count) {}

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
        ofStreams(fleet).forEach(this::once);
    }

    /** Returns the first of the streams' own warnings, each once, with whom it concerns. */
    static List<String> ofStreams(Fleet fleet) {
        Map<String, Sharers> listed = new LinkedHashMap<>();
        long unlisted = 0;
        for (Group group : fleet.ranked()) {
            for (String warning : group.finished().map(Pass::warnings).orElse(List.of())) {
                if (listed.size() < LISTED || listed.containsKey(warning)) {
                    listed.merge(
                            warning,
                            new Sharers(group.key(), 1),
                            (before, next) -> new Sharers(before.firstKey(), before.count() + 1));
                } else {
                    unlisted++;
                }
            }
        }
        List<String> sentences = new ArrayList<>();
        listed.forEach((warning, sharers) -> sentences.add("Stream '" + sharers.firstKey() + "'"
                + (sharers.count() > 1 ? " and " + (sharers.count() - 1) + " more" : "") + ": " + warning));
        if (unlisted > 0) {
            sentences.add("And " + unlisted + " more. --format json lists each stream's warnings.");
        }
        return sentences;
    }
}
