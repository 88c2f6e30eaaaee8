package io.shiftwatch.app;

import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.serve.CommandRunner;
import io.shiftwatch.app.serve.LayoutCommand;
import io.shiftwatch.app.serve.LayoutOptions;
import io.shiftwatch.host.Shiftwatch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/** Runs commands for the server: with the command line's own parser, but always on the one host. */
record HostedCommands(Shiftwatch host) implements CommandRunner {
    private static CommandType<?> type(String command) {
        return command.equals(LAYOUT)
                ? new CommandType<>(LAYOUT, "", LayoutOptions::new, host -> new LayoutCommand())
                : CommandType.named(command);
    }

    @Override
    public List<FlagHelp> flags(String command) {
        List<FlagHelp> flags = new ArrayList<>();
        for (OptionSpec option : new Arguments<>(type(command)).options()) {
            flags.add(new FlagHelp(
                    option.longestName().substring(2),
                    option.typeInfo().isBoolean() ? "" : option.paramLabel(),
                    String.join(" ", option.description())));
        }
        return flags;
    }

    @Override
    public void run(String command, List<String> words, Terminal terminal, @Nullable PageOrder order) {
        try {
            run(new Arguments<>(type(command)), words, terminal, order);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            throw host.explain(fault, "the " + command + " command");
        }
    }

    private <O> void run(Arguments<O> arguments, List<String> words, Terminal terminal, @Nullable PageOrder order) {
        arguments.parse(words.toArray(String[]::new));
        if (order != null) {
            arguments.report().ifPresent(report -> report.divert(order.page(), order.words()));
        }
        arguments.type().command().apply(host).run(arguments.values(), terminal);
    }
}
