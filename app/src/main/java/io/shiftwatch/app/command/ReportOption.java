package io.shiftwatch.app.command;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option {@code --report}, as a picocli mixin. It loads nothing of the report itself. */
public final class ReportOption {
    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write the result as a page with charts.")
    private @Nullable String file;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    /** Returns the page's path as it was typed, or null if no page is wanted. */
    public @Nullable String file() {
        return file;
    }

    /** Returns the words of the command line, from the program's name on. */
    public List<String> words() {
        CommandSpec spec = Objects.requireNonNull(command);
        return Stream.concat(
                        Stream.of(spec.name().split(" ", -1)),
                        spec.commandLine().getParseResult().originalArgs().stream())
                .toList();
    }
}
