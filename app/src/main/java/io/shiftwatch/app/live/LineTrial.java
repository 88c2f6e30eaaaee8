package io.shiftwatch.app.live;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.sample.SampleStream;
import io.shiftwatch.data.sample.StreamListener;
import io.shiftwatch.data.source.DataSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells whether an unended line can be read as a row, by reading the top of the input with it and without it. */
final class LineTrial {
    /** Enough for the reader to settle the header, the columns and the decimal mark. */
    private static final int TOP_BYTES = 1 << 16;

    private static final String SEPARATORS = ",;\t|";

    private final ByteArrayOutputStream top = new ByteArrayOutputStream();
    private final DataOptions options;
    private final Map<String, String> columns;

    /** Reads as the run does: with its options, and the columns of any earlier runs. */
    LineTrial(DataOptions options, Map<String, String> columns) {
        this.options = options;
        this.columns = columns;
    }

    /** What the reader made of some text. */
    private record Reading(Map<String, String> columns, int refusals) {}

    /** Takes the input's next whole lines. */
    void see(byte[] lines, int from, int to) {
        if (top.size() < TOP_BYTES) {
            top.write(lines, from, to - from);
        }
    }

    /** Only a line that spoils what can be read without it fails, so any other fault is still refused in its own words. */
    boolean passes(byte[] line) {
        byte[] above = top.toByteArray();
        Optional<Reading> without = read(above);
        if (without.isEmpty()) {
            // No row shows the columns yet, and a part of one would show the wrong ones.
            return !isShortOf(top.toString(StandardCharsets.ISO_8859_1), new String(line, StandardCharsets.ISO_8859_1));
        }
        byte[] both = Arrays.copyOf(above, above.length + line.length);
        System.arraycopy(line, 0, both, above.length, line.length);
        return read(both).equals(without);
    }

    private static boolean isShortOf(String header, String line) {
        return header.lines().count() == 1
                && !header.startsWith("{")
                && SEPARATORS
                        .chars()
                        .anyMatch(mark -> header.indexOf(mark) >= 0
                                && line.substring(0, line.length() - 1).indexOf(mark) < 0);
    }

    private Optional<Reading> read(byte[] text) {
        Set<Integer> refused = new HashSet<>();
        try (SampleReader reader =
                SampleReader.openPart(DataSource.ofStream("", new ByteArrayInputStream(text)), options, columns)) {
            reader.listen(new StreamListener() {
                @Override
                public void found(SampleStream stream) {}

                @Override
                public void refused(SampleStream stream, ShiftwatchException refusal) {
                    refused.add(stream.number());
                }
            });
            while (reader.next() != null) {
                // Only the refusals count.
            }
            return Optional.of(new Reading(reader.layout().columnFlags(), refused.size()));
        } catch (ShiftwatchException refusal) {
            refusal.rethrowUnlessBadInput();
            return Optional.empty();
        }
    }
}
