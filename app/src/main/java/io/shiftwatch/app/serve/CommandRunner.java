package io.shiftwatch.app.serve;

import io.shiftwatch.app.output.Terminal;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the command line's commands on the serving host. Safe for any thread. */
public interface CommandRunner {
    /** The name of the {@link LayoutCommand}, which the command line does not list. */
    String LAYOUT = "layout";

    /**
     * An option as the command's help has it.
     *
     * @param name without its hyphens
     * @param label what the help calls its value, or a blank for a switch
     */
    record FlagHelp(String name, String label, String help) {}

    /** Asks for the command's report, in which these words are to stand for the command line. */
    record PageOrder(Writer page, List<String> words) {}

    /** Returns a command's options. */
    List<FlagHelp> flags(String command);

    /** Runs a command on the words that follow its name. Every failure is thrown as a {@code ShiftwatchException}. */
    void run(String command, List<String> words, Terminal terminal, @Nullable PageOrder order);
}
