package io.shiftwatch.app.manual;

import io.shiftwatch.app.Cli;
import io.shiftwatch.app.Outcome;
import io.shiftwatch.app.output.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** As much of a shell as the manual uses. It runs Shiftwatch in this process, in a folder with a copy of the examples. */
final class Shell {
    static final String SHOW_EXIT_CODE = "echo $?";

    /** A JVM cannot change its working directory, so the word after each of these is made an absolute path. */
    private static final Set<String> BEFORE_A_PATH =
            Set.of("analyze", "monitor", "--state", "--report", "--config", "--plugins");

    private final Path folder;
    private int exitCode;

    Shell(Path folder) throws IOException {
        this.folder = folder;
        for (Path file : Page.files(Page.ROOT.resolve("examples"))) {
            Path copy = folder.resolve(Page.ROOT.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
    }

    /** Runs the commands in order, and returns a complaint for each that fails or prints what the page does not show. */
    List<String> complaints(List<Page.Command> commands) throws IOException {
        List<String> complaints = new ArrayList<>();
        for (int i = 0; i < commands.size(); i++) {
            Page.Command command = commands.get(i);
            String output = run(command.line());
            boolean codeIsShown =
                    i + 1 < commands.size() && commands.get(i + 1).line().equals(SHOW_EXIT_CODE);
            if (exitCode != 0 && !codeIsShown) {
                complaints.add(command.line() + "\nexits with " + exitCode + ":\n" + output);
            } else if (!command.shown().isEmpty() && !ShownOutput.matches(command.shown(), output)) {
                complaints.add(command.line() + "\nprints something else:\n" + output);
            }
        }
        return complaints;
    }

    /** Returns standard output and standard error together, as a screen has them. */
    String run(String line) throws IOException {
        String output = "";
        for (String stage : line.split(" \\| ")) {
            String[] words = stage.split(" ");
            int before = exitCode;
            exitCode = 0;
            output = switch (words[0]) {
                case "shiftwatch", "./shiftwatch", "bin/shiftwatch" -> shiftwatch(words, output);
                default -> stage.equals(SHOW_EXIT_CODE) ? before + "\n" : fileCommand(stage, words);
            };
        }
        return output;
    }

    private String fileCommand(String stage, String[] words) throws IOException {
        Path last = folder.resolve(words[words.length - 1]);
        if (stage.matches("(cat|tail -n \\+1 -f) \\S+")) {
            return Files.readString(last);
        } else if (stage.matches("head -n \\d+ \\S+")) {
            return String.join("\n", Files.readAllLines(last).subList(0, Integer.parseInt(words[2]))) + "\n";
        } else if (stage.matches("mkdir -p \\S+")) {
            Files.createDirectories(last);
        } else if (stage.matches("cp \\S+ \\S+/")) {
            Path source = folder.resolve(words[1]);
            Files.copy(source, last.resolve(source.getFileName()));
        } else if (stage.matches(ExampleJar.BUILD)) {
            ExampleJar.build(folder.resolve(words[2]));
        } else {
            exitCode = 127;
            return "The tests cannot run this. Teach it to Shell, or list it in ShownCommandsTest with the reason.";
        }
        return "";
    }

    private String shiftwatch(String[] words, String input) {
        String[] arguments = new String[words.length - 1];
        for (int i = 1; i < words.length; i++) {
            boolean path = BEFORE_A_PATH.contains(words[i - 1]) && !words[i].startsWith("-");
            arguments[i - 1] = path ? folder + File.separator + words[i] : words[i];
        }
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), screen, screen, () -> false);
        exitCode = new Cli(() -> Outcome.COMMANDS, terminal).run(arguments);
        return screen.toString(StandardCharsets.UTF_8).replace(folder + File.separator, "");
    }
}
