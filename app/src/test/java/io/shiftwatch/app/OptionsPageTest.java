package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the manual's page of options from the commands' own declarations, and fails if the manual has another. */
class OptionsPageTest {
    private static final Path ROOT = Path.of(System.getProperty("shiftwatch.root"));
    private static final String PAGE = "docs/options.md";
    private static final String FRESH = "app/target/options.md";

    private static final String INTRODUCTION = """
            # Options

            This page is generated from the commands' `--help`. Each option stands once, under the commands that share it.
            Write `--name value` or `--name=value`. [Commands and formats](commands.md) has the output.
            """;

    private static String page(List<CommandType<?>> commands) {
        Map<String, List<String>> commandsByOption = new LinkedHashMap<>();
        for (CommandType<?> command : commands) {
            for (OptionSpec option : new Arguments<>(command).options()) {
                commandsByOption
                        .computeIfAbsent(entry(option), unused -> new ArrayList<>())
                        .add(command.name());
            }
        }
        Map<List<String>, StringBuilder> sections = new LinkedHashMap<>();
        commandsByOption.forEach((entry, names) ->
                sections.computeIfAbsent(names, unused -> new StringBuilder()).append(entry));
        List<String> order = commands.stream().map(CommandType::name).toList();
        return sections.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.<List<String>>comparingInt(names -> order.indexOf(names.get(0)))
                                .thenComparingInt(names -> -names.size())))
                .map(section -> "\n## "
                        + (section.getKey().size() == commands.size()
                                ? "Every command"
                                : String.join(", ", section.getKey()))
                        + "\n\n" + section.getValue())
                .collect(Collectors.joining("", INTRODUCTION, ""));
    }

    private static String entry(OptionSpec option) {
        boolean isSwitch = option.arity().max() == 0 || option.type() == boolean.class;
        boolean isList = !option.splitRegex().isEmpty() && !option.paramLabel().endsWith("...");
        String value = isSwitch ? "" : " " + option.paramLabel() + (isList ? ",..." : "");
        String help =
                String.join(" ", option.description()).replace("<", "&lt;").replaceAll("--[a-z][\\w-]*", "`$0`");
        return "- `" + String.join("`, `", option.names()) + value + "`: " + help + "\n";
    }

    @Test
    void theManualHasTheOptionsOfToday() throws IOException {
        String fresh = page(CommandType.ALL);
        Files.writeString(ROOT.resolve(FRESH), fresh);

        assertThat(Files.readAllLines(ROOT.resolve(PAGE)))
                .withFailMessage("%s is stale. To rewrite it, run this in the root: cp %s %s", PAGE, FRESH, PAGE)
                .isEqualTo(fresh.lines().toList());
    }

    @Test
    void anOptionStandsOnceUnderTheCommandsThatShareIt() {
        String page = page(List.of(CommandType.named("arl"), CommandType.named("design"), CommandType.named("list")));

        assertThat(page)
                .containsOnlyOnce("- `--engine ID`: ")
                .containsSubsequence("## Every command\n", "- `--seed N`: ", "## arl, design\n", "- `--engine ID`: ")
                .containsSubsequence("- `--engine ID`: ", "## arl\n", "- `--shift SD,...`: ", "## design\n");
    }
}
