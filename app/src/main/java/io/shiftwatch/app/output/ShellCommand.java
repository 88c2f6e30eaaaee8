package io.shiftwatch.app.output;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a command line that a POSIX shell reads back as the same words. */
public final class ShellCommand {
    private static final Pattern PLAIN = Pattern.compile("[\\w./-][\\w./:=,+@%-]*");

    private ShellCommand() {}

    /** Joins the words, each quoted if it needs that. */
    public static String of(List<String> words) {
        return words.stream().map(ShellCommand::quote).collect(Collectors.joining(" "));
    }

    private static String quote(String word) {
        if (PLAIN.matcher(word).matches()) {
            return word;
        }
        if (Text.printable(word).equals(word)) {
            return "'" + word.replace("'", "'\\''") + "'";
        }
        // A control character would not survive being shown and copied, so it is spelt in octal.
        StringBuilder quoted = new StringBuilder("$'");
        for (byte b : word.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = b >= ' ' && b <= '~' && b != '\'' && b != '\\';
            quoted.append(plain ? Character.toString(b) : String.format(Locale.ROOT, "\\%03o", b & 0xff));
        }
        return quoted.append('\'').toString();
    }
}
