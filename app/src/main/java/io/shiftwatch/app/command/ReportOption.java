package io.shiftwatch.app.command;

import io.shiftwatch.app.report.Report;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option {@code --report}, as a picocli mixin. The report's classes load only if it is given. */
public final class ReportOption {
    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write the result as a page with charts.")
    private @Nullable String file;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    private @Nullable List<String> shown;
    private @Nullable Writer memory;

    /** Has the page written to memory, whatever was typed, and these words shown as the command line. */
    public void divert(Writer page, List<String> words) {
        memory = page;
        shown = List.copyOf(words);
    }

    /**
     * Returns the page to write, or null if none is wanted. Call it before the work, so that a bad path costs no time.
     *
     * @param inputs the files that the run reads, with {@code -} for standard input
     */
    public @Nullable Report open(List<String> inputs) {
        if (memory != null) {
            return new Report(memory, words());
        }
        return file == null ? null : new Report(file, words(), inputs);
    }

    /** Returns the page's path as it was typed, or null if no page is wanted. */
    public @Nullable String file() {
        return file;
    }

    /** Returns what stands for the input in {@link #words()}: what was typed, or if the page is diverted, the data's name. */
    public String shownInput(String typed, String name) {
        return shown == null ? typed : name;
    }

    /** Returns the words of the command line, from the program's name on. */
    public List<String> words() {
        if (shown != null) {
            return shown;
        }
        CommandSpec spec = Objects.requireNonNull(command);
        return Stream.concat(
                        Stream.of(spec.name().split(" ", -1)),
                        spec.commandLine().getParseResult().originalArgs().stream())
                .toList();
    }
}
