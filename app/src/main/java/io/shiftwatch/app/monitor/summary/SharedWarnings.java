package io.shiftwatch.app.monitor.summary;

import io.shiftwatch.app.monitor.run.BaselineHistory;
import io.shiftwatch.app.monitor.run.Fleet;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.monitor.run.WatchedStream;
import io.shiftwatch.engines.baseline.Concern;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Puts the warnings of any number of streams into a few sentences. */
public final class SharedWarnings {
    private static final int IN_FULL = 20;
    private static final int IN_BRIEF = 3;
    private static final int KEYS_NAMED = 3;

    private SharedWarnings() {}

    /** The streams that share a warning. */
    private static final class Sharers {
        private final List<String> named = new ArrayList<>();
        private int count;

        void add(String key) {
            if (count++ < KEYS_NAMED) {
                named.add("'" + key + "'");
            }
        }

        @Override
        public String toString() {
            return (count == 1 ? "Stream " : "Streams ")
                    + String.join(", ", named)
                    + (count > named.size() ? " and " + (count - named.size()) + " more" : "");
        }
    }

    /** Returns the first warnings as they are, for a page. */
    public static List<String> inFull(Fleet fleet) {
        return first(IN_FULL, fleet, StreamRun::warnings);
    }

    /** Returns a short sentence for each kind of doubt about the baselines, and the first few other warnings. */
    public static List<String> inBrief(Fleet fleet) {
        Map<Concern.Kind, Sharers> doubts = new EnumMap<>(Concern.Kind.class);
        for (WatchedStream stream : fleet.ranked()) {
            for (Concern.Kind kind :
                    stream.finished().map(run -> run.baselines().kinds()).orElse(List.of())) {
                doubts.computeIfAbsent(kind, unseen -> new Sharers()).add(stream.key());
            }
        }
        List<String> sentences = new ArrayList<>(first(IN_BRIEF, fleet, SharedWarnings::apartFromBaselines));
        doubts.forEach((kind, sharers) ->
                sentences.add(sharers + ": The baseline " + Wording.doubt(kind) + "." + BaselineHistory.options(kind)));
        if (!doubts.isEmpty()) {
            sentences.add(
                    "A doubtful baseline gives doubtful limits. --format json has each stream's warnings in full.");
        }
        return sentences;
    }

    private static List<String> apartFromBaselines(StreamRun run) {
        List<String> warnings = new ArrayList<>(run.warnings());
        warnings.removeAll(run.baselines().warnings());
        return warnings;
    }

    /** Gives each of the first {@code most} different warnings once, with whom it concerns, and counts the rest. */
    private static List<String> first(int most, Fleet fleet, Function<StreamRun, List<String>> warnings) {
        Map<String, Sharers> listed = new LinkedHashMap<>();
        long unlisted = 0;
        for (WatchedStream stream : fleet.ranked()) {
            for (String warning : stream.finished().map(warnings).orElse(List.of())) {
                if (listed.size() < most || listed.containsKey(warning)) {
                    listed.computeIfAbsent(warning, unseen -> new Sharers()).add(stream.key());
                } else {
                    unlisted++;
                }
            }
        }
        List<String> sentences = new ArrayList<>();
        listed.forEach((warning, sharers) -> sentences.add(sharers + ": " + warning));
        if (unlisted > 0) {
            sentences.add("And " + unlisted + " more. --format json lists each stream's warnings.");
        }
        return sentences;
    }
}
