package io.shiftwatch.app;

import static io.shiftwatch.testkit.Trials.pick;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.testkit.Trials;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A state file that is not as it was written is refused in words, and left alone. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedStateTest {
    private static final Pattern VALUE = Pattern.compile("(?<=[:,\\[])(-?[\\d.E-]+|null|\"[^\"]*\")(?=[,\\]}])");
    private static final String[] VALUES = {
        "0",
        "1",
        "2",
        "-1",
        "0.5",
        "17",
        "1e308",
        "4294967297",
        "9223372036854775807",
        "null",
        "\"\"",
        "\"NaN\"",
        "\"x\"",
        "[]",
        "{}",
        "1,1"
    };
    private static final String[] FLAGS = {
        "--chart cusum:limit=2 --baseline 6",
        "--chart ewma:limit=2 --baseline 30 --subgroup-size 2",
        "--chart glr:limit=3 --baseline 3 --subgroup lot",
        "--chart shewhart:limit=2 --baseline 3 --group-by k --after-alarm rebaseline"
    };

    @TempDir
    Path folder;

    private final Map<String, byte[]> sound = new HashMap<>();

    private Path state() {
        return folder.resolve("state.json");
    }

    private Outcome feed(int rows, String flags) {
        String lines = IntStream.range(0, rows)
                .mapToObj(i -> "/" + i + ",k" + i % 2 + ",L" + i / 3 + "," + (i * i % 7 + i / 10 * 5))
                .collect(Collectors.joining("", "t,k,lot,x", ""));
        return Outcome.piped(lines, flags + " --column x --time t --format csv --state %", state());
    }

    private byte[] sound(String flags) throws IOException {
        if (!sound.containsKey(flags)) {
            Files.deleteIfExists(state());
            assertThat(feed(17, flags).code()).isZero();
            sound.put(flags, Files.readAllBytes(state()));
        }
        return sound.get(flags);
    }

    /** Gives edited text the checksum that it needs to get past the first check. */
    private static byte[] signed(String text) {
        String body = text.substring(0, text.lastIndexOf(",\"checksum\""));
        CRC32C crc = new CRC32C();
        crc.update(body.getBytes(UTF_8));
        return (body + ",\"checksum\":\"%08x\"}\n".formatted(crc.getValue())).getBytes(UTF_8);
    }

    private Outcome resume(byte[] bytes, String flags) throws IOException {
        Files.write(state(), bytes);
        Outcome outcome = feed(24, flags);
        if (!outcome.isResultOrRefusal()) {
            assertThat(state()).hasBinaryContent(bytes);
        }
        return outcome;
    }

    @Test
    void anyChangeOrCutIsRefused() {
        Trials.run(40, random -> {
            String flags = pick(random, FLAGS);
            byte[] bytes = Trials.mutate(random, sound(flags), VALUES);
            if (!Arrays.equals(bytes, sound(flags))) {
                assertThat(resume(bytes, flags).err())
                        .startsWith("shiftwatch: Cannot use the state")
                        .hasLineCount(1);
            }
            return false;
        });
    }

    @Test
    void aChangedValueUnderARightChecksumIsUsedOrRefused() {
        double used = Trials.run(50, random -> {
            String flags = pick(random, FLAGS);
            String text = new String(sound(flags), UTF_8);
            List<MatchResult> values = VALUE.matcher(text).results().toList();
            MatchResult value = values.get(random.nextInt(values.size() - 1));
            String edited = text.substring(0, value.start()) + pick(random, VALUES) + text.substring(value.end());
            return resume(signed(edited), flags).code() == 0;
        });

        assertThat(used).isBetween(0.05, 0.9);
    }

    @ParameterizedTest
    @CsvSource({"'\"shiftwatch-state\",', Use the newer release", "'\"monitor\":{', or a later one"})
    void aLaterVersionOfTheFileOrOfAMonitorIsNamed(String before, String advice) throws IOException {
        String text = new String(sound(FLAGS[0]), UTF_8)
                .replace(before + "\"version\":1", before + "\"version\":2,\"new\":0");

        Outcome outcome = resume(signed(text), FLAGS[0]);

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("has version 2", advice);
    }
}
