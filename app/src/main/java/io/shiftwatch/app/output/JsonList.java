package io.shiftwatch.app.output;

import io.shiftwatch.api.ShiftwatchException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A list of JSON objects of any length, to be printed once. A long one waits in a temporary file, not in memory. */
public final class JsonList {
    private static final int HELD = 1 << 18;

    /** A line of ASCII for each object. */
    private final StringBuilder lines = new StringBuilder();

    private @Nullable FileChannel file;

    /** Adds an object, as it is now. */
    public void add(Json element) {
        lines.append(element.toLine()).append('\n');
        if (lines.length() < HELD) {
            return;
        }
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("shiftwatch", ".json"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            ByteBuffer bytes = StandardCharsets.US_ASCII.encode(lines.toString());
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
            lines.setLength(0);
        } catch (IOException failure) {
            throw ShiftwatchException.badInput(
                    "A long result needs a temporary file, and none could be written (" + failure.getMessage()
                            + "). Make room in the temporary folder, or use --format csv.",
                    failure);
        }
    }

    /** Hands over each object's text in order, and deletes the file. */
    void drain(Line to) throws IOException {
        if (file != null) {
            try (BufferedReader reader =
                    new BufferedReader(Channels.newReader(file.position(0), StandardCharsets.US_ASCII))) {
                for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                    to.take(line);
                }
            }
        }
        for (String line : lines.toString().lines().toList()) {
            to.take(line);
        }
    }

    interface Line {
        void take(String json) throws IOException;
    }
}
