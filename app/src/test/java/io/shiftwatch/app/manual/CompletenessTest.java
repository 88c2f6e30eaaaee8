package io.shiftwatch.app.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * The manual names all that scripts may rely on. {@code SurfaceTest} keeps that list true to the product, and
 * {@code OptionsPageTest} sees to the flags.
 */
class CompletenessTest {
    private static final Pattern CODE = Pattern.compile("`[^`\n]+`");
    private static final Pattern NAME = Pattern.compile("[\\w-]+(\\.\\d\\w*)?");

    private static final List<String> SURFACE =
            read("app/src/test/resources/surface.txt").lines().toList();
    private static final String COMMANDS = read("docs/commands.md");
    private static final Set<String> IN_CONFIG = names(read("docs/config.md"));
    private static final Set<String> ANYWHERE =
            names(Page.all().stream().map(Page::text).collect(Collectors.joining()));

    private static String read(String file) {
        return Page.read(Page.ROOT.resolve(file)).text();
    }

    /** Returns the names that a text sets as code. */
    private static Set<String> names(String text) {
        return CODE.matcher(text)
                .results()
                .flatMap(code -> NAME.matcher(code.group()).results())
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    /** Returns the names in what the reference says of all commands, and in one command's section or own page. */
    private static Set<String> namesFor(String command) {
        String common = COMMANDS.substring(0, COMMANDS.indexOf("\n## monitor\n"));
        int start = COMMANDS.indexOf("\n## " + command + "\n");
        return names(common
                + (start < 0
                        ? read("docs/" + command + ".md")
                        : COMMANDS.substring(start, COMMANDS.indexOf("\n## ", start + 1))));
    }

    private static boolean isDocumented(String entry) {
        String[] words = entry.split(":", 2)[0].split(",? ");
        String last = words[words.length - 1];
        // The keys of these maps are probabilities or a chart's parameters, so the map stands for them.
        String key = last.replaceAll("(?<=\\.(quantiles|quantileErrors|parameters))\\..*|\\[]", "")
                .replaceAll(".*\\.", "");
        return switch (words[0]) {
            case "csv" -> namesFor(words[1]).contains(last);
            case "json", "jsonl" -> namesFor(words[1]).contains(key);
            case "config" -> IN_CONFIG.contains(key);
            case "chart", "process", "engine", "command", "value" -> ANYWHERE.contains(last);
            default -> true;
        };
    }

    @Test
    void everyKeyColumnAndIdIsDocumented() {
        assertThat(SURFACE)
                .isNotEmpty()
                .filteredOn(entry -> !isDocumented(entry))
                .isEmpty();
    }

    @Test
    void theReferenceHasNoFlagThatTheProductLacks() {
        assertThat(names(COMMANDS))
                .filteredOn(name -> name.startsWith("--") && !name.equals("--name"))
                .isNotEmpty()
                .allMatch(flag -> SURFACE.stream().anyMatch(entry -> entry.matches(".* " + flag + "(:.*)?")));
    }

    @Test
    void whatIsMissingOrUnderAnotherCommandIsCaught() {
        assertThat(List.of(
                        "json monitor .alarms[].colour: string",
                        "csv arl, plain 09 rmi",
                        "config monitor.colour",
                        "chart cusum colour: a number"))
                .noneMatch(CompletenessTest::isDocumented);
    }
}
