package io.shiftwatch.app.monitor.summary;

import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.output.ShellCommand;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rewrites the user's command line to learn the process, for data whose baseline fails a check. */
public final class AutoCommand {
    private static final String AUTO = "auto";

    /** These say what the process is, or how to estimate it. Each takes a value. */
    private static final Set<String> CONTRADICTING =
            Set.of("--process", "--mean", "--sd", "--sigma", "--ma-order", "--exogenous", "--guarantee");

    private final List<String> words;

    /** Takes the words of the command line, from the program's name on. */
    public AutoCommand(List<String> words) {
        this.words = words;
    }

    /** Returns the command for some runs that fail a check, or null if it is the one that made them. */
    @Nullable
    String replacing(List<StreamRun> runs) {
        MonitorPlan plan = runs.get(0).plan();
        if (plan.settings().process().id().equals(AUTO)
                || !plan.settings().variables().isEmpty()
                || !Watched.isPlain(plan.settings())) {
            return null;
        }
        int end = words.contains("--") ? words.indexOf("--") : words.size();
        List<String> command = new ArrayList<>();
        for (Iterator<String> typed = words.subList(0, end).iterator(); typed.hasNext(); ) {
            String word = typed.next();
            String[] parts = word.split("=", 2);
            // A chart for counts takes no other process.
            boolean dropped = CONTRADICTING.contains(parts[0]) || (parts[0].equals("--chart") && plan.isForCounts());
            if (dropped || parts[0].equals("--state")) {
                String value = parts.length > 1 ? parts[1] : typed.next();
                // A state belongs to the settings that it was made with.
                command.addAll(
                        dropped ? List.of() : List.of("--state", value.replaceFirst("(\\.json)?\\z", ".auto$1")));
            } else {
                command.add(word);
            }
        }
        command.addAll(List.of("--process", AUTO));
        if (2 * runs.stream().filter(StreamRun::wanders).count() >= runs.size()) {
            command.add("--adapt");
        }
        command.addAll(words.subList(end, words.size()));
        return ShellCommand.of(command);
    }
}
