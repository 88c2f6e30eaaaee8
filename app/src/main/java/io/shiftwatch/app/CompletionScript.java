package io.shiftwatch.app;

import io.shiftwatch.host.Catalog;
import io.shiftwatch.host.Shiftwatch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes, during the build, the script with which bash and zsh complete commands, flags and the standard ids. */
final class CompletionScript {
    private CompletionScript() {}

    /** Writes the script to the file that the argument names. */
    public static void main(String[] args) throws IOException {
        try (Shiftwatch host = Shiftwatch.create()) {
            Files.writeString(Path.of(args[0]), of(host.catalog()));
        }
    }

    private static String of(Catalog catalog) {
        Map<String, List<String>> ids = Map.of(
                "--chart", ids(catalog.charts()),
                "--process", ids(catalog.processes()),
                "--engine", ids(catalog.engines()));
        CommandSpec program = CommandSpec.create().name("shiftwatch").mixinStandardHelpOptions(true);
        for (CommandType<?> type : CommandType.ALL) {
            CommandSpec command = CommandSpec.create();
            for (OptionSpec option : new Arguments<>(type).options()) {
                List<String> values = ids.getOrDefault(option.longestName(), constants(option.type()));
                // The script names each list of values after its label, so no two labels may be alike.
                OptionSpec.Builder copy = option.toBuilder().paramLabel(option.longestName());
                command.addOption((values.isEmpty() ? copy : copy.completionCandidates(values)).build());
            }
            program.addSubcommand(type.name(), command);
        }
        return AutoComplete.bash("shiftwatch", new CommandLine(program));
    }

    private static List<String> ids(List<? extends Catalog.Entry<?>> entries) {
        return entries.stream().map(Catalog.Entry::id).toList();
    }

    /** picocli would offer an enum's constants in capitals, which the manual never uses. */
    private static List<String> constants(Class<?> type) {
        return type.isEnum()
                ? Stream.of(type.getEnumConstants())
                        .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                        .toList()
                : List.of();
    }
}
