package io.shiftwatch.app.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, and the parts of its Markdown that can be checked. */
record Page(Path file, String text) {
    static final Path ROOT = Path.of(System.getProperty("shiftwatch.root"));

    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```$");
    private static final Pattern BLOCK_OR_INLINE_COMMAND =
            Pattern.compile(BLOCK.pattern() + "|`((?:\\./|bin/)?shiftwatch\\s[^`]+)`");
    private static final Pattern LINK = Pattern.compile("]\\(([^)]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    /** A fenced block. */
    record Block(String language, String code) {}

    /** A command, with the lines of output that the page shows under it. */
    record Command(String line, List<String> shown) {}

    static List<Page> all() {
        return Stream.concat(
                        Stream.of("README.md", "CHANGELOG.md", "CONTRIBUTING.md", "examples/README.md")
                                .map(ROOT::resolve),
                        files(ROOT.resolve("docs")).stream()
                                .filter(file -> file.toString().endsWith(".md")))
                .map(Page::read)
                .toList();
    }

    /** Returns the files under a folder, less whatever a build has left there. */
    static List<Path> files(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .filter(file -> !folder.relativize(file).toString().matches(".*\\btarget\\b.*"))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Page read(Path file) {
        try {
            return new Page(file, Files.readString(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    List<Block> blocks() {
        return BLOCK.matcher(text)
                .results()
                .map(match -> new Block(match.group(1), match.group(2)))
                .toList();
    }

    /**
     * Returns the commands in the page's order: each line of an {@code sh} block, each line after a prompt in a
     * {@code console} block, and each {@code shiftwatch} command in the prose.
     */
    List<Command> commands() {
        List<Command> commands = new ArrayList<>();
        for (MatchResult match : BLOCK_OR_INLINE_COMMAND.matcher(text).results().toList()) {
            if (match.group(3) != null) {
                commands.add(command(match.group(3)));
            } else if (match.group(1).matches("sh|console")) {
                boolean prompted = match.group(1).equals("console");
                for (String line : match.group(2).replace("\\\n", " ").lines().toList()) {
                    if (prompted && !line.startsWith("$ ")) {
                        commands.get(commands.size() - 1).shown().add(line);
                    } else if (!line.isBlank()) {
                        commands.add(command(prompted ? line.substring(2) : line));
                    }
                }
            }
        }
        return commands;
    }

    private static Command command(String line) {
        return new Command(line.replaceAll(" #.*", "").strip().replaceAll("\\s+", " "), new ArrayList<>());
    }

    /** Returns the relative links whose file or heading does not exist. */
    List<String> brokenLinks() {
        return LINK.matcher(prose())
                .results()
                .map(match -> match.group(1))
                .filter(link -> !link.startsWith("https://") && !resolves(link))
                .toList();
    }

    private boolean resolves(String link) {
        String[] parts = link.split("#", 2);
        if (parts[0].isEmpty()) {
            return hasAnchor(parts[1]);
        }
        Path target = file.resolveSibling(parts[0]);
        return Files.exists(target) && (parts.length == 1 || read(target).hasAnchor(parts[1]));
    }

    /** Names headings as GitHub does. */
    private boolean hasAnchor(String anchor) {
        return HEADING.matcher(prose())
                .results()
                .map(match -> match.group(1).toLowerCase(Locale.ROOT))
                .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
                .anyMatch(anchor::equals);
    }

    private String prose() {
        return BLOCK.matcher(text).replaceAll("");
    }

    @Override
    public String toString() {
        return ROOT.relativize(file).toString().replace('\\', '/');
    }
}
