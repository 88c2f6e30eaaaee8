package io.shiftwatch.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.Injector;
import io.shiftwatch.app.AppModule;
import io.shiftwatch.app.Cli;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.host.ShiftwatchModule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/** State files. An input is edits to a sound one, which is then given its right checksum and resumed. */
public final class StateTarget {
    private static final List<String> FLAGS = List.of(
            "--chart cusum:limit=2 --baseline 6",
            "--chart ewma:limit=2 --baseline 30 --subgroup-size 2",
            "--chart glr:limit=3 --baseline 3 --subgroup lot",
            "--chart shewhart:limit=2 --baseline 3 --group-by k --after-alarm rebaseline");
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[^\\[\\]{},:\"]+|.", Pattern.DOTALL);
    private static final Injector COMMANDS = AppModule.injector(ShiftwatchModule.create());
    private static final Map<String, List<String>> SOUND = new HashMap<>();
    private static final Path STATE = Path.of("fuzz/target/state.json");

    private StateTarget() {}

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length == 0) {
            return;
        }
        String flags = FLAGS.get(input[0] & 3);
        List<String> tokens = new ArrayList<>(sound(flags));
        // Each edit is a line: two characters that choose a token, and what replaces it.
        for (String edit : new String(input, 1, input.length - 1, UTF_8).lines().toList()) {
            if (edit.length() >= 2) {
                tokens.set((128 * edit.charAt(0) + edit.charAt(1)) % tokens.size(), edit.substring(2));
            }
        }
        String body = String.join("", tokens);
        CRC32C crc = new CRC32C();
        crc.update(body.getBytes(UTF_8));
        byte[] signed = (body + ",\"checksum\":\"%08x\"}\n".formatted(crc.getValue())).getBytes(UTF_8);
        Files.write(STATE, signed);
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = feed(24, flags, err);
        Checks.require(code == 0 || code == 2, err.toString(UTF_8));
        Checks.require(code == 0 || Arrays.equals(Files.readAllBytes(STATE), signed), "a refused state was changed");
    }

    private static List<String> sound(String flags) throws IOException {
        if (!SOUND.containsKey(flags)) {
            Files.deleteIfExists(STATE);
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            Checks.require(feed(17, flags, err) == 0, err.toString(UTF_8));
            String text = Files.readString(STATE);
            SOUND.put(
                    flags,
                    TOKEN.matcher(text.substring(0, text.lastIndexOf(",\"checksum\"")))
                            .results()
                            .map(MatchResult::group)
                            .toList());
        }
        return Objects.requireNonNull(SOUND.get(flags));
    }

    private static int feed(int rows, String flags, OutputStream err) {
        String lines = IntStream.range(0, rows)
                .mapToObj(i -> "\n" + i + ",k" + i % 2 + ",L" + i / 3 + "," + (i * i % 7 + i / 10 * 5))
                .collect(Collectors.joining("", "t,k,lot,x", ""));
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(lines.getBytes(UTF_8)), OutputStream.nullOutputStream(), err, () -> false);
        return new Cli(() -> COMMANDS, terminal)
                .run(("monitor - --column x --time t --format csv --state " + STATE + " " + flags).split(" ", -1));
    }
}
